/** @import { Unit } from "../job/units.js" */

/** What a column can be headed, best first: of "Cartons" and "Qty", the cartons are what is loaded. */
const HEADINGS = {
  name: [
    "name|description|item name|product name|item description|description of goods|bezeichnung|designation|descripcion",
    "item|product|goods|cargo|article|artikel|producto|produit",
    "id|sku|code",
  ],
  length: ["length|len|l|lange|laenge|longueur|largo|lunghezza", "depth|d"],
  width: ["width|wid|w|breite|b|largeur|ancho|larghezza"],
  height: ["height|ht|h|hohe|hoehe|hauteur|alto|altezza"],
  quantity: [
    "cartons|ctns|packages|pkgs|colli|colis|pallets|no of cartons|no of packages",
    "quantity|qty|count|pieces|pcs|units|anzahl|menge|quantite|cantidad|quantita",
  ],
  weight: ["gross weight|gross|gw|g w|bruttogewicht", "weight|wt|mass|gewicht|poids|peso", "net weight|nw|n w"],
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
  ref: ["reference|ref|marks|order|order no|po", "id|sku|code"],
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

/** "Gross weight each (kg)" is "gross weight" in kg. @param {string} heading */
export function readHeading(heading) {
  const plain = heading.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = (plain.match(/[\p{L}\d]+/gu) ?? []).filter(
    (word) => !/^(each|per|unit|piece|pc|ctn|carton)$/.test(word),
  );
  const unit = unitNamed(words.at(-1) ?? "");
  if (unit) words.pop();
  if (unit && words.at(-1) === "in") words.pop();
  return { name: words.join(" ") || (unit === "kg" || unit === "lb" ? "weight" : ""), unit };
}

/** The item field that each heading stands for, or "" for none. @param {string[]} headings */
export function keysOfHeadings(headings) {
  const names = headings.map((heading) => readHeading(heading).name);
  const keys = headings.map(() => "");
  for (const [key, ranks] of Object.entries(HEADINGS)) {
    const column = ranks
      .map((rank) => names.findIndex((name, index) => !keys[index] && rank.split("|").includes(name)))
      .find((index) => index >= 0);
    if (column !== undefined) keys[column] = key;
  }
  return keys;
}
