// biome-ignore-all format: generated
// Written by scripts/generate_format.py from engine/format/. Change the table there, not this file.

export type LengthUnit = "mm" | "cm" | "m" | "in" | "ft";
export type WeightUnit = "kg" | "g" | "t" | "lb";
export type Units = { length: LengthUnit; weight: WeightUnit };

/** One editable value. `key` is its path within its item, container or job; `[]` stands for a list's index. */
export type Field = {
  key: string;
  label: string;
  kind: "text" | "number" | "tick" | "choice" | "choices" | "colour" | "pairs";
  help?: string;
  placeholder?: string;
  /** The part of a form that shows it: a key of `SECTION_WORDS`. */
  section?: string;
  default?: unknown;
  unit?: "length" | "weight" | "percent";
  /** The way to round a length or weight in other units, so that an exact fit stays one. */
  rounding?: "down" | "up";
  least?: "zero" | "above zero";
  most?: number;
  whole?: boolean;
  required?: boolean;
  /** Required once any field of its object is given. */
  together?: boolean;
  /** A word that is accepted in place of a number. */
  word?: string;
  /** The first choice is the format's default. */
  choices?: { label: string; value: unknown }[];
};

// In a job's types, `N` is the type of a number, which in a draft may be the text that was typed.

export type Door<N = number> = {
  width: N;
  height: N;
};

export type TopOpening<N = number> = {
  length: N;
  width: N;
};

export type Overhang<N = number> = {
  width?: N;
  height?: N;
  length?: N;
};

export type Clearance<N = number> = {
  door?: N;
  roof?: N;
  walls?: N;
};

export type Obstacle<N = number> = {
  x: N;
  y: N;
  z: N;
  length: N;
  width: N;
  height: N;
};

export type Slope<N = number> = {
  side: "left" | "right";
  edge: "floor" | "roof";
  width: N;
  height: N;
};

export type Axle<N = number> = {
  position: N;
  max_load: N;
  min_load?: N;
  slide?: N;
  slide_step?: N;
};

export type CargoDeck<N = number> = {
  name?: string;
  length: N;
  height: N;
  z?: N;
  y?: N;
  max_weight?: N;
  axles?: Axle<N>[];
};

export type Balance<N = number> = {
  length?: N;
  width?: N;
};

export type Floor<N = number> = {
  span: N;
  max_load: N;
};

export type Walls<N = number> = {
  front?: N;
  rear?: N;
  side?: N;
};

export type Container<N = number> = {
  id: string;
  name?: string;
  kind?: "sea" | "road" | "van" | "air" | "pallet" | "carton";
  length: N;
  width: N;
  height: N;
  max_weight?: N;
  tare?: N;
  count?: N;
  cost?: N;
  openings?: ("rear" | "sides" | "top")[];
  door?: Door<N>;
  top_opening?: TopOpening<N>;
  overhang?: Overhang<N>;
  clearance?: Clearance<N>;
  obstacles?: Obstacle<N>[];
  slopes?: Slope<N>[];
  decks?: CargoDeck<N>[];
  balance?: Balance<N>;
  axles?: Axle<N>[];
  floor?: Floor<N>;
  walls?: Walls<N>;
  lashing_point?: N;
};

export type Item<N = number> = {
  id: string;
  name?: string;
  ref?: string;
  length: N;
  width: N;
  height: N;
  quantity?: N | "max";
  min_quantity?: N;
  multiple?: N;
  set?: string;
  per_set?: N;
  weight?: N;
  handling?: "hand" | "forklift" | "crane";
  rotation?: string | string[];
  floor_only?: boolean;
  no_top?: boolean;
  max_layers_above?: N;
  max_load?: N;
  own_kind_only?: boolean;
  max_stack_height?: N;
  nesting?: N;
  fragile?: boolean;
  gap?: N;
  priority?: N;
  stop?: N;
  order?: string;
  group?: string;
  consignee?: string;
  class?: string;
  hazard_class?: string;
  un_number?: string;
  shape?: "box" | "cylinder";
  color?: string;
  pallet?: string;
  pattern?: "block" | "brick" | "split_row" | "pinwheel" | "irregular";
};

export type Pads<N = number> = {
  thickness: N;
  weight?: N;
  every?: N;
};

