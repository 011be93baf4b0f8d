openapi: 3.0.3
info: {title: Untidy, version: '1'}
servers: [{url: 'https://untidy.test/api'}]
paths:
  # A trailing slash, every kind of update, and paging by offset.
  /notes/:
    get:
      parameters:
        - {name: limit, in: query, schema: {type: integer, default: 3, maximum: 50}}
        - {name: offset, in: query, schema: {type: integer}}
        - {name: state, in: query, schema: {type: string, enum: [open, done, all]}}
        - {name: tag, in: query, schema: {type: string}}
        - {name: ids, in: query, schema: {type: array, items: {type: integer}}}
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [count, next, previous, results]
                properties:
                  count: {type: integer}
                  next: {type: string, format: uri, nullable: true}
                  previous: {type: string, format: uri, nullable: true}
                  results: {type: array, items: {$ref: '#/components/schemas/Note'}}
    post:
      requestBody: {$ref: '#/components/requestBodies/Note'}
      responses:
        '201': {$ref: '#/components/responses/Note'}
  /notes/{id}/:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      responses:
        '200': {$ref: '#/components/responses/Note'}
        4XX: {$ref: '#/components/responses/Error'}
    put:
      requestBody: {$ref: '#/components/requestBodies/Note'}
      responses:
        '200': {$ref: '#/components/responses/Note'}
    patch:
      requestBody:
        content:
          application/json: {schema: {type: object}}
          application/merge-patch+json: {schema: {type: object}}
          application/json-patch+json: {schema: {type: array, items: {type: object}}}
      responses:
        '200': {$ref: '#/components/responses/Note'}
    delete:
      responses:
        '204': {description: Gone.}
  /notes/{id}/archive:
    post:
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        '202': {description: Accepted.}

  # Children with UUIDs, in wrappers, paged by a cursor.
  /notes/{id}/comments:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      parameters:
        - {name: limit, in: query, schema: {type: integer}}
        - {name: after, in: query, schema: {type: string}}
        - {name: before, in: query, schema: {type: string}}
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: {type: array, items: {$ref: '#/components/schemas/Comment'}}
                  has_more: {type: boolean}
                  meta: {type: object, required: [next_cursor], properties: {next_cursor: {type: string}}}
    post:
      requestBody:
        content:
          application/json:
            schema: {type: object, properties: {comment: {type: object, properties: {text: {type: string}}}}}
      responses:
        '200': {$ref: '#/components/responses/Comment'}
  /notes/{note}/comments/{comment}:
    parameters:
      - {name: note, in: path, required: true, schema: {type: integer}}
      - {name: comment, in: path, required: true, schema: {type: string, format: uuid}}
    get:
      responses:
        '200': {$ref: '#/components/responses/Comment'}
    delete:
      responses:
        '200':
          description: Gone.
          content:
            application/json:
              schema: {type: object, properties: {id: {type: string}, deleted: {type: boolean, example: false}}}

  # Forms, names in another style, an id with a pattern, a create that returns the id alone, and paging by number.
  /Lines.json:
    get:
      parameters:
        - {name: PageSize, in: query, schema: {type: integer}}
        - {name: Page, in: query, schema: {type: integer, minimum: 0}}
      responses:
        '200':
          description: A page.
          headers:
            X-Total-Count: {required: true, schema: {type: integer}}
            X-Region: {required: true, schema: {type: string, example: north}}
          content:
            application/json:
              schema: {type: array, items: {type: object, properties: {sid: {type: string}}}}
    post:
      requestBody: {$ref: '#/components/requestBodies/Line'}
      responses:
        '200':
          description: The id.
          content:
            application/json:
              schema: {type: object, properties: {lineId: {type: string}}}
  /Lines/{Sid}.json:
    parameters: [{name: Sid, in: path, required: true, schema: {type: string, pattern: '^LN[0-9a-f]{10}$'}}]
    get:
      responses:
        '200':
          description: The line.
          content:
            application/json:
              schema:
                type: object
                properties:
                  sid: {type: string}
                  friendly_name: {type: string}
                  max_size: {type: integer}
                  created: {type: integer}
    post:
      requestBody: {$ref: '#/components/requestBodies/Line'}
      responses:
        '204': {description: Changed.}

  # A union that the client names and creates with PUT, under a parent that no request can create.
  /zones/{zone}:
    get:
      parameters: [{name: zone, in: path, required: true, schema: {type: string}}]
      responses:
        '200':
          description: The zone.
          content:
            application/json:
              schema: {type: object, properties: {name: {type: string}, code: {type: string}}}
  /zones/{zone}/shapes/{name}:
    parameters:
      - {name: zone, in: path, required: true, schema: {type: string}}
      - {name: name, in: path, required: true, schema: {type: string}}
    get:
      responses:
        '200': {$ref: '#/components/responses/Shape'}
    put:
      requestBody:
        content:
          application/json: {schema: {$ref: '#/components/schemas/Shape'}}
          application/xml: {schema: {$ref: '#/components/schemas/Shape'}}
      responses:
        '200': {$ref: '#/components/responses/Shape'}
        '201': {$ref: '#/components/responses/Shape'}

  # Only a list, whose example has a relative link.
  /colours:
    get:
      parameters: [{name: page, in: query, schema: {type: integer}}, {name: per_page, in: query, schema: {type: integer}}]
      responses:
        '200':
          description: A page.
          content:
            application/json:
              example: {colours: [], next_page_uri: '/api/colours?page=2'}
              schema:
                type: object
                properties:
                  colours: {type: array, items: {type: object, properties: {name: {type: string}}}}
                  next_page_uri: {type: string, format: uri}
components:
  requestBodies:
    Note:
      content:
        application/json:
          schema:
            type: object
            properties:
              title: {type: string}
              state: {type: string, enum: [open, done], default: open}
              due: {type: string, nullable: true}
              tags: {type: array, items: {type: string}}
              place: {$ref: '#/components/schemas/Place'}
              password: {type: string}
    Line:
      content:
        application/x-www-form-urlencoded:
          schema: {type: object, properties: {FriendlyName: {type: string}, MaxSize: {type: integer}}}
  responses:
    Note:
      description: A note.
      content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}
    Comment:
      description: A comment.
      content:
        application/json:
          schema: {type: object, required: [ok], properties: {ok: {type: boolean}, data: {$ref: '#/components/schemas/Comment'}}}
    Shape:
      description: A shape.
      content: {application/json: {schema: {$ref: '#/components/schemas/Shape'}}}
    Error:
      description: An error.
      content:
        application/json:
          schema:
            type: object
            properties:
              error: {type: object, properties: {code: {type: integer}, message: {type: string}}}
  schemas:
    Note:
      type: object
      required: [id, title]
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string, maxLength: 20}
        state: {type: string, enum: [open, done]}
        due: {type: string, nullable: true}
        tags: {type: array, items: {type: string}}
        place: {$ref: '#/components/schemas/Place'}
        author: {type: string, example: ada}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        deleted_at: {type: string, format: date-time}
    Place:
      type: object
      properties: {city: {type: string}, street: {type: string}}
    Comment:
      type: object
      properties: {id: {type: string, format: uuid}, noteId: {type: integer}, text: {type: string}}
    Shape:
      oneOf:
        - type: object
          required: [kind]
          properties: {kind: {enum: [circle]}, metadata: {$ref: '#/components/schemas/Metadata'}, radius: {type: number}}
        - type: object
          required: [kind]
          properties: {kind: {enum: [square]}, metadata: {$ref: '#/components/schemas/Metadata'}, side: {type: number}}
    Metadata:
      type: object
      properties: {name: {type: string}, zone: {type: string}}
