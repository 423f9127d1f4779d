/** What a link shows only if its maker chose so. */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { fileAddress, refresh, shared } from "../../state/shared.js";

const FIELDS = /** @type {const} */ ([
  ["customer", sentence("link_customer")],
  ["booking", sentence("link_booking")],
  ["shipper", sentence("link_shipper")],
  ["notes", sentence("link_notes")],
]);
const PAPERS = [
  ["packing-list.pdf", "papers_packing_list"],
  ["vgm.pdf", "papers_vgm"],
  ["labels.pdf", "papers_labels"],
];

export function Details() {
  const details = shared.value?.details;
  const given = FIELDS.filter(([field]) => details?.[field]);
  if (!given.length) return null;
  return html`<dl class="link-details">
    ${given.map(([field, label]) => html`<div class=${field}><dt>${label}</dt><dd dir="auto">${details?.[field]}</dd></div>`)}
  </dl>`;
}

export function DetailsAndPapers() {
  if (!shared.value?.shows_papers) return null;
  return html`<section class="link-papers" aria-label=${sentence("link_details")}>
    <${Details} />
    <p>${PAPERS.map(([name, label]) => html`<a class="button" href=${fileAddress(name)} onClick=${refresh}>${sentence(label)}</a>`)}</p>
  </section>`;
}
