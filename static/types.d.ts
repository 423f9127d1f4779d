/** The page's own types. Those of job and plan are generated from the format, and passed on from here. */
import type * as Format from "./format/types.js";
import type { Container, Item, Job, PalletType, Rules, Transport, Units } from "./format/types.js";
import type { Build } from "./pallets/builds.js";

export type * from "./format/types.js";

/** A figure's own units, and those to show it in where the page has switched since planning. */
export type ShownUnits = Units & { shown?: Units };

export type Size<N = number> = { length: N; width: N; height: N };
export type Box = Size & { x: number; y: number; z: number };

/** A number, or the text that was typed where one belongs. */
export type Typed = number | string;
export type DraftItem = Partial<Item<Typed>> & { id: string };

/** A job being edited: any value may still be missing or wrong. */
export type Draft = {
  units: Units;
  containers: Container<Typed>[];
  items: DraftItem[];
  pallets?: PalletType<Typed>[];
  rules?: Rules<Typed>;
  transport?: Transport<Typed>;
  held_orders?: Format.HeldOrder[];
  options?: Omit<Format.Options<Typed>, "time_limit"> & { time_limit?: number };
};

/** A mistake in the draft, at the path of its field. */
export type Problem = Omit<Format.Problem, "field"> & { field: string };

/** The plan or one of its alternatives, as it is on show. */
export type Arrangement = Omit<Format.Layout, "pallets" | "verdict"> & {
  verdict?: Format.Verdict;
  edited?: boolean;
  /** Until the checker has answered an edit, summaries and faults are those from before it. */
  checking?: boolean;
  faults?: Format.Fault[];
  pallets?: Build[];
};
export type Plan = Arrangement & {
  /** A plan that was edited by hand may have none. */
  search?: Format.Search;
  stock?: Format.StockChoice[];
  alternatives?: Arrangement[];
};

export type Trace = {
  method?: string;
  fill?: number;
  temperature?: number;
  cost?: number | null;
  orders?: number;
  orders_planned?: number;
};
/** A trace at one moment, with the size of the last container's load once nothing is left over. */
export type TracePoint = Trace & { seconds: number; price?: number; length?: number; height?: number };
export type Run = {
  id: string;
  status: "queued" | "compiling" | "running" | "done" | "stopped" | "failed";
  progress: { seconds?: number; share?: number; trace?: Trace } | null;
  error: string | null;
  /** From which the page words `error`. A run of an earlier release has none. */
  error_fact?: import("./messages/index.js").Fact;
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
/** A means of securing in the sheet's words. `means` indexes the container's `securing`, and `after` the step's walls. */
export type StepSecuring = { number: number; kind: string; text: string; means: number[]; after?: number };
/** One wall, or several alike. */
export type Step = {
  title: string;
  span: string;
  count: string;
  lines: StepLine[];
  walls: Wall[];
  /** What goes in before its first wall, and what after its walls. */
  before?: StepSecuring[];
  securing?: StepSecuring[];
  /** Whether it was loaded before the plan was made. */
  aboard?: boolean;
};
export type Steps = { steps: Step[]; items: Record<string, { letter: string; handling: string[] }> };
