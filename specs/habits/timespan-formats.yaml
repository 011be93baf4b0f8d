openapi: 3.0.3
x-generator: NSwag v14.8.0.0
info: {title: Leases, version: '1'}
paths:
  /leases:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Lease'}
      responses:
        '200':
          description: Stored
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Lease'}
components:
  schemas:
    Lease:
      type: object
      properties:
        byNswag: {type: string, format: duration}
        bySwashbuckle: {type: string, format: date-span}
        byAspNet: {type: string, pattern: '^-?(\d+\.)?\d{2}:\d{2}:\d{2}(\.\d{1,7})?$'}
