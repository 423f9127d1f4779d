/** @import { DraftItem } from "../types.js" */

/** @typedef {{name: string, about: string, equipment: string, count?: number, items: DraftItem[]}} Example */

/**
 * @param {string} id @param {string} name @param {number[]} size In mm.
 * @param {number | "max"} quantity @param {number} weight In kg.
 * @param {Partial<DraftItem>} [rules] @returns {DraftItem}
 */
function item(id, name, [length, width, height], quantity, weight, rules) {
  return { id, name, length, width, height, quantity, weight, ...rules };
}

/** @type {Example[]} */
export const EXAMPLES = [
  {
    name: "730 cartons",
    about: "Two carton sizes in a 40 ft high cube",
    equipment: "40HC",
    count: 1,
    items: [
      item("A", "Large carton", [850, 440, 310], 300, 18, { rotation: "upright" }),
      item("B", "Flat carton", [855, 390, 195], 430, 9, { rotation: "any" }),
    ],
  },
  {
    name: "Mixed export",
    about: "Crates, drums and cartons in a 20 ft",
    equipment: "20DV",
    items: [
      item("A", "Pump crate", [1400, 1100, 1150], 4, 620, { floor_only: true }),
      item("B", "Oil drum, 200 l", [585, 585, 880], 12, 190, { shape: "cylinder", floor_only: true }),
      item("C", "Spare parts", [600, 400, 400], 70, 22),
      item("D", "Filters", [500, 380, 300], 90, 7, { rotation: "any" }),
      item("E", "Control panel", [800, 600, 450], 4, 35, { no_top: true }),
    ],
  },
  {
    name: "Three-stop trailer",
    about: "Pallets in drop order, within axle limits",
    equipment: "CURTAIN",
    count: 1,
    items: [
      item("A", "Lyon, drinks", [1200, 800, 1450], 8, 720, { stop: 1, no_top: true }),
      item("B", "Valence, paper", [1200, 1000, 1900], 6, 540, { stop: 2, no_top: true }),
      item("C", "Valence, tiles", [1200, 800, 900], 4, 880, { stop: 2, no_top: true }),
      item("D", "Marseille, tins", [1200, 800, 1200], 12, 450, { stop: 3, max_layers_above: 1 }),
    ],
  },
  {
    name: "Furniture order",
    about: "Enough for several 40 ft containers",
    equipment: "40DV",
    items: [
      item("A", "Sofa", [2100, 920, 760], 36, 58),
      item("B", "Armchair", [900, 850, 780], 60, 27),
      item("C", "Table, flat pack", [1650, 950, 160], 90, 41, { rotation: "any" }),
      item("D", "Chairs, pair", [580, 540, 950], 120, 14),
      item("E", "Lamp", [380, 380, 560], 160, 4, { rotation: "any" }),
    ],
  },
];
