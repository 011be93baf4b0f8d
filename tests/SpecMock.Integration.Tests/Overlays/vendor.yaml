openapi: 3.0.3
info: {title: Vendor, version: '1'}
paths:
  /customers/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: integer}}
    get:
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Customer'}
  /me:
    get:
      responses:
        '200': {description: OK}
components:
  schemas:
    Customer:
      type: object
      required: [id, phone, city]
      properties:
        id: {type: string}
        phone: {type: string}
        city: {type: string}
