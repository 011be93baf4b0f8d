swagger: '2.0'
info: {title: Lists, version: '1'}
paths:
  /piped/{ids}:
    get:
      parameters: [{name: ids, in: path, required: true, type: array, collectionFormat: pipes, items: {type: integer}}]
      responses: {'204': {description: ok}}
  /spaced/{ids}:
    get:
      parameters: [{name: ids, in: path, required: true, type: array, collectionFormat: ssv, items: {type: integer}}]
      responses: {'204': {description: ok}}
  /grid:
    get:
      parameters:
        - {name: rows, in: query, type: array, collectionFormat: pipes, items: {type: array, items: {type: integer}}}
        - {name: cells, in: query, type: array, collectionFormat: multi, items: {type: array, collectionFormat: ssv, items: {type: integer}}}
      responses: {'204': {description: ok}}
