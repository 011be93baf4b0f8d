openapi: 3.1.1
info: {title: Lamps, version: '1'}
paths:
  /lamps:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Lamp'}
      responses:
        '200':
          description: Stored
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Lamp'}
components:
  schemas:
    Lamp:
      type: object
      properties:
        tone:
          oneOf:
            - type: 'null'
            - $ref: '#/components/schemas/Tone'
    Tone:
      enum: [Warm, Cold, null]
