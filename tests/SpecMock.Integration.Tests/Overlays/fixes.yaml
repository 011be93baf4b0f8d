# begin-snippet: overlay-file
overlay: 1.1.0
info:
  title: What the service really does
  version: 1.0.0
actions:
  - description: The id is a number.
    target: $.components.schemas.Customer.properties.id
    update:
      type: integer
# end-snippet

  # begin-snippet: overlay-optional
  - target: $.components.schemas.Customer.required[?@ == 'phone']
    remove: true
  # end-snippet

  # begin-snippet: overlay-nullable
  - target: $.components.schemas.Customer.properties.city
    update:
      nullable: true
  # end-snippet

  # begin-snippet: overlay-bare-200
  - target: $.paths['/me'].get.responses['200']
    update:
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Customer'
  # end-snippet

  # begin-snippet: overlay-operation
  - target: $.paths
    update:
      /customers/{id}/archive:
        post:
          parameters:
            - {name: id, in: path, required: true, schema: {type: integer}}
          responses:
            '204':
              description: Archived.
  # end-snippet

  # begin-snippet: overlay-429
  - target: $.paths.*.*.responses
    update:
      '429':
        description: Too many requests.
        headers:
          Retry-After:
            schema: {type: integer}
  # end-snippet
