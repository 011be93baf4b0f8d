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
components:
  schemas:
    Tender:
      type: object
      required: [$type]
      discriminator:
        propertyName: $type
        mapping: {coin: '#/components/schemas/Coin'}
      properties:
        memo: {type: string, nullable: true}
        $type: {type: string}
    Coin:
      allOf:
        - $ref: '#/components/schemas/Tender'
        - type: object
          properties:
            cents: {type: integer, format: int32}
