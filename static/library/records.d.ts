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

export type Share = {
  id: string;
  url: string;
  expires_at: string | null;
  shows_costs: boolean;
  state: "live" | "expired" | "revoked";
};
