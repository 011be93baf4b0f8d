openapi: 3.0.3
info: {title: Tills, version: '1'}
paths:
  /tender:
    get:
      responses:
        '200':
          description: How it was paid
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tender'}
  /tills:
    get:
      responses:
        '200':
          description: Discriminators in lists, in maps and in a member that only a subtype has
          content:
            application/json:
              schema:
                type: array
                items: {type: object, additionalProperties: {$ref: '#/components/schemas/Tender'}}
              examples:
                swapped:
                  value: [{front: {change: {cents: 2, $type: coin}, $type: note}}]
components:
  schemas:
    Tender:
      type: object
      required: [$type]
      discriminator:
        propertyName: $type
        mapping: {coin: '#/components/schemas/Coin', note: '#/components/schemas/Note'}
      properties:
        memo: {type: string, nullable: true}
        $type: {type: string}
    Coin:
      allOf:
        - $ref: '#/components/schemas/Tender'
        - type: object
          properties:
            cents: {type: integer, format: int32}
    Note:
      allOf:
        - $ref: '#/components/schemas/Tender'
        - type: object
          properties:
            change: {$ref: '#/components/schemas/Tender'}
