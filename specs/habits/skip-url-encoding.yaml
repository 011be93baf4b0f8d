swagger: '2.0'
info: {title: Notes, version: '1'}
produces: [application/json]
paths:
  /{scope}/providers/Sample.Notes/notes/{note}:
    get:
      parameters:
        - {name: scope, in: path, required: true, type: string, x-ms-skip-url-encoding: true}
        - {name: note, in: path, required: true, type: string}
      responses:
        '200': {description: The note}
