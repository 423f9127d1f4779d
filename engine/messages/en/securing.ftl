### The securing plan: what the loader builds, what it is made of, and what stays unsecured.

securing_responsibility = This securing plan is a calculation aid. Whoever packs the load stays responsible for securing it.

securing_pieces =
    { $count ->
        [one] piece { $first }
       *[other] { $count } pieces ({ $first } to { $last })
    }
securing_stretch = { DISTANCE($start) } to { DISTANCE($end) } from the front

## Means

securing_bedding = Bedding: lay { $beams } lengthways, { securing_stretch }, to spread the { WEIGHT($weight) } of { securing_pieces }.

## Materials

material_timber =
    { $count } { $count ->
        [one] timber
       *[other] timbers
    } of { SIZE($width, $height, $length) }
material_steel_beams = { $count } steel beams, { LENGTH($length) } long, each with a section modulus of at least { $modulus } cm³
