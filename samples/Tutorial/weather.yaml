# begin-snippet: tutorial-document
openapi: 3.1.0
info: {title: Weather, version: '1'}
servers:
  - url: https://weather.example.com
paths:
  /forecasts/{city}:
    get:
      parameters:
        - {name: city, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Today's forecast.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Forecast'}
        '404':
          description: No such city.
components:
  schemas:
    Forecast:
      type: object
      required: [celsius]
      properties:
        celsius: {type: integer, format: int32, minimum: -90, maximum: 60}
# end-snippet
