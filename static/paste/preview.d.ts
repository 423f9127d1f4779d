/** What POST /api/v1/imports/ answers. docs/api.md describes it. */
import type { Fact } from "../messages/index.js";

export type Option = [name: string, value: string];

export interface Answer {
  label: string;
  fact: Fact;
  options: Option[];
}

export interface Question {
  text: string;
  fact: Fact;
  option: string;
  answers: Answer[];
}

export interface Sums {
  pieces: number | null;
  weight: number | null;
  volume: number | null;
}

export interface PreviewRow {
  number: number;
  cells: string[];
  skipped: { kind: string; reason: string; fact: Fact; column: number | null } | null;
  /** The line of running text that the row was made from. */
  line: string | null;
  /** The rules that were read from that line. */
  rules_fact: Fact | null;
}

export interface PreviewTable {
  sheet: string;
  header_row: number | null;
  is_prose: boolean;
  is_coded: boolean;
  columns: {
    key: string;
    letter: string;
    heading: string;
    heading_fact: Fact | null;
    role: string | null;
    is_empty: boolean;
  }[];
  rows: PreviewRow[];
  more_rows: number;
}

/** What a list's column of orders holds. */
export interface ListOrders {
  heading: string;
  count: number;
  are_parcels: boolean;
  is_apart: boolean;
  held: { order: string; fact: Fact }[];
}

export interface Preview {
  orders?: ListOrders;
  job: { items: object[]; containers?: object[] } | null;
  questions: Question[];
  notes: { text: string; fact: Fact; is_warning: boolean; answers: Answer[] }[];
  totals: Sums & { items: number };
  stated: Sums;
  sheets: { name: string; rows: number; is_read: boolean; is_hidden: boolean }[];
  tables: PreviewTable[];
  units: { length: string; weight: string } | null;
  roles: Record<string, string>;
  /** Of a text file that is not Unicode, or whose encoding was chosen. */
  encoding: string | null;
}