export type PalletType<N = number> = {
  id: string;
  name?: string;
  length: N;
  width: N;
  deck_height: N;
  tare?: N;
  max_height: N;
  max_weight?: N;
  overhang?: N;
  mixed?: boolean;
  stackable?: boolean;
  stacking?: "free" | "columns" | "interlocked" | "interlocked_top";
  pads?: Pads<N>;
};

export type Forklift<N = number> = {
  side: N;
  lift: N;
  reach: N;
};

export type Zones<N = number> = {
  by: "stop" | "group" | "item";
  overlap?: N;
};

export type Rules<N = number> = {
  min_support?: N;
  level_tolerance?: N;
  light_on_heavy?: N | boolean;
  stack_strength?: N;
  stagger?: boolean;
  separate?: string[][];
  reach?: N;
  forklift?: Forklift<N>;
  zones?: Zones<N>;
};

export type Transport<N = number> = {
  modes: ("road" | "rail" | "sea_a" | "sea_b" | "sea_c")[];
  friction?: N;
};

export type Options<N = number> = {
  time_limit?: N;
  seed?: N;
  method?: "auto" | "beam" | "anneal" | "multistart" | "shuffle" | "gasp" | "mix-greedy" | "mix-beam" | "mix-tree";
  compact?: "length" | "height" | "stable" | "securing";
  quote?: boolean;
  by_order?: boolean;
  stock?: boolean;
  freight?: boolean;
};

export type HeldOrder = {
  order: string;
  reason: string;
};

export type Placement = {
  item: string;
  x: number;
  y: number;
  z: number;
  length: number;
  width: number;
  height: number;
  axis?: "x" | "y" | "z";
};

export type Point = {
  x: number;
  y: number;
  z: number;
};

export type AxleLoad = {
  position: number;
  load: number;
  min_load: number;
  max_load: number;
  state: "ok" | "over" | "under";
};

export type Offset = {
  offset: number;
  limit: number | null;
  from: number;
  to: number;
  ok: boolean;
};

export type JudgedBalance = {
  length: Offset;
  width: Offset;
  ok: boolean;
};

export type FloorLoad = {
  z: number;
  span: number;
  load: number;
  max_load: number;
  ok: boolean;
};

export type LegAxleLoad = {
  load: number;
  state: "ok" | "over" | "under";
  position?: number;
};

export type Leg = {
  after_stop: number;
  weight: number;
  axles: LegAxleLoad[];
  ok: boolean;
};

export type OutOfGauge = {
  overwidth: number;
  left: number;
  right: number;
  overheight: number;
  overlength: number;
};

export type Summary = {
  pieces: number;
  volume_m3: number;
  weight: number;
  fill: number;
  payload_share: number | null;
  width: number;
  height: number;
  length: number;
  free_length: number;
  loading_metres: number;
  centre_of_gravity: Point | null;
  axles: AxleLoad[];
  balance: JudgedBalance | null;
  floor?: FloorLoad;
  legs?: Leg[];
  out_of_gauge?: OutOfGauge;
  aboard?: number;
  volumetric_weight: number | null;
  chargeable_weight: number | null;
  heaps: number;
};

export type Note = {
  code: string;
  params?: Record<string, unknown>;
  message: string;
};

export type LoadedDeck = {
  deck: number;
  pieces: number[];
  summary: Summary;
};

export type Strap = {
  after: number;
  points: number[][];
};

export type Means = {
  kind: "dunnage" | "brace" | "lashing" | "bedding";
  material: string;
  pieces: number[];
  x?: number;
  y?: number;
  z?: number;
  length?: number;
  width?: number;
  height?: number;
  straps?: number;
  paths?: Strap[];
  after: number;
  until: number;
  directions: ("forward" | "backward" | "left" | "right")[];
  force: number;
  code: string;
  params?: Record<string, unknown>;
  message: string;
};

export type Unsecured = {
  pieces: number[];
  direction: string;
  code: string;
  params?: Record<string, unknown>;
  message: string;
};

export type StopSecuring = {
  stop: number;
  securing: Means[];
  unsecured: Unsecured[];
};

export type SecuringReport = {
  unsecured: Unsecured[];
  stops: StopSecuring[];
  materials: Note[];
  notes: Note[];
};

