# The API's own shapes, and examples for those that schema.py takes from the format's table.

Errors:
  type: object
  required: [errors]
  properties:
    errors: {type: array, items: {$ref: "#/components/schemas/Problem"}}

Problem:
  example: {field: "job.items[3].length", message: must be above zero, code: number_not_above_zero, params: {}}

ContainerType:
  example: {id: VAN-L, name: Long van, kind: van, length: 4300, width: 1780, height: 1940, max_weight: 1200}

ArticleItem:
  example: {name: Filters, length: 500, width: 380, height: 300, weight: 9, rotation: any}

Job:
  example: &job
    containers: [{id: VAN, length: 3200, width: 1750, height: 1850, max_weight: 1300}]
    items: [{id: washer, length: 600, width: 600, height: 850, quantity: 4, weight: 70}]
    options: {time_limit: 0.5}

Draft:
  type: object
  description: A job as far as it has been typed. Any JSON object is stored as sent.
  example: *job

Layout:
  example:
    containers: [{container: VAN, placements: [{item: washer, x: 0, y: 0, z: 0, width: 600, height: 850, length: 600}]}]
    unplaced: [{item: washer, quantity: 3, reason: For the next van.}]

Progress:
  type: object
  required: [seconds, share]
  properties:
    seconds: {type: number}
    share: {type: number, description: "Of the time limit, from 0 to 1."}
    trace: {type: object}

Outcome:
  type: object
  required: [placed, unplaced, containers, fill, faults, edited]
  properties:
    placed: {type: integer}
    unplaced: {type: integer}
    containers:
      type: array
      items:
        type: object
        required: [name, count]
        properties:
          name: {type: string}
          count: {type: integer}
    fill: {type: number}
    faults: {type: integer}
    edited: {type: boolean}
    tone: {type: string, enum: [good, warn, bad], description: "Of the plan's verdict."}
