swagger: '2.0'
info: {title: Bins, version: '1'}
produces: [application/json]
paths:
  /bins/{bin}:
    get:
      parameters:
        - {name: bin, in: path, required: true, type: string}
      responses:
        '200': {description: The bin}
x-ms-paths:
  /bins/{bin}?view=progress:
    get:
      parameters:
        - {name: bin, in: path, required: true, type: string}
      responses:
        '202': {description: Still filling}
  /bins/{bin}?action=seal:
    put:
      parameters:
        - {name: bin, in: path, required: true, type: string}
      responses:
        '204': {description: Sealed}
