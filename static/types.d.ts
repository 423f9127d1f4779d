import type { Build } from "./pallets/builds.js";

export type LengthUnit = "mm" | "cm" | "m" | "in" | "ft";
export type WeightUnit = "kg" | "g" | "t" | "lb";
export type Units = { length: LengthUnit; weight: WeightUnit };
/** A figure's own units, and those to show it in where the page has switched since planning. */
export type ShownUnits = Units & { shown?: Units };

export type Size<N = number> = { length: N; width: N; height: N };
export type Box = Size & { x: number; y: number; z: number };

export type Item<N = number> = Size<N> & {
  id: string;
  name?: string;
  ref?: string;
  color?: string;
  shape?: "box" | "cylinder";
  quantity?: N | "max";
  weight?: N;
  rotation?: string | string[];
  floor_only?: boolean;
  no_top?: boolean;
  max_layers_above?: N;
  max_load?: N;
  fragile?: boolean;
  gap?: N;
  priority?: N;
  stop?: N;
  group?: string;
  class?: string;
  pallet?: string;
  handling?: string;
};

export type PalletType<N = number> = {
  id: string;
  name?: string;
  length: N;
  width: N;
  deck_height: N;
  max_height: N;
  tare?: N;
  max_weight?: N;
  overhang?: N;
  mixed?: boolean;
  stackable?: boolean;
};

export type Container<N = number> = Size<N> & {
  id: string;
  name?: string;
  kind?: string;
  count?: N;
  cost?: N;
  max_weight?: N;
  tare?: N;
  clearance?: { door?: N; roof?: N; walls?: N };
  door?: { width: N; height: N };
  obstacles?: Box[];
  floor?: { span: N; max_load: N };
  balance?: { length?: N; width?: N };
  axles?: { position: N; max_load: N; min_load?: N }[];
};

export type Job = {
  units?: Partial<Units>;
  containers: Container[];
  items: Item[];
  pallets?: PalletType[];
  rules?: {
    min_support?: number;
    light_on_heavy?: number | boolean;
    stack_strength?: number;
    reach?: number;
    forklift?: object;
    zones?: object;
  };
  options?: { compact?: string; quote?: boolean };
};

/** A number, or the text that was typed where one belongs. */
export type Typed = number | string;
export type DraftItem = Partial<Item<Typed>> & { id: string };

/** A job being edited: any value may still be missing or wrong. */
export type Draft = {
  units: Units;
  containers: Container<Typed>[];
  items: DraftItem[];
  pallets?: PalletType<Typed>[];
  rules?: { min_support?: Typed; light_on_heavy?: Typed | boolean; separate?: string[][]; forklift?: unknown };
  transport?: { modes: string[]; friction?: Typed };
  options?: { time_limit?: number; seed?: Typed; method?: string; compact?: string };
};

/** One editable value. `key` is its path within the item, container or job that owns it. */
export type Field = {
  key: string;
  label: string;
  kind: "text" | "number" | "tick" | "choice" | "colour";
  help?: string;
  placeholder?: string;
  unit?: "length" | "weight" | "percent";
  least?: "zero" | "above zero";
  whole?: boolean;
  required?: boolean;
  /** A word that is accepted in place of a number. */
  word?: string;
  /** The first choice is the format's default. */
  choices?: { label: string; value: unknown }[];
};

export type Problem = { field: string; message: string };

export type Placement = Box & { item: string };
export type AxleLoad = { position: number; load: number; min_load: number; max_load: number | null };
export type Summary = Size & {
  pieces: number;
  fill: number;
  volume_m3: number;
  weight: number;
  payload_share: number | null;
  free_length: number;
  loading_metres: number;
  centre_of_gravity: { x: number; y: number; z: number } | null;
  axles: AxleLoad[];
  volumetric_weight: number | null;
  chargeable_weight: number | null;
};
export type LoadedContainer = {
  container: string;
  placements: Placement[];
  summary: Summary;
  warnings: { code: string; message: string }[];
};
/** A broken rule. `container` and `pieces` index the plan's containers and that container's placements. */
export type Fault = { rule: string; message: string; container: number | null; pieces: number[] };
export type Arrangement = {
  label?: string;
  edited?: boolean;
  /** Until the checker has answered an edit, summaries and faults are those from before it. */
  checking?: boolean;
  faults?: Fault[];
  pallets?: Build[];
  containers: LoadedContainer[];
  unplaced: { item: string; quantity: number; reason: string }[];
};
/** The fewest containers and the least cost that any plan could have. */
export type Bound = { containers: number; cost?: number; reached?: boolean };
export type Plan = Arrangement & {
  /** A plan that was edited by hand may have none. */
  search?: { method: string; seconds: number; stopped: string | null; bound?: Bound };
  alternatives?: Arrangement[];
};

export type Trace = { method?: string; fill?: number; temperature?: number; cost?: number | null };
/** A trace at one moment, with the size of the last container's load once nothing is left over. */
export type TracePoint = Trace & { seconds: number; price?: number; length?: number; height?: number };
export type Run = {
  id: string;
  status: "queued" | "compiling" | "running" | "done" | "stopped" | "failed";
  progress: { seconds?: number; share?: number; trace?: Trace } | null;
  error: string | null;
  /** What made this version. */
  origin?: "search" | "hand" | "fill_up";
  /** Which of the search's alternatives is this version's plan; 0 is its own best. */
  choice?: number;
  /** Given while the run waits. Place 1 is the next to start, and `workers` are those alive. */
  queue?: { place: number | null; workers: number } | null;
  job: Job;
  plan: Plan | null;
};

/** A block of a step, in the sheet's words. */
export type StepLine = {
  item: string;
  pieces: number;
  arrangement: string[];
  front: string;
  left: string;
  base: string;
};
/** `blocks` holds the pieces of each of its step's lines, as indices of the container's placements. */
export type Wall = { title: string; span: string; blocks: number[][] };
/** One wall, or several alike. */
export type Step = { title: string; span: string; count: string; lines: StepLine[]; walls: Wall[] };
export type Steps = { steps: Step[]; items: Record<string, { letter: string; handling: string[] }> };
