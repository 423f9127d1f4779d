/** @import { Unit } from "../job/units.js" */

/** What a column can be headed, best first: of "Cartons" and "Qty", the cartons are what is loaded. */
const HEADINGS = {
  name: [
    "name|description|item name|product name|item description|description of goods|bezeichnung|designation|descripcion",
    "item|product|goods|cargo|article|artikel|producto|produit",
    "id|sku|code|item no|item code|part no",
  ],
  length: ["length|len|l|lange|laenge|longueur|largo|lunghezza", "depth|d"],
  width: ["width|wid|w|breite|b|largeur|ancho|larghezza"],
  height: ["height|ht|h|hohe|hoehe|hauteur|alto|altezza"],
  quantity: [
    "cartons|ctns|ctn|carton qty|ctn qty|boxes|packages|pkgs|colli|colis|pallets|no of cartons|no of packages",
    "quantity|qty|qty pcs|quantity pcs|count|pieces|pcs|units|anzahl|menge|stuck|quantite|cantidad|quantita",
  ],
  weight: ["gross weight|gross|gw|g w|bruttogewicht", "weight|wt|mass|gewicht|poids|peso", "net weight|nw|n w"],
  line_weight: ["total gross weight|total weight|weight total|line weight|gesamtgewicht|poids total|peso total"],
  rotation: ["keep upright|upright|this side up|this way up"],
  no_top: ["do not stack|no stack|non stackable|not stackable|no top"],
  stackable: ["stackable|stapelbar|gerbable|apilable"],
  floor_only: ["floor only|floor"],
  fragile: ["fragile"],
  max_layers_above: ["layers on top|max layers above"],
  max_load: ["weight on top|max load"],
  gap: ["gap"],
  stop: ["stop|drop"],
  priority: ["priority"],
  group: ["group"],
  class: ["goods class|class"],
  ref: ["reference|ref|marks|order|order no|po", "id|sku|code|item no|item code|part no"],
};

/** @type {Record<string, Unit>} */
const UNIT_WORDS = {
  mm: "mm",
  cm: "cm",
  m: "m",
  in: "in",
  inch: "in",
  inches: "in",
  ft: "ft",
  feet: "ft",
  kg: "kg",
  kgs: "kg",
  g: "g",
  t: "t",
  lb: "lb",
  lbs: "lb",
};

/** @param {string} word @returns {Unit | undefined} */
export function unitNamed(word) {
  return Object.hasOwn(UNIT_WORDS, word.toLowerCase()) ? UNIT_WORDS[word.toLowerCase()] : undefined;
}

const EACH = /^(each|per|unit|piece|pc|ctn|carton)$/;

/** "Gross weight each (kg)" is "gross weight", for each, in kg. @param {string} heading */
export function readHeading(heading) {
  const plain = heading.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const all = plain.match(/[\p{L}\d]+/gu) ?? [];
  const words = all.filter((word) => !EACH.test(word));
  const isEach = words.length < all.length;
  const unit = unitNamed(words.at(-1) ?? "");
  if (unit) words.pop();
  if (unit && words.at(-1) === "in") words.pop();
  if ((unit === "kg" || unit === "lb") && ["", "total"].includes(words.join(" "))) words.push("weight");
  return { whole: all.join(" "), name: words.join(" "), isEach, unit };
}

/** The item field that each heading stands for, or "" for none. @param {string[]} headings */
export function keysOfHeadings(headings) {
  const read = headings.map(readHeading);
  const keys = headings.map(() => "");
  for (const [key, ranks] of Object.entries(HEADINGS)) {
    if (key === "line_weight" && keys.includes("weight")) continue;
    // "Weight per carton" is a weight, but "Qty per carton" is no quantity of cartons.
    const names = read.map(({ whole, name }) => (key === "quantity" ? whole : name));
    const column = ranks
      .map((rank) => names.findIndex((name, index) => !keys[index] && rank.split("|").includes(name)))
      .find((index) => index >= 0);
    if (column !== undefined) keys[column] = key;
  }
  return keys;
}
