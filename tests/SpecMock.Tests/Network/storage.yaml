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
