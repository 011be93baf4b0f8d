openapi: 3.0.3
info: {title: Desk, version: '1'}
paths:
  /api/Ping:
    get:
      responses:
        '200': {description: OK}
  /api/Motto:
    get:
      responses:
        '200':
          description: OK
          content:
            text/plain: {schema: {type: string}}
            application/json: {schema: {type: string}}
  /api/Cases:
    post:
      parameters:
        - {name: Page, in: query, schema: {type: integer, format: int32, maximum: 9}}
        - {name: State, in: query, schema: {$ref: '#/components/schemas/State'}}
        - {name: Since, in: query, schema: {type: string, format: date-time}}
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Case'}}}}
      responses:
        '204': {description: Stored}
  /api/Cases/{id}:
    get:
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int32}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Case'}}}}
        '404': {description: Not Found, content: {application/json: {schema: {$ref: '#/components/schemas/Trouble'}}}}
components:
  schemas:
    State: {type: string, enum: [Open, Closed]}
    Clerk: {type: object, properties: {name: {type: string}}}
    Case:
      type: object
      additionalProperties: false
      properties:
        size: {type: integer, format: int32}
        state: {$ref: '#/components/schemas/State'}
        clerk: {$ref: '#/components/schemas/Clerk'}
    Trouble:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        instance: {type: string}
