openapi: 3.0.3
info: {title: Shelves, version: '1'}
paths:
  /shelf:
    get:
      responses:
        '200':
          description: The shelf
          content:
            application/xml:
              schema: {$ref: '#/components/schemas/ShelfDto'}
components:
  schemas:
    ShelfDto:
      type: object
      xml: {name: shelf, namespace: 'urn:sample:shelves'}
      properties:
        id: {type: integer, xml: {attribute: true}}
        jars:
          type: array
          xml: {wrapped: true}
          items: {type: string, xml: {name: jar}}
