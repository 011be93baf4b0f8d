openapi: 3.1.0
info: {title: Tickets, version: '1'}
paths:
  /tickets:
    post:
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 10}}
        - {name: X-Trace, in: header, schema: {type: string, format: uuid}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Ticket'}}}
      responses:
        '201':
          description: Stored
          content: {application/json: {schema: {$ref: '#/components/schemas/Ticket'}}}
components:
  schemas:
    Ticket:
      allOf:
        - $ref: '#/components/schemas/Heading'
        - type: object
          properties:
            due: {type: string, format: date, maxLength: 10}
            links: {type: array, uniqueItems: true, items: {$ref: '#/components/schemas/Link'}}
            kind: {enum: [bug, task]}
            steps: {type: string}
          if: {required: [kind], properties: {kind: {const: bug}}}
          then: {required: [steps]}
    Heading:
      type: object
      required: [subject, title]
      properties:
        subject: {type: string}
        title: {type: string, minLength: 1}
    Link:
      oneOf: [{$ref: '#/components/schemas/Page'}, {$ref: '#/components/schemas/Commit'}]
      discriminator: {propertyName: to, mapping: {page: '#/components/schemas/Page', commit: '#/components/schemas/Commit'}}
    Page:
      type: object
      required: [to, url]
      properties: {to: {const: page}, url: {type: string, format: uri}}
      additionalProperties: false
    Commit:
      type: object
      required: [to, sha]
      properties: {to: {const: commit}, sha: {type: string, pattern: '^[0-9a-f]+$'}}
