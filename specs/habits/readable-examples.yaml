openapi: 3.2.0
info: {title: Readable examples, version: '1'}
servers: [{url: 'https://lamps.example.com'}]
paths:
  /chat:
    post:
      requestBody: {content: {multipart/form-data: {schema: {type: object, properties: {stream: {type: boolean}}}}}}
      responses:
        '200':
          description: Whole, or as events whose data is JSON
          content:
            application/json: {example: {text: whole}}
            text/event-stream:
              itemSchema:
                required: [data]
                properties:
                  data: {type: string, contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Count'}}
  /lines:
    get:
      responses:
        '200':
          description: Sequences
          content:
            application/jsonl: {schema: {type: array, items: {$ref: '#/components/schemas/Count'}}, example: not a line}
            application/json-seq: {schema: {type: array, items: {$ref: '#/components/schemas/Count'}}, example: '{"n":2}'}
            multipart/mixed: {itemSchema: {$ref: '#/components/schemas/Count'}}
  /outcome:
    get:
      responses:
        '200':
          description: Done
          content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}
        '409':
          description: Not done
          content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}
  /pages:
    get:
      responses:
        '200':
          description: A page
          headers:
            Link: {schema: {type: string}, example: '<https://vendor.example.org/pages?page=2>; rel="next"'}
            X-Next-Page: {schema: {type: integer}, example: 2}
            Retry-After: {schema: {type: integer}, example: 30}
            X-RateLimit-Remaining: {schema: {type: integer}, example: 0}
            Content-Encoding: {schema: {type: string}, example: gzip}
            X-Undescribed: {schema: {type: string}}
            X-RateLimit-Limit: {schema: {type: integer}, example: 60}
          content:
            application/json:
              examples:
                first: {value: {next_cursor: abc, has_more: true, next: 'https://vendor.example.org/pages?page=2'}}
  /referred:
    get:
      responses:
        '200':
          description: A value that refers to an Example Object
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Count'}
              examples: {seven: {value: {$ref: '#/components/examples/seven'}}}
  /reference:
    get:
      responses:
        '200':
          description: A value that is a reference
          content:
            application/json:
              schema: {type: object}
              examples: {seven: {value: {$ref: '#/components/examples/seven'}}}
  /moved:
    get:
      responses:
        '302':
          description: Elsewhere
          headers: {Location: {schema: {type: string, format: uri}, example: 'https://vendor.example.org/outcome?x=1'}}
    post:
      responses:
        '201':
          description: Made
          headers: {Location: {schema: {type: string}}}
    put:
      responses:
        '202':
          description: Started
          headers: {Location: {schema: {type: string}, example: /outcome}}
  /lamp:
    get:
      responses:
        '200':
          description: XML with prefixes and node types
          content:
            application/xml:
              schema:
                type: object
                xml: {name: lamp, prefix: l, namespace: 'urn:lamps'}
                properties:
                  watts: {type: integer, xml: {nodeType: attribute, prefix: e, namespace: 'urn:energy'}}
                  colours: {type: array, items: {type: string, example: red, xml: {name: colour}}}
                  rooms: {type: array, items: {type: string, example: hall}, xml: {nodeType: element, name: room, prefix: l}}
                  price:
                    properties:
                      currency: {type: string, xml: {nodeType: attribute}}
                      amount: {type: number, xml: {nodeType: text}}
                  care:
                    properties:
                      markup: {type: string, example: <b>dry</b>, xml: {nodeType: cdata}}
                  size:
                    xml: {nodeType: none}
                    properties:
                      height: {type: integer}
components:
  examples:
    seven: {summary: Seven, value: {n: 7}}
  schemas:
    Count: {type: object, required: [n], properties: {n: {type: integer}}}
    Outcome:
      type: object
      required: [refusal]
      properties:
        id: {type: integer}
        error: {type: string}
        refusal: {type: [string, 'null']}
        deletionTimestamp: {type: string, format: date-time}
