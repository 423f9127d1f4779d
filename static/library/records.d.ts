/** What the API stores. docs/api.md describes each. */
import type { Container, Item, Units } from "../types.js";

export type Page<Row> = { count: number; next: string | null; results: Row[] };

export type Outcome = {
  placed: number;
  unplaced: number;
  containers: { name: string; count: number }[];
  fill: number;
  faults: number;
  edited: boolean;
  /** The tone and the code of the plan's verdict. A plan that an earlier release stored has neither. */
  tone?: "good" | "warn" | "bad";
  verdict?: string;
};

export type LoadSummary = {
  id: string;
  workspace: string;
  name: string;
  revision: number;
  latest_run: string | null;
  current_plan: string | null;
  outcome: Outcome | null;
  customer: string;
  booking: string;
  out_of_date: boolean;
  thumbnail: string | null;
  shared: boolean;
  loading: { share: number; replanned: boolean } | null;
  updated_by: string | null;
  updated_at: string;
};
export type SavedLoad = LoadSummary & { job: object };

export type SavedContainer = { id: string; builtin: boolean; units: Units; spec: Container };

export type Catalog = { id: string; name: string; units: Units; article_count: number };
export type ArticleItem = Omit<Item, "id" | "quantity">;
export type Article = { id: string; catalog: string; code: string; units: Units; item: ArticleItem };
/** An article with what it takes to put it into a load. */
export type Match = { code: string; catalog: string; units: Units; item: ArticleItem };

export type LinkChoices = { shows_costs: boolean; shows_papers: boolean; records_loading: boolean; language: string };
export type Share = LinkChoices & {
  id: string;
  /** Null for a viewer, if the link records loading. */
  url: string | null;
  expires_at: string | null;
  state: "live" | "expired" | "revoked";
};

type TickedContainer = { container: number; steps: number[]; step_count: number; loaded_pieces: number };
export type Loading = {
  planned_at: string | null;
  container_count: number;
  pieces: number;
  loaded_pieces: number;
  containers: (TickedContainer & { pieces: number; number: string; seal: string; order?: string })[];
  earlier: TickedContainer[];
  updated_at: string | null;
  now: string;
};
