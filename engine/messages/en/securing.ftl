### The securing plan: what the loader builds, what it is made of, and what stays unsecured.

## Parts of sentences

securing_pieces =
    { $count } { $count ->
        [one] piece
       *[other] pieces
    } of { $items }
securing_stretch = { DISTANCE($start) } to { DISTANCE($end) } from the front
securing_place = { DISTANCE($z) }
securing_level =
    { $raised ->
        [true] { LENGTH($bottom) } to { LENGTH($top) } above the floor
       *[false] up to { LENGTH($top) } high
    }
securing_gap =
    the { LENGTH($gap) } gap { $place ->
        [left] at the left wall, { securing_stretch }
        [right] at the right wall, { securing_stretch }
        [along] along the load, { LENGTH($left) } from the left wall, { securing_stretch }
        [front] at the front wall, { securing_span }
        [door] at the door, { securing_span }
       *[across] across the load at { DISTANCE($start) } from the front, { securing_span }
    }, { securing_level }
securing_span = { LENGTH($left) } to { LENGTH($right) } from the left
securing_must_take = It must take { FORCE($force, rounding: "up") }.
securing_growing =
    { $growing ->
        [true] { " " }Build it up as the cargo goes in.
       *[false] { "" }
    }
securing_face =
    { $direction ->
        [forward] ahead of the cargo at { DISTANCE($end) } from the front
        [backward] behind the cargo at { DISTANCE($start) } from the front
        [left] on the left of the cargo, { securing_stretch }
        [right] on the right of the cargo, { securing_stretch }
       *[both] between the cargo at { DISTANCE($start) } from the front
    }
securing_rows =
    { $rows ->
        [one] the row
       *[other] each of the { $rows } rows
    } at { $places } from the front
securing_row_by_row =
    { $growing ->
        [true] { " " }Strap each row before the next goes in.
       *[false] { "" }
    }
securing_spacers =
    { $gapped ->
        [true] { " " }Leave no gap within a row unpacked.
       *[false] { "" }
    }
securing_low_pieces =
    { $uneven ->
        [true] { " " }Pack lower pieces up to the strap.
       *[false] { "" }
    }
securing_way =
    { $direction ->
        [forward] forward
        [backward] toward the door
        [left] to the left
       *[right] to the right
    }

## Dunnage and braces

securing_bags = Dunnage: fill { securing_gap }, with { $parts }. { securing_must_take }{ securing_growing }
securing_boards = Dunnage: close { securing_gap }, with { $parts }. { securing_must_take }{ securing_growing }
securing_pallets = Solid fill: pack { securing_gap }, with { $parts }. { securing_must_take }{ securing_growing }
securing_spacer = Spacer: before strapping, pack { securing_gap }, with { $parts }, or the straps pull the stacks together.{ securing_growing }
securing_shoring = Shoring: strut { securing_gap }, with { $parts }, nailed into a frame and wedged tight. { securing_must_take }{ securing_growing }
securing_fence = Timber fence: from wall to wall { securing_face }, { securing_level }, with { $parts }. Seat its ends in the walls' corrugations. { securing_must_take }
securing_bars = Load bars: from wall to wall { securing_face }, { securing_level }, with { $parts }. Lock them into the wall tracks. { securing_must_take }
securing_net =
    Net: stretch { $parts } { securing_face }, { $crosswise ->
        [true] { securing_span }, { securing_level }
       *[false] { securing_level }
    }, and hook it to four lashing points. { securing_must_take }
securing_chocks = Chocks: as each of the lowest { securing_pieces } goes in, { securing_stretch }, wedge it with { $each } chocks on each side that is free, and nail them down: { $parts } in all. Together they must take { FORCE($force, rounding: "up") }.
securing_cover = Net: the curtains hold nothing, so draw { $parts } over the cargo { securing_stretch }, and hook it to every lashing point on both sides. { securing_must_take }

## Lashings and bedding

securing_top_over =
    Top-over lashing: { $number } { $number ->
        [one] strap
       *[other] straps
    } over { securing_rows }, fully tensioned.{ securing_row_by_row }{ securing_low_pieces }{ securing_spacers }
securing_half_loop =
    Half loops: { $number } { $number ->
        [one] pair
       *[other] pairs
    } of straps round { securing_rows }, one of a pair to each side. Lay them on the floor first. They must take { FORCE($force, rounding: "up") } a row.{ securing_row_by_row }{ securing_spacers }
securing_spring =
    Spring lashing: { $number } { $number ->
        [one] strap
       *[other] straps
    } over boards across the { $direction ->
        [forward] front
       *[backward] rear
    } face of { securing_rows }, hooked on both sides { DISTANCE($run) } nearer the { $direction ->
        [forward] door
       *[backward] front
    }. Hook on while the points can be reached. { securing_must_take }{ $uneven ->
        [true] { " " }Pack the face out flat.
       *[false] { "" }
    }
securing_bedding =
    Bedding: under { securing_pieces } ({ WEIGHT($weight) }), lengthways from { securing_stretch }, lay { $beams }.{ $is_tight ->
        [true] { " " }Check that the cargo still clears the door and the roof on them.
       *[false] { "" }
    }

## Materials

