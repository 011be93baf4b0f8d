openapi: 3.0.3
info: {title: Rotas, version: '1'}
paths:
  /rotas:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Rota'}
      responses:
        '200':
          description: Stored
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rota'}
components:
  schemas:
    Rota:
      type: object
      properties:
        days: {$ref: '#/components/schemas/Days'}
        rights: {$ref: '#/components/schemas/Rights'}
    Days:
      type: integer
      x-enumFlags: true
      x-enumNames: [None, Mon, Tue, Wed]
      enum: [0, 1, 2, 4]
    Rights:
      type: string
      x-enumFlags: true
      enum: [Read, Write, Share]
