openapi: 3.1.0
info: {title: Kennel, version: '1'}
servers:
  - url: https://kennel.example.com
paths:
  /stays/{id}:
    get:
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: The stay.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Stay'}
        '204': {description: The stay has been archived.}
        '404': {description: No such stay.}
components:
  schemas:
    Stay:
      type: object
      required: [id, state, vet, meals, guest]
      properties:
        id: {type: integer, format: int64}
        note: {type: string}
        vet: {type: [string, 'null']}
        state: {type: string, enum: [booked, arrived, left]}
        meals: {type: array, items: {type: string}}
        price: {type: number}
        token: {type: string}
        guest:
          oneOf:
            - $ref: '#/components/schemas/Dog'
            - $ref: '#/components/schemas/Cat'
          discriminator: {propertyName: kind}
    Dog:
      type: object
      required: [kind, walks]
      properties:
        kind: {type: string, enum: [Dog]}
        walks: {type: boolean}
    Cat:
      type: object
      required: [kind, indoor]
      properties:
        kind: {type: string, enum: [Cat]}
        indoor: {type: boolean}
