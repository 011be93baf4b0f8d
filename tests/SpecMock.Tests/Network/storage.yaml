openapi: 3.1.0
info: {title: Storage, version: '1'}
servers: [{url: 'https://storage.test:8443'}]
paths:
  /blobs:
    put:
      parameters:
        - {name: Host, in: header, required: true, schema: {const: 'storage.test:8443'}}
        - {name: Content-Length, in: header, required: true, schema: {type: integer}}
      responses:
        '201': {description: Stored.}
    get:
      responses:
        '200':
          description: A short blob.
          headers:
            content-length: {required: true, schema: {type: integer, maximum: 3}}
          content:
            text/plain: {schema: {type: string}}
  # These two names have one hash in the path tree.
  /Aa:
    get: {responses: {'201': {description: One.}}}
  /BB:
    get: {responses: {'202': {description: The other.}}}
