openapi: 3.1.0
info: {title: Lab, version: '1'}
servers:
  - url: https://lab.example.com/api
paths:
  /count:
    get:
      responses:
        '200': {description: A number., content: {application/json: {schema: {type: integer, maximum: 1000}}}}
        '404': {description: None.}
  /anything:
    get:
      responses:
        '200': {description: Any JSON., content: {application/json: {}}}
        '404': {description: None.}
  /old:
    get:
      deprecated: true
      responses:
        '204': {description: Nothing.}
  /ranges:
    get:
      responses:
        '200': {description: Fine.}
        '404': {description: No body here.}
        4XX: {description: A fault., content: {application/json: {schema: {$ref: '#/components/schemas/Fault'}}}}
  /defaults:
    get:
      responses:
        '200': {description: Fine.}
        default: {description: A fault., content: {application/json: {schema: {$ref: '#/components/schemas/Fault'}}}}
  /accounts/me:
    get:
      responses:
        '202': {description: Mine.}
  /accounts/{name}:
    get:
      parameters:
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 5}}
        - {name: ids, in: query, schema: {type: array, maxItems: 2, items: {type: integer, minimum: 1}}}
        - {name: X-Level, in: header, schema: {type: integer, maximum: 3}}
        - {name: mode, in: cookie, schema: {type: string, minLength: 2}}
      responses:
        '200': {description: An account., content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
    head:
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: An account., content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
  /strict:
    get:
      responses:
        '200':
          description: No extras.
          content:
            application/json:
              schema: {type: object, additionalProperties: false, properties: {size: {type: integer}, unit_name: {type: string}}}
  /labels:
    get:
      responses:
        '200':
          description: A map.
          content:
            application/json:
              schema: {type: object, properties: {main: {type: string}}, additionalProperties: {type: string, maxLength: 3}}
  /pets:
    get:
      responses:
        '200': {description: A pet., content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}
  /report:
    get:
      responses:
        '200':
          description: Two forms.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Fault'}}
            text/plain: {schema: {type: string, maxLength: 4}}
  /picture:
    get:
      responses:
        '200': {description: Bytes., content: {image/png: {}}}
  /feed:
    get:
      responses:
        '200': {description: Lines., content: {application/x-ndjson: {schema: {$ref: '#/components/schemas/Fault'}}}}
  /notes:
    get:
      responses:
        '200': {description: A note., content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
  /jobs/{id}:
    get:
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: filter, in: query, style: deepObject, schema: {type: object, properties: {state: {type: string}}}}
        - {name: paging, in: query, schema: {type: object, properties: {size: {type: integer}}}}
      responses:
        '204': {description: Running.}
  /jobs/{id}/cancel:
    post:
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        '204': {description: Cancelled.}
components:
  securitySchemes:
    token: {type: apiKey, in: query, name: token}
  schemas:
    Fault:
      type: object
      required: [code]
      properties:
        code: {type: integer, minimum: 1}
    Note:
      type: object
      properties:
        code: {type: integer}
        text: {type: string}
    Account:
      type: object
      required: [id, key, name, password]
      properties:
        id: {type: integer, readOnly: true}
        key: {type: string, format: uuid, readOnly: true}
        name: {type: string}
        password: {type: string, writeOnly: true}
        nick: {type: [string, 'null']}
    Pet:
      oneOf:
        - $ref: '#/components/schemas/Cat'
        - $ref: '#/components/schemas/Dog'
      discriminator: {propertyName: kind}
    Cat:
      type: object
      required: [kind, lives]
      properties:
        kind: {type: string, readOnly: true}
        lives: {type: integer, maximum: 9}
    Dog:
      type: object
      required: [kind, bark]
      properties:
        kind: {type: string}
        bark: {type: string}