material_bags =
    { $count } dunnage { $count ->
        [one] bag
       *[other] bags
    } of { SIZE($width, $length) } (bursting above { $bar } bar, { $psi } psi)
material_boards =
    { $count } { $count ->
        [one] board
       *[other] boards
    } { LENGTH($gap) } thick
material_packs =
    { $count } { $count ->
        [one] pack
       *[other] packs
    } of empty pallets, timber or honeycomb board, { LENGTH($gap) } thick
material_sheets =
    { $count } { $count ->
        [one] sheet
       *[other] sheets
    } of plywood against the cartons
material_timber =
    { $count } { $count ->
        [one] timber
       *[other] timbers
    } of { SIZE($width, $height, $length) }
material_struts = { $count } struts of { SIZE($width, $height, $length) } from fence to corner posts
material_light_fill = { VOLUME($count) } of empty pallets, honeycomb board or stiff empty cartons
material_chocks = { $count } chocks { LENGTH($height) } high
material_bearers = { $count } bearers of { SIZE($width, $height, $length) }
material_bars =
    { $count } load { $count ->
        [one] bar
       *[other] bars
    } rated { FORCE($rating) }
material_nets =
    { $count } cargo { $count ->
        [one] net
       *[other] nets
    } rated { FORCE($rating) }
material_straps =
    { $count } { $count ->
        [one] strap
       *[other] straps
    } (LC { FORCE($capacity) }, STF { FORCE($tension) } or more)
material_edge_protectors = { $count } edge protectors
material_steel = { $count } wide-flange steel beams of { SIZE($width, $height, $length) }

## Cargo that nothing holds

unsecured_cargo = { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) can shift { securing_way }
unsecured_wall =
    { unsecured_cargo }: the { $direction ->
        [forward] front wall
        [backward] door
       *[other] side
    } would bear { FORCE($force, rounding: "up") } and holds { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Set the handling of heavy pieces to forklift, so that they can be strapped.
       *[false] Use anti-slip mats and give their friction, a stronger body, or a lighter load.
    }
unsecured_no_wall =
    { unsecured_cargo }: the wall there holds nothing, and no strap or net can take its place. { $heavy_by_hand ->
        [true] Set the handling of heavy pieces to forklift, so that they can be strapped.
       *[false] Leave room for a net under the roof, put the cargo on pallets, or use a body with rigid walls.
    }
unsecured_block =
    { unsecured_cargo }: a brace would bear { FORCE($force, rounding: "up") }, and the strongest that fits holds { FORCE($strength, rounding: "down") }. { $heavy_by_hand ->
        [true] Set the handling of heavy pieces to forklift, so that they can be strapped.
       *[false] Stow it against a wall, or use anti-slip mats and give their friction.
    }
unsecured_row = { unsecured_cargo }: straps would bear { FORCE($force, rounding: "up") }, and the lashing points allow { FORCE($strength, rounding: "down") }. Stow it against a wall, or have a lashing designed for it.
unsecured_void =
    { unsecured_cargo }: no dunnage, brace or strap fits. { $heavy_by_hand ->
        [true] Set the handling of heavy pieces to forklift, so that they can be strapped.
       *[false] Stow it tighter, or have its securing designed.
    }
unsecured_ragged = { unsecured_cargo }: the load has too many separate voids to list. Stow it level and tight, or fill each void as you load.

## Notes

securing_loose_fill = Stuff the small voids round { securing_pieces } ({ WEIGHT($weight) }, { securing_stretch }) with paper, foam or empty cartons.
securing_trip = Worked out for { $modes }, with a friction of { $friction }.
securing_mode =
    { $mode ->
        [rail] rail
        [sea_a] sea area A
        [sea_b] sea area B
        [sea_c] sea area C
       *[road] road
    }
securing_wall =
    { $wall ->
        [front] the front wall { FORCE($strength, rounding: "down") }
        [rear] the door { FORCE($strength, rounding: "down") }
       *[side] each side { FORCE($strength, rounding: "down") }
    }
securing_assumed_walls =
    Wall strengths are assumed, as for { $container ->
        [true] an ISO container
       *[false] a box body to EN 12642 L
    }: { $walls }.
securing_on_deck = { EQUIPMENT($deck) }, measured from its own front: { $said }
securing_curtains =
    { $known ->
        [true] The sides hold nothing, so cargo is strapped or netted to the floor.
       *[false] The sides may be curtains, so all that can be strapped is. Cargo that is not strapped needs rigid sides.
    }
securing_assumed_straps = Lashing points are taken to hold { FORCE($point) }, and straps to be tensioned to { FORCE($tension) }.
securing_assumed_weights =
    { $count } { $count ->
        [one] piece has
       *[other] pieces have
    } no weight, and { WEIGHT($weight) } in { VOLUME($volume) } is assumed.
securing_later_stops = From stop { $stop } on, securing is not worked out: after each, close the open face of what is left.
securing_lying_cylinders = Chock the lying cylinders ({ $items }) against rolling, with wedges or a cradle.
securing_unit_load = Wrap or strap the load to its pallet or carton; it is secured where it travels.
securing_responsibility = This securing plan is a calculation aid. Whoever packs the load stays responsible for securing it.
