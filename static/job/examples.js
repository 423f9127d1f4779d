/** @import { Container, DraftItem, PalletType } from "../types.js" */
import { sentence } from "../messages/index.js";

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
    name: sentence("example_cartons"),
    about: sentence("example_two_carton_sizes_in_a_40"),
    equipment: [{ id: "40HC", count: 1 }],
    items: [
      item("A", sentence("example_large_carton"), [850, 440, 310], 300, 18, { rotation: "upright" }),
      item("B", sentence("example_flat_carton"), [855, 390, 195], 430, 9, { rotation: "any" }),
    ],
  },
  {
    name: sentence("example_mixed_export"),
    about: sentence("example_crates_drums_and_cartons"),
    equipment: [{ id: "40DV" }],
    items: [
      item("A", sentence("example_pump_crate"), [1400, 1100, 1150], 6, 620, { floor_only: true }),
      item("B", sentence("example_spare_parts"), [600, 400, 400], 120, 22),
      item("C", sentence("example_filters"), [500, 380, 300], 150, 9, { rotation: "any" }),
      item("D", sentence("example_oil_drum_200_l"), [585, 585, 880], 12, 190, { shape: "cylinder", floor_only: true }),
      item("E", sentence("example_valves_on_pallet"), [1200, 800, 1100], 6, 410),
      item("F", sentence("example_hose_sets"), [780, 580, 380], 48, 19),
      item("G", sentence("example_control_panel"), [800, 600, 450], 6, 35, { no_top: true }),
      item("H", sentence("example_gaskets"), [400, 300, 250], 90, 8, { rotation: "any" }),
    ],
  },
  {
    name: sentence("example_three_stop_trailer"),
    about: sentence("example_pallets_in_drop_order"),
    equipment: [{ id: "CURTAIN", count: 1 }],
    items: [
      item("A", sentence("example_lyon_drinks"), [1200, 800, 1450], 8, 720, { stop: 1, no_top: true }),
      item("B", sentence("example_valence_paper"), [1200, 1000, 1900], 6, 540, { stop: 2, no_top: true }),
      item("C", sentence("example_valence_tiles"), [1200, 800, 900], 4, 880, { stop: 2, no_top: true }),
      item("D", sentence("example_marseille_tins"), [1200, 800, 1200], 12, 450, { stop: 3, max_layers_above: 1 }),
    ],
  },
  {
    name: sentence("example_cartons_on_pallets"),
    about: sentence("example_stacked_on_eur_pallets"),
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
      item("A", sentence("example_olive_oil"), [400, 300, 270], 500, 14, { pallet: "EUR" }),
      item("B", sentence("example_pasta"), [380, 250, 200], 600, 6, { pallet: "EUR" }),
      item("C", sentence("example_biscuits"), [600, 400, 400], 70, 8, { pallet: "EUR" }),
      item("D", sentence("example_display_stand"), [1800, 700, 900], 2, 60),
    ],
  },
  {
    name: sentence("example_furniture_order"),
    about: sentence("example_the_cheapest_mix_of_three"),
    equipment: [
      { id: "20DV", cost: 1650 },
      { id: "40DV", cost: 2700 },
      { id: "40HC", cost: 2850 },
    ],
    items: [
      item("A", sentence("example_sofa"), [2100, 920, 760], 36, 58),
      item("B", sentence("example_armchair"), [900, 850, 780], 60, 27),
      item("C", sentence("example_table_flat_pack"), [1650, 950, 160], 90, 41, { rotation: "any" }),
      item("D", sentence("example_chairs_pair"), [580, 540, 950], 120, 14),
      item("E", sentence("example_lamp"), [380, 380, 560], 160, 4, { rotation: "any" }),
    ],
  },
];
