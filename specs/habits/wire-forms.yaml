openapi: 3.2.0
info: {title: Wire, version: '1'}
servers:
  - url: https://wire.example.com/v{n}
    variables: {n: {default: '1'}}
paths:
  /limits:
    get:
      parameters:
        - {name: size, in: query, schema: {type: [integer, string], format: int64, maximum: 100}}
        - {name: tag, in: query, allowEmptyValue: false, schema: {type: string}}
        - {name: kind, in: query, schema: {type: string, enum: [a, b], x-ms-enum: {name: Kind, modelAsString: true}}}
        - {name: tone, in: query, schema: {type: string, enum: [warm], x-extensible-enum: true}}
        - {name: shade, in: query, schema: {type: string, enum: [dark], x-ms-enum: {name: Shade, modelAsString: false}}}
      responses: {'204': {description: ok}}
  /repos/{repo}/branches/{branch}:
    parameters: &branch
      - {name: repo, in: path, required: true, schema: {type: string, pattern: '^[^/]+$'}}
      - {name: branch, in: path, required: true, x-multi-segment: true, schema: {type: string}}
    get: {responses: {'204': {description: ok}}}
  /repos/{repo}/branches/{branch}/rules:
    parameters: *branch
    get: {responses: {'204': {description: ok}}}
  /grpc/{name}:cancel:
    post:
      parameters: [{name: name, in: path, required: true, schema: {type: string, pattern: 'jobs/[^/]+'}}]
      responses: {'204': {description: ok}}
  /images/{name}/json:
    get:
      parameters: [{name: name, in: path, required: true, schema: {type: string}}]
      responses: {'204': {description: ok}}
  /contents/{path}:
    get:
      parameters: [{name: path, in: path, required: true, schema: {type: string}}]
      responses: {'204': {description: ok}}
  /rows(key='{key}'):
    get:
      parameters: [{name: key, in: path, required: true, schema: {type: string}}]
      responses: {'204': {description: ok}}
  /versions:
    post:
      requestBody:
        content: &versions
          application/json; version=1: {schema: {type: object, required: [one], properties: {one: {const: 1}}}}
          application/json; version=2: {schema: {type: object, required: [two], properties: {two: {const: 2}}}}
      responses: {'200': {description: ok, content: *versions}}
  /encoded:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, properties: {ids: {type: array, items: {type: integer}}, word: {type: string}}}
            encoding: {ids: {contentType: application/json}}
      responses: {'204': {description: ok}}
  /uploads:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: {type: string, format: binary}
                place: {type: object, required: [x], properties: {x: {type: integer}, y: {type: integer}}}
              additionalProperties: false
            encoding:
              photo: {contentType: 'image/png, image/jpeg'}
              place: {style: form, explode: true}
      responses: {'204': {description: ok}}
  /pages:
    get:
      parameters:
        - {name: page, in: query, required: true, schema: {type: object, properties: {page: {type: integer}, size: {type: integer}}}}
        - {name: labels, in: query, schema: {type: object, additionalProperties: {type: boolean}}}
      responses: {'204': {description: ok}}
  /search:
    get:
      parameters:
        - name: all
          in: querystring
          content:
            application/x-www-form-urlencoded:
              schema: {type: object, properties: {ids: {type: array, items: {type: integer}}}}
              encoding: {ids: {style: pipeDelimited, explode: false}}
      responses: {'204': {description: ok}}
  /lines:
    post:
      requestBody:
        content:
          application/jsonl: &lines
            schema: {type: array, items: {type: object, required: [n], properties: {n: {type: integer}}}}
          application/geo+json-seq: *lines
          multipart/mixed:
            itemSchema: {type: object, required: [n]}
      responses: {'200': {description: ok, content: {application/jsonl: *lines}}}
  /suffixed:
    get:
      responses:
        '200': {description: ok, content: {application/*+json: {schema: {type: object, properties: {n: {type: integer}}}}}}
  /legacy:
    post:
      requestBody: {content: {text/plain: {schema: {type: string}}}}
      responses: {'200': {description: ok, content: {text/plain; charset=shift_jis: {schema: {type: string}}}}}
  /wide:
    get:
      responses: {'200': {description: ok, content: {application/json; charset=utf-16: {schema: {type: object}}}}}
  /parts:
    get:
      responses: {'200': {description: ok, content: {multipart/mixed: {schema: {type: string}}}}}
  /locked:
    get:
      security: [{'#/components/securitySchemes/Key': []}]
      responses: {'204': {description: ok}}
components:
  securitySchemes:
    Key: {type: apiKey, in: header, name: X-Key}
