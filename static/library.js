/** The pages of saved loads, containers and catalogs. */
import { html, render } from "htm/preact";
import { sentence } from "./messages/index.js";
import { fetchAccount } from "./state/account.js";
import { messageOf } from "./state/api.js";
import { fetchEquipment } from "./state/equipment.js";
import { openCatalog } from "./state/library/articles.js";
import { CatalogPage } from "./ui/library/catalog.js";
import { CatalogsPage } from "./ui/library/catalogs.js";
import { ContainersPage } from "./ui/library/containers.js";
import { LoadsPage } from "./ui/library/loads.js";
import { Account, Brand, Sections } from "./ui/navigation.js";

const root = /** @type {HTMLElement} */ (document.getElementById("library"));

async function pageAtAddress() {
  const [, section, id] = location.pathname.split("/");
  if (section === "containers") return fetchEquipment().then(() => ContainersPage);
  if (section === "catalogs" && id) return openCatalog(id).then(() => CatalogPage);
  return section === "catalogs" ? CatalogsPage : LoadsPage;
}

const page = await Promise.all([pageAtAddress(), fetchAccount()]).then(
  ([Page]) => html`<${Page} />`,
  (error) =>
    html`<main><p class="opening" role="alert">${messageOf(error)} <a href=${location.href}>${sentence("opening_try_again")}</a></p></main>`,
);
root.replaceChildren();
render(html`<header class="top-bar"><${Brand} /><${Sections} /><${Account} /></header>${page}`, root);
