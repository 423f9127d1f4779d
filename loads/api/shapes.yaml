# The shapes of docs/format.md, for the OpenAPI schema. They describe; the engine is what checks.

Errors:
  type: object
  required: [errors]
  properties:
    errors:
      type: array
      items:
        type: object
        required: [field, message]
        properties:
          field: {type: string, nullable: true, example: "job.items[3].length"}
          message: {type: string, example: must be above zero}

Units:
  type: object
  properties:
    length: {type: string, enum: [mm, cm, m, in, ft], default: mm}
    weight: {type: string, enum: [kg, g, t, lb], default: kg}

Box:
  type: object
  required: [x, y, z, width, height, length]
  properties:
    x: {type: number}
    y: {type: number}
    z: {type: number}
    width: {type: number}
    height: {type: number}
    length: {type: number}

ContainerType:
  type: object
  required: [id, length, width, height]
  properties:
    id: {type: string, minLength: 1, maxLength: 500}
    name: {type: string, nullable: true}
    kind: {type: string, nullable: true, enum: [sea, road, van, air, pallet, carton, null]}
    length: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    width: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    height: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    count: {type: number, nullable: true, minimum: 0}
    cost: {type: number, nullable: true, minimum: 0}
    max_weight: {type: number, nullable: true, minimum: 0}
    tare: {type: number, minimum: 0}
    clearance: {type: object, nullable: true, description: "`{door, roof, walls}`"}
    door: {type: object, nullable: true, description: "`{width, height}`"}
    obstacles: {type: array, nullable: true, items: {$ref: "#/components/schemas/Box"}}
    balance: {type: object, nullable: true, description: "`{length, width}`, as shares of those measures"}
    axles: {type: array, nullable: true, items: {type: object}, description: "Two of `{position, max_load, min_load}`"}
  example: {id: VAN-L, name: Long van, kind: van, length: 4300, width: 1780, height: 1940, max_weight: 1200}

ArticleItem:
  type: object
  required: [length, width, height]
  properties:
    name: {type: string, nullable: true}
    ref: {type: string, nullable: true}
    color: {type: string, nullable: true, description: "`#rrggbb`"}
    shape: {type: string, enum: [box, cylinder]}
    length: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    width: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    height: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 1000000}
    weight: {type: number, minimum: 0}
    rotation:
      oneOf:
        - {type: string, enum: [fixed, upright, any]}
        - {type: array, items: {type: string, enum: [length, width, height]}}
    floor_only: {type: boolean}
    no_top: {type: boolean}
    fragile: {type: boolean}
    max_layers_above: {type: number, nullable: true, minimum: 0}
    max_load: {type: number, nullable: true, minimum: 0}
    gap: {type: number, minimum: 0}
    priority: {type: number}
    stop: {type: number, nullable: true, minimum: 1}
    group: {type: string, nullable: true}
    class: {type: string, nullable: true}
  example: {name: Filters, length: 500, width: 380, height: 300, weight: 9, rotation: any}

Item:
  allOf:
    - $ref: "#/components/schemas/ArticleItem"
    - type: object
      required: [id]
      properties:
        id: {type: string, minLength: 1, maxLength: 500}
        quantity:
          oneOf: [{type: number, minimum: 0}, {type: string, enum: [max]}]
        pallet: {type: string, nullable: true, description: The id of one of the job's `pallets`.}

Job:
  type: object
  required: [containers, items]
  properties:
    units: {$ref: "#/components/schemas/Units"}
    containers: {type: array, items: {$ref: "#/components/schemas/ContainerType"}}
    items: {type: array, items: {$ref: "#/components/schemas/Item"}}
    pallets: {type: array, nullable: true, items: {type: object}}
    rules: {type: object, nullable: true, description: "`{min_support, light_on_heavy, separate}`"}
    options: {type: object, nullable: true, description: "`{time_limit, seed, method, compact}`"}
    pinned: {type: array, nullable: true, items: {type: object}, description: Written like a plan's `containers`.}
    pinned_pallets: {type: array, nullable: true, items: {type: object}}
  example: &job
    containers: [{id: VAN, length: 3200, width: 1750, height: 1850, max_weight: 1300}]
    items: [{id: washer, length: 600, width: 600, height: 850, quantity: 4, weight: 70}]
    options: {time_limit: 0.5}

Draft:
  type: object
  description: A job as far as it has been typed. Any JSON object is stored as sent.
  example: *job

Layout:
  type: object
  required: [containers]
  properties:
    containers:
      type: array
      items:
        type: object
        required: [container, placements]
        properties:
          container: {type: string}
          placements:
            type: array
            description: In loading order.
            items:
              allOf:
                - $ref: "#/components/schemas/Box"
                - {type: object, required: [item], properties: {item: {type: string}}}
          summary: {type: object}
          warnings: {type: array, items: {type: object}}
    unplaced:
      type: array
      items:
        type: object
        required: [item, quantity]
        properties:
          item: {type: string}
          quantity: {type: integer}
          reason: {type: string}
          cause: {type: string}
    pallets: {type: array, items: {type: object}, description: "Each pallet's own build, if the job has `pallets`."}
  example:
    containers: [{container: VAN, placements: [{item: washer, x: 0, y: 0, z: 0, width: 600, height: 850, length: 600}]}]
    unplaced: [{item: washer, quantity: 3, reason: For the next van.}]

Plan:
  allOf:
    - $ref: "#/components/schemas/Layout"
    - type: object
      required: [units, unplaced, search]
      properties:
        units: {$ref: "#/components/schemas/Units"}
        search: {type: object}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Layout"}}
        edited: {type: boolean}
        faults:
          type: array
          description: The rules that a plan made by hand breaks.
          items:
            type: object
            required: [rule, message, container, pieces]
            properties:
              rule: {type: string}
              message: {type: string}
              container: {type: integer, nullable: true}
              pieces: {type: array, items: {type: integer}}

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
