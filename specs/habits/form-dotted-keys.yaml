openapi: 3.0.3
info: {title: Baskets, version: '1'}
paths:
  /baskets:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/Basket'}
          multipart/form-data:
            schema: {$ref: '#/components/schemas/Basket'}
      responses:
        '204': {description: Stored}
  /drafts:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                Lines: {type: array, items: {$ref: '#/components/schemas/Line'}}
      responses:
        '204': {description: Stored}
components:
  schemas:
    Basket:
      type: object
      required: [Lines]
      properties:
        Lines: {type: array, items: {$ref: '#/components/schemas/Line'}}
    Line:
      type: object
      properties:
        sku: {type: string}
        count: {type: integer, format: int32}
