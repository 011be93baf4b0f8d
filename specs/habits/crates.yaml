openapi: 3.0.3
info: {title: Depot, version: '1'}
paths:
  /api/Crates:
    get:
      parameters:
        - {name: Term, in: query, required: true, schema: {type: string}}
        - {name: Page, in: query, schema: {type: integer, format: int32}}
      responses:
        '204': {description: Found}
