### What the reader of a valid plan should still know about a container or a loaded pallet.

voids = Voids add up to { $voids }. Fill them with dunnage or brace the load.
void_across = { LENGTH($length) } across the width
void_along = { LENGTH($length) } along the length

off_centre =
    { $of ->
        [pallet] The cartons' centre of gravity is { PERCENT($offset, places: 0) } off the pallet's middle. Lift it with care.
       *[container] The centre of gravity is { $offsets }. A balance limit keeps it within { PERCENT($limit) } of the middle.
    }
offset_forward = { PERCENT($offset) } of the length toward the front wall
offset_backward = { PERCENT($offset) } of the length toward the door
offset_sideways = { PERCENT($offset) } of the width to one side

dangerous_goods =
    On board: { $goods }. { $conflicts ->
        [none] { "" }
       *[other] They conflict with class { $conflicts } of this shipment.{ " " }
    }Only the general segregation table was applied. Have a qualified person check the load, its marks and its papers.
hazard =
    { $un_number ->
        [none] class { $class }
       *[other] class { $class } UN { $un_number }
    }

out_of_gauge = The cargo sticks out: { $amounts }. Agree this with the carrier, and see to any permit.
overwidth = overwidth { LENGTH($overwidth, rounding: "up") } ({ LENGTH($left, rounding: "up") } left, { LENGTH($right, rounding: "up") } right)
overheight = overheight { LENGTH($overheight, rounding: "up") }
overlength = overlength { LENGTH($overlength, rounding: "up") }
wing_filler =
    Cargo stands in the { $side ->
        [left] left
       *[right] right
    } wing. First level its slope with a firm filler, up to { LENGTH($height) } above the floor.
sliding_axle =
    Set the rear axles with their middle { DISTANCE($position) } from the front wall: { $slid ->
        [0] fully forward
       *[other] slid back by { LENGTH($slid) }
    }.
