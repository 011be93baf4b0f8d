openapi: 3.1.0
info: {title: Own types, version: '1'}
paths:
  /events:
    get:
      responses:
        '200':
          description: One event.
          headers:
            ETag: {required: true, schema: {type: string, example: v1}}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Event'}
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/Event'}
      responses:
        '204': {description: Taken.}
  /feed:
    get:
      responses:
        '200':
          description: Events as they come.
          content:
            application/jsonl:
              schema: {$ref: '#/components/schemas/Link'}
components:
  schemas:
    Event:
      type: object
      required: [object, version, event_id]
      properties:
        event_id: {type: integer}
        object: {type: string, enum: [event]}
        version: {const: 2}
        link: {$ref: '#/components/schemas/Link'}
    Link:
      type: object
      properties:
        fromObject: {type: string}
        toObject: {type: string}
    Parcel:
      oneOf:
        - $ref: '#/components/schemas/Box'
        - $ref: '#/components/schemas/Tube'
      discriminator:
        propertyName: shape
        mapping:
          box: '#/components/schemas/Box'
          roll: '#/components/schemas/Tube'
          tube: '#/components/schemas/Tube'
    Box:
      type: object
      required: [shape]
      properties:
        shape: {type: string}
    Tube:
      type: object
      required: [shape]
      properties:
        shape: {type: string, example: tube}
