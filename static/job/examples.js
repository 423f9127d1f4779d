/** @import { Container, DraftItem, PalletType } from "../types.js" */

/** @typedef {{name: string, about: string, equipment: (Partial<Container> & {id: string})[], items: DraftItem[], pallets?: PalletType[]}} Example */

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
    equipment: [{ id: "40HC", count: 1 }],
    items: [
      item("A", "Large carton", [850, 440, 310], 300, 18, { rotation: "upright" }),
      item("B", "Flat carton", [855, 390, 195], 430, 9, { rotation: "any" }),
    ],
  },
  {
    name: "Mixed export",
    about: "Crates, drums and cartons, in balance",
    equipment: [{ id: "40DV" }],
    items: [
      item("A", "Pump crate", [1400, 1100, 1150], 6, 620, { floor_only: true }),
      item("B", "Spare parts", [600, 400, 400], 120, 22),
      item("C", "Filters", [500, 380, 300], 150, 9, { rotation: "any" }),
      item("D", "Oil drum, 200 l", [585, 585, 880], 12, 190, { shape: "cylinder", floor_only: true }),
      item("E", "Valves on pallet", [1200, 800, 1100], 6, 410),
      item("F", "Hose sets", [780, 580, 380], 48, 19),
      item("G", "Control panel", [800, 600, 450], 6, 35, { no_top: true }),
      item("H", "Gaskets", [400, 300, 250], 90, 8, { rotation: "any" }),
    ],
  },
  {
    name: "Three-stop trailer",
    about: "Pallets in drop order, within axle limits",
    equipment: [{ id: "CURTAIN", count: 1 }],
    items: [
      item("A", "Lyon, drinks", [1200, 800, 1450], 8, 720, { stop: 1, no_top: true }),
      item("B", "Valence, paper", [1200, 1000, 1900], 6, 540, { stop: 2, no_top: true }),
      item("C", "Valence, tiles", [1200, 800, 900], 4, 880, { stop: 2, no_top: true }),
      item("D", "Marseille, tins", [1200, 800, 1200], 12, 450, { stop: 3, max_layers_above: 1 }),
    ],
  },
  {
    name: "Cartons on pallets",
    about: "Stacked on EUR pallets, then into a trailer",
    equipment: [{ id: "CURTAIN" }],
    pallets: [
      {
        id: "EUR",
        name: "EUR pallet",
        length: 1200,
        width: 800,
        deck_height: 144,
        tare: 25,
        max_height: 1800,
        max_weight: 1000,
        mixed: true,
      },
    ],
    items: [
      item("A", "Olive oil", [400, 300, 270], 500, 14, { pallet: "EUR" }),
      item("B", "Pasta", [380, 250, 200], 600, 6, { pallet: "EUR" }),
      item("C", "Biscuits", [600, 400, 400], 70, 8, { pallet: "EUR" }),
      item("D", "Display stand", [1800, 700, 900], 2, 60),
    ],
  },
  {
    name: "Furniture order",
    about: "The cheapest mix of three container types",
    equipment: [
      { id: "20DV", cost: 1650 },
      { id: "40DV", cost: 2700 },
      { id: "40HC", cost: 2850 },
    ],
    items: [
      item("A", "Sofa", [2100, 920, 760], 36, 58),
      item("B", "Armchair", [900, 850, 780], 60, 27),
      item("C", "Table, flat pack", [1650, 950, 160], 90, 41, { rotation: "any" }),
      item("D", "Chairs, pair", [580, 540, 950], 120, 14),
      item("E", "Lamp", [380, 380, 560], 160, 4, { rotation: "any" }),
    ],
  },
];
