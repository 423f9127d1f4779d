### The layers of a loaded pallet. A carton "bridges a joint" if it lies across two cartons below, as a brick does in a
### wall. A "layer pad" is a sheet of board between two layers.

## For whoever builds it

pallet_pads =
    { $every ->
        [1] Lay a pad of { SIZE($length, $width, $height) } between all layers: { $count } for each pallet, { $total } in all.
       *[other] Lay a pad of { SIZE($length, $width, $height) } after every { $every } layers, but not on top: { $count } for each pallet, { $total } in all.
    }
pallet_interlocked = The layers interlock: { PERCENT($share, places: 0) } of the cartons above the first rest on two or more. Interlocked cartons bear up to half less than in columns.
pallet_interlocked_top = The top two layers tie the columns together: { PERCENT($share, places: 0) } of their cartons rest on two or more.

## Wishes that are not met

pallet_not_interlocked =
    { $pattern ->
        [chosen] The cartons stand in columns: no way was found, in the time given, to interlock the chosen pattern without losing too many cartons or breaking a rule. Only layer pads or wrap hold them together.
       *[any] The cartons stand in columns: no way was found, in the time given, to interlock them without losing too many cartons or breaking a rule. Only layer pads or wrap hold them together.
    }
pallet_weakly_interlocked = The layers interlock weakly: only { PERCENT($share, places: 0) } of the cartons bridge a joint by a tenth of their base. They also need layer pads or wrap.
pallet_holds_fewer = Built as asked, this pallet takes { $count } cartons. The fullest pattern takes { $most }, in columns.
pallet_pattern_missing = The chosen pattern cannot be laid with these cartons on this pallet, so the best other one is used.
pallet_mixed_without_layers = This pallet is mixed. Stacking, patterns and layer pads apply only to pallets of one item.
pallet_not_boxes = Round and nesting pieces follow no pattern and do not interlock, and no pad lies within a nest.
pallet_kept_as_pinned = This pallet is built as it was pinned, whatever pattern and stacking are asked for now.

## Problems of a job. Each follows the name of a field.

pattern_without_pallet = needs a pallet for the item to go on
pads_of_other_kind = are not the layer pads that pallet { $id } asks for
patterns_need_pallet = must be the id of an item that goes on a pallet
patterns_too_many_cartons = could make more than { $most } cartons on one pallet, which is too many to compare patterns for
