/** The rows of the table of orders. */
/** @import { Arrangement, Container, Job, PlannedOrder, Unplaced } from "../types.js" */
import { mixOf } from "../plan/mix.js";

/**
 * @typedef {PlannedOrder & {
 *   state: "packed" | "partly" | "not_packed" | "held" | "fault",
 *   sizes: {type: Container, count: number}[],
 *   hold?: string,
 *   lines: Unplaced[],
 * }} OrderRow `hold` is the reason for one, and `lines` are the pieces left over.
 */

/** @param {Job} job @param {Arrangement} plan @returns {OrderRow[]} */
export function orderRows(job, { orders = [], containers, unplaced, faults = [] }) {
  const holds = new Map(job.held_orders?.map(({ order, reason }) => [order, reason]));
  const faulty = new Set(faults.map(({ container }) => container));
  /** @param {PlannedOrder} order @returns {OrderRow["state"]} */
  const stateOf = ({ order, containers: own, left, pieces }) => {
    if (own.some((index) => faulty.has(index))) return "fault";
    if (holds.has(order)) return "held";
    if (!left) return "packed";
    return pieces ? "partly" : "not_packed";
  };
  return orders.map((order) => ({
    ...order,
    state: stateOf(order),
    sizes: mixOf(
      job,
      order.containers.map((index) => containers[index]),
    ),
    hold: holds.get(order.order),
    lines: order.unplaced.map((index) => unplaced[index]).filter((line) => line.quantity),
  }));
}

/** @param {OrderRow[]} rows @param {{words: string, onlyOpen: boolean}} filter */
export function matching(rows, { words, onlyOpen }) {
  const wanted = words.trim().toLowerCase();
  return rows.filter(({ order, state }) => order.toLowerCase().includes(wanted) && !(onlyOpen && state === "packed"));
}
