openapi: 3.0.3
info: {title: Hours, version: '1'}
paths:
  /slots:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Slot'}
      responses:
        '200':
          description: Stored
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Slot'}
components:
  schemas:
    Slot:
      type: object
      properties:
        opens: {type: string, format: time}
