// biome-ignore-all format: generated
// Written by scripts/generate_format.py from engine/format/. Change the table there, not this file.

/** @import { Field } from "./types.js" */

/** @type {Field[]} */
export const ITEM_FIELDS = [
  {"key": "id", "label": "Id", "kind": "text", "help": "Any short code, different in each row.", "required": true},
  {"key": "name", "label": "Name", "kind": "text", "help": "What people call it.", "placeholder": "the id"},
  {"key": "ref", "label": "Reference", "kind": "text", "help": "An order number or shipping marks.", "placeholder": "none", "section": "Appearance"},
  {"key": "length", "label": "Length", "kind": "number", "help": "The outer measure of one piece, as it is loaded.", "required": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "width", "label": "Width", "kind": "number", "help": "The outer measure of one piece, as it is loaded.", "required": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "height", "label": "Height", "kind": "number", "help": "The outer measure of one piece, as it is loaded.", "required": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "quantity", "label": "Quantity", "kind": "number", "help": "Pieces to load. Write max for as many as fit.", "placeholder": "1", "least": "zero", "most": 200000, "whole": true, "word": "max", "default": 1},
  {"key": "weight", "label": "Weight", "kind": "number", "help": "The gross weight of one piece.", "placeholder": "0", "unit": "weight", "rounding": "down", "least": "zero", "default": 0},
  {"key": "handling", "label": "Handling", "kind": "choice", "help": "How a piece gets to its place.", "section": "Handling", "choices": [{"label": "By hand", "value": "hand"}, {"label": "By forklift", "value": "forklift"}, {"label": "By crane", "value": "crane"}], "default": "hand"},
  {"key": "rotation", "label": "Turning", "kind": "choice", "help": "Which ways a piece may stand.", "section": "Handling", "choices": [{"label": "Upright, may turn", "value": "upright"}, {"label": "Upright, lengthways only", "value": "fixed"}, {"label": "Any way up", "value": "any"}, {"label": "Height or width up", "value": ["height", "width"]}, {"label": "Height or length up", "value": ["height", "length"]}, {"label": "Width or length up", "value": ["width", "length"]}, {"label": "Width up", "value": ["width"]}, {"label": "Length up", "value": ["length"]}], "default": "upright"},
  {"key": "floor_only", "label": "Floor only", "kind": "tick", "help": "Stands on the floor, never on other cargo.", "default": false},
  {"key": "no_top", "label": "Nothing on top", "kind": "tick", "help": "Nothing goes on or over it.", "default": false},
  {"key": "max_layers_above", "label": "Layers on top", "kind": "number", "help": "The most pieces that may be stacked on it, one on the other.", "placeholder": "no limit", "section": "Handling", "least": "zero", "most": 1000000, "whole": true},
  {"key": "max_load", "label": "Weight on top", "kind": "number", "help": "The most that one piece may bear, all layers together.", "placeholder": "no limit", "section": "Handling", "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "own_kind_only", "label": "Own kind only", "kind": "tick", "help": "Stacks only on and under pieces of the same row.", "section": "Handling", "default": false},
  {"key": "max_stack_height", "label": "Stack height", "kind": "number", "help": "No stack with this piece in it is higher, from the floor.", "placeholder": "no limit", "section": "Handling", "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "fragile", "label": "Fragile", "kind": "tick", "help": "Bears half its own weight, unless you give a weight on top.", "section": "Handling", "default": false},
  {"key": "gap", "label": "Gap", "kind": "number", "help": "Room kept to each piece beside it. Walls need none.", "placeholder": "0", "section": "Handling", "unit": "length", "rounding": "down", "least": "zero", "most": 1000000, "default": 0},
  {"key": "priority", "label": "Priority", "kind": "number", "help": "When not everything fits, higher numbers go first.", "placeholder": "0", "section": "Shipment", "most": 1000000, "whole": true, "default": 0},
  {"key": "stop", "label": "Stop", "kind": "number", "help": "Stop 1 is unloaded first, and no later stop blocks it.", "placeholder": "last", "section": "Shipment", "least": "above zero", "most": 1000000, "whole": true},
  {"key": "group", "label": "Group", "kind": "text", "help": "A group travels in one container, whole or not at all.", "placeholder": "none", "section": "Shipment"},
  {"key": "class", "label": "Goods class", "kind": "text", "help": "Such as food or toxic. Keep classes apart under Load rules.", "placeholder": "none", "section": "Shipment"},
  {"key": "hazard_class", "label": "Hazard class", "kind": "text", "help": "Such as 3, 1.4S or 6.1 (8). Classes that conflict are kept apart, and all go by the door.", "placeholder": "none", "section": "Dangerous goods"},
  {"key": "un_number", "label": "UN number", "kind": "text", "help": "Four digits, for the loading sheet.", "placeholder": "none", "section": "Dangerous goods"},
  {"key": "shape", "label": "Shape", "kind": "choice", "help": "A cylinder's axis runs along its height. It takes the room of its box.", "section": "Appearance", "choices": [{"label": "Box", "value": "box"}, {"label": "Cylinder", "value": "cylinder"}], "default": "box"},
  {"key": "color", "label": "Colour", "kind": "colour", "help": "In the view and its legend.", "section": "Appearance"},
  {"key": "pallet", "label": "Pallet", "kind": "text", "help": "Its pieces are stacked on this, and loaded with it.", "placeholder": "none"},
];

/** @type {Field[]} */
export const CONTAINER_FIELDS = [
  {"key": "id", "label": "Code", "kind": "text", "required": true},
  {"key": "name", "label": "Name", "kind": "text", "placeholder": "the id"},
  {"key": "kind", "label": "Kind", "kind": "choice", "choices": [{"label": "Sea container", "value": "sea"}, {"label": "Truck or trailer", "value": "road"}, {"label": "Van", "value": "van"}, {"label": "Air", "value": "air"}, {"label": "Pallet", "value": "pallet"}, {"label": "Carton", "value": "carton"}]},
  {"key": "length", "label": "Length", "kind": "number", "section": "Inside size and payload", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "width", "label": "Width", "kind": "number", "section": "Inside size and payload", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "height", "label": "Height", "kind": "number", "section": "Inside size and payload", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "max_weight", "label": "Payload", "kind": "number", "placeholder": "no limit", "section": "Inside size and payload", "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "tare", "label": "Tare", "kind": "number", "placeholder": "0", "unit": "weight", "rounding": "down", "least": "zero", "default": 0},
  {"key": "count", "label": "How many", "kind": "number", "placeholder": "as needed", "least": "zero", "most": 1000000, "whole": true},
  {"key": "cost", "label": "Price each", "kind": "number", "placeholder": "none", "least": "zero"},
  {"key": "door.width", "label": "Door width", "kind": "number", "placeholder": "no limit", "section": "Door opening", "together": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "door.height", "label": "Door height", "kind": "number", "placeholder": "no limit", "section": "Door opening", "together": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "clearance.door", "label": "At the door", "kind": "number", "placeholder": "0", "section": "Clearance", "unit": "length", "rounding": "down", "least": "zero", "most": 1000000, "default": 0},
  {"key": "clearance.roof", "label": "Under the roof", "kind": "number", "placeholder": "0", "section": "Clearance", "unit": "length", "rounding": "down", "least": "zero", "most": 1000000, "default": 0},
  {"key": "clearance.walls", "label": "Along each wall", "kind": "number", "placeholder": "0", "section": "Clearance", "unit": "length", "rounding": "down", "least": "zero", "most": 1000000, "default": 0},
  {"key": "obstacles[].x", "label": "From the left", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "obstacles[].y", "label": "Above the floor", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "obstacles[].z", "label": "From the front", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "obstacles[].length", "label": "Length", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "obstacles[].width", "label": "Width", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "obstacles[].height", "label": "Height", "kind": "number", "section": "Obstacles", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "balance.length", "label": "Lengthways", "kind": "number", "placeholder": "no limit", "section": "Balance", "unit": "percent", "least": "zero", "most": 0.5},
  {"key": "balance.width", "label": "Sideways", "kind": "number", "placeholder": "no limit", "section": "Balance", "unit": "percent", "least": "zero", "most": 0.5},
  {"key": "axles[].position", "label": "Position", "kind": "number", "section": "Axles", "required": true, "unit": "length", "rounding": "up", "most": 1000000},
  {"key": "axles[].max_load", "label": "Most load", "kind": "number", "section": "Axles", "required": true, "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "axles[].min_load", "label": "Least load", "kind": "number", "placeholder": "0", "section": "Axles", "unit": "weight", "rounding": "down", "default": 0},
  {"key": "floor.span", "label": "On a stretch of", "kind": "number", "placeholder": "no limit", "section": "Floor strength", "together": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "floor.max_load", "label": "Floor load", "kind": "number", "placeholder": "no limit", "section": "Floor strength", "together": true, "unit": "weight", "rounding": "up", "least": "above zero"},
  {"key": "walls.front", "label": "Front wall", "kind": "number", "placeholder": "typical", "section": "Wall strength", "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "walls.rear", "label": "Rear wall or doors", "kind": "number", "placeholder": "typical", "section": "Wall strength", "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "walls.side", "label": "Each side", "kind": "number", "placeholder": "typical", "section": "Wall strength", "unit": "weight", "rounding": "up", "least": "zero"},
];

/** @type {Field[]} */
export const PALLET_FIELDS = [
  {"key": "id", "label": "Code", "kind": "text", "required": true},
  {"key": "name", "label": "Name", "kind": "text", "placeholder": "the id"},
  {"key": "length", "label": "Length", "kind": "number", "section": "Deck", "required": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "width", "label": "Width", "kind": "number", "section": "Deck", "required": true, "unit": "length", "rounding": "down", "least": "above zero", "most": 1000000},
  {"key": "deck_height", "label": "Deck height", "kind": "number", "section": "Deck", "required": true, "unit": "length", "rounding": "down", "least": "zero", "most": 1000000},
  {"key": "tare", "label": "Own weight", "kind": "number", "placeholder": "0", "section": "Deck", "unit": "weight", "rounding": "down", "least": "zero", "default": 0},
  {"key": "max_height", "label": "Height limit", "kind": "number", "help": "From the ground, with the deck.", "section": "Limits", "required": true, "unit": "length", "rounding": "up", "least": "above zero", "most": 1000000},
  {"key": "max_weight", "label": "Weight limit", "kind": "number", "help": "Of the cartons on one pallet.", "placeholder": "no limit", "section": "Limits", "unit": "weight", "rounding": "up", "least": "zero"},
  {"key": "overhang", "label": "Overhang", "kind": "number", "help": "On each side. Used only where it saves pallets.", "placeholder": "0", "section": "Limits", "unit": "length", "rounding": "up", "least": "zero", "most": 1000000, "default": 0},
  {"key": "mixed", "label": "Mix items", "kind": "tick", "help": "What does not fill a pallet of its own shares one.", "section": "Limits", "default": false},
  {"key": "stackable", "label": "Stackable", "kind": "tick", "help": "One with a level top may carry others, as far as its cartons' rules allow.", "section": "Limits", "default": false},
];

/** @type {Field[]} */
export const LOAD_FIELDS = [
  {"key": "rules.min_support", "label": "Support", "kind": "number", "help": "More than this share of a piece's base rests on cargo below. At 0, pieces may float.", "placeholder": "75", "section": "Stacking", "unit": "percent", "least": "zero", "most": 1, "default": 0.75},
  {"key": "rules.level_tolerance", "label": "Level tolerance", "kind": "number", "help": "Tops that differ by no more than this carry a piece together.", "placeholder": "off", "section": "Stacking", "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "rules.light_on_heavy", "label": "Light on heavy", "kind": "number", "help": "A piece is at most this many times as heavy as each piece under it. Empty turns it off.", "placeholder": "off", "section": "Stacking", "least": "above zero"},
  {"key": "rules.stack_strength", "label": "Stack strength", "kind": "number", "help": "For cargo without a weight on top. At 1, a piece bears a column of its own kind up to the roof.", "placeholder": "off", "section": "Stacking", "least": "zero"},
  {"key": "rules.separate", "label": "Keep apart", "kind": "pairs", "help": "Classes that never share a container."},
  {"key": "rules.reach", "label": "Reach by hand", "kind": "number", "help": "How far a loader sets a piece in, over or past others.", "placeholder": "off", "section": "Handling", "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "rules.forklift.side", "label": "Room at the sides", "kind": "number", "help": "Left and right together.", "placeholder": "off", "section": "Forklift", "together": true, "unit": "length", "rounding": "down", "least": "zero", "most": 1000000},
  {"key": "rules.forklift.lift", "label": "Room to lift", "kind": "number", "help": "Under the roof and in the door.", "placeholder": "off", "section": "Forklift", "together": true, "unit": "length", "rounding": "down", "least": "zero", "most": 1000000},
  {"key": "rules.forklift.reach", "label": "Forklift reach", "kind": "number", "help": "How far it sets a piece in past others.", "placeholder": "off", "section": "Forklift", "together": true, "unit": "length", "rounding": "up", "least": "zero", "most": 1000000},
  {"key": "rules.zones.by", "label": "Keep together", "kind": "choice", "help": "Each takes its own stretch of the length.", "section": "Zones", "together": true, "choices": [{"label": "By stop", "value": "stop"}, {"label": "By consignment", "value": "group"}, {"label": "By item", "value": "item"}]},
  {"key": "rules.zones.overlap", "label": "Overlap", "kind": "number", "help": "How far two stretches may run into each other.", "placeholder": "0", "section": "Zones", "unit": "length", "rounding": "up", "least": "zero", "most": 1000000, "default": 0},
  {"key": "transport.modes", "label": "Transport", "kind": "choices", "help": "Every leg of the trip. The roughest counts in each direction.", "together": true, "choices": [{"label": "Road", "value": "road"}, {"label": "Rail", "value": "rail"}, {"label": "Sea A: Baltic, Mediterranean", "value": "sea_a"}, {"label": "Sea B: North Sea, Channel", "value": "sea_b"}, {"label": "Sea C: any ocean", "value": "sea_c"}]},
  {"key": "transport.friction", "label": "Friction", "kind": "number", "help": "0.3 if unknown, 0.45 for wooden pallets on a swept plywood floor, 0.6 on rubber mats.", "placeholder": "0.3", "least": "zero", "most": 1, "default": 0.3},
  {"key": "options.time_limit", "label": "Search time", "kind": "number", "placeholder": "4.5", "least": "above zero", "most": 3600, "default": 4.5},
  {"key": "options.seed", "label": "Seed", "kind": "number", "placeholder": "0", "least": "zero", "whole": true, "default": 0},
  {"key": "options.method", "label": "Method", "kind": "choice", "help": "Automatic spends the time on the methods that suit the cargo, and is the one to use.", "section": "Search", "choices": [{"label": "Automatic", "value": "auto"}, {"label": "Beam search", "value": "beam"}, {"label": "Annealing", "value": "anneal"}, {"label": "Multistart", "value": "multistart"}, {"label": "Bin shuffling", "value": "shuffle"}, {"label": "Adaptive scores (GASP)", "value": "gasp"}, {"label": "Cheapest mix: greedy", "value": "mix-greedy"}, {"label": "Cheapest mix: beam", "value": "mix-beam"}, {"label": "Cheapest mix: tree", "value": "mix-tree"}], "default": "auto"},
  {"key": "options.compact", "label": "Shape of load", "kind": "choice", "help": "When everything fits, make the load short, low, no higher than half its length, or easy to secure.", "section": "Search", "choices": [{"label": "Shortest", "value": "length"}, {"label": "Lowest", "value": "height"}, {"label": "Low and stable", "value": "stable"}, {"label": "Least securing", "value": "securing"}], "default": "length"},
  {"key": "options.quote", "label": "Quote only", "kind": "tick", "help": "Plans by volume and payload, without the rules of the dock and the trip. Not for loading.", "default": false},
];

/** By the section's title. @type {Record<string, string | undefined>} */
export const SECTION_HELP = {
  "Door opening": "Every piece must pass through it. Leave both empty where cargo goes in from the side or the top.",
  "Clearance": "Room kept free for the doors to shut, a forklift to lift, or air to flow.",
  "Obstacles": "Fixed parts, such as wheel arches. Cargo neither cuts into them nor stands on them.",
  "Balance": "How far the centre of gravity may be from the floor's middle. The CTU Code asks for 5%.",
  "Axles": "The most that the cargo may add to each of two axles or groups.",
  "Floor strength": "The most weight on any stretch of the floor. A piece that alone exceeds it gets beams to spread it.",
  "Wall strength": "The push that each wall can take, as a weight. A plain curtain takes none.",
  "Forklift": "The room that a forklift needs to set a piece down.",
  "Zones": "Keeps each stop, consignment or item in its own stretch.",
};