export type PinnedContainer = {
  container: string;
  order?: string;
  placements: Placement[];
  summary?: Summary;
  warnings?: Note[];
  decks?: LoadedDeck[];
  from_side?: number[];
  from_above?: number[];
  securing?: Means[];
  securing_report?: SecuringReport;
  aboard?: boolean;
};

export type Deck = {
  x: number;
  y: number;
  z: number;
  length: number;
  width: number;
  height: number;
};

export type Interlock = {
  on_two: number;
  bridging: number;
};

export type LoadedPallet = {
  id: string;
  pallet: string;
  deck: Deck;
  placements: Placement[];
  pads?: Deck[];
  item: Item;
  interlock?: Interlock;
  notes?: Note[];
  summary: Summary;
  warnings: Note[];
};

export type Job<N = number> = {
  units?: Partial<Units>;
  containers: Container<N>[];
  items: Item<N>[];
  pallets?: PalletType<N>[];
  rules?: Rules<N>;
  transport?: Transport<N>;
  options?: Options<N>;
  held_orders?: HeldOrder[];
  pinned?: PinnedContainer[];
  pinned_pallets?: LoadedPallet[];
};

export type Verdict = {
  tone: "good" | "warn" | "bad";
  code: string;
  params?: Record<string, unknown>;
  message: string;
};

export type LoadedContainer = {
  container: string;
  order?: string;
  placements: Placement[];
  summary: Summary;
  warnings: Note[];
  decks?: LoadedDeck[];
  from_side?: number[];
  from_above?: number[];
  securing?: Means[];
  securing_report?: SecuringReport;
};

export type Unplaced = {
  item: string;
  quantity: number;
  reason: string;
  cause: string;
  by_hand?: number;
  revenue_tons?: number;
  would_fit?: string;
  advice?: Note;
  code?: string;
  params?: Record<string, unknown>;
};

export type PlannedOrder = {
  order: string;
  containers: number[];
  unplaced: number[];
  pieces: number;
  left: number;
  gross_weight: number;
  fill: number;
  cost?: number;
};

export type Quantity = {
  item: string;
  pieces: number;
  least: number;
  most: number | null;
};

export type SetCount = {
  set: string;
  count: number;
};

export type ItemFreight = {
  item: string;
  pieces: number;
  cost: number;
  cost_each: number;
};

export type ConsignmentFreight = {
  order?: string;
  consignee?: string;
  group?: string;
  stop?: number;
  pieces: number;
  cost: number;
};

export type ContainerFreight = {
  cost: number;
  items: ItemFreight[];
};

export type Freight = {
  cost: number;
  items: ItemFreight[];
  consignments: ConsignmentFreight[];
  containers: ContainerFreight[];
};

export type Layout = {
  verdict: Verdict;
  containers: LoadedContainer[];
  unplaced: Unplaced[];
  pallets?: LoadedPallet[];
  orders?: PlannedOrder[];
  quantities?: Quantity[];
  sets?: SetCount[];
  freight?: Freight;
  rule_costs?: Note[];
  label?: string;
};

export type StockedType = {
  container: string;
  count: number;
};

export type StockChoice = {
  types: StockedType[];
  containers: number;
  volume_m3: number;
  cost?: number;
  orders_left: number[];
  proved: boolean;
};

export type Bound = {
  containers: number;
  reached: boolean;
  cost?: number;
};

export type Search = {
  method: string;
  seed: number;
  seconds: number;
  effort: number;
  bound?: Bound;
  proved?: boolean;
  stopped: string | null;
};

export type Fault = {
  rule: string;
  message: string;
  container: number | null;
  pieces: number[];
  code?: string;
  params?: Record<string, unknown>;
};

export type Plan = {
  units: Units;
  verdict: Verdict;
  containers: LoadedContainer[];
  unplaced: Unplaced[];
  pallets?: LoadedPallet[];
  orders?: PlannedOrder[];
  quantities?: Quantity[];
  sets?: SetCount[];
  freight?: Freight;
  rule_costs?: Note[];
  label?: string;
  alternatives?: Layout[];
  stock?: StockChoice[];
  search: Search;
  edited?: boolean;
  faults?: Fault[];
};

export type Problem = {
  field: string | null;
  message: string;
  code?: string;
  params?: Record<string, unknown>;
};
