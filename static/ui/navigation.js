/** The parts of the top bar that every page has. */

import { html } from "htm/preact";
import { sentence } from "../messages/index.js";
import { account, canEdit, returnPath } from "../state/account.js";
import { saveBeforeLeaving } from "../state/leaving.js";
import { isCatalog } from "../state/load.js";
import { Menu } from "./controls/menu.js";
import { LanguageSwitch } from "./language-switch.js";
import { LOGO } from "./logo.js";
import { ThemeSwitch } from "./theme-switch.js";

const SECTIONS = [
  { label: sentence("menu_loads"), href: "/loads/" },
  { label: sentence("menu_containers"), href: "/containers/" },
  { label: sentence("menu_catalogs"), href: "/catalogs/" },
];

/** Leaves once the page's work is stored, so that the next page finds it.
 * @param {() => string} address Worked out afterwards, since a new load only then has its own. */
const afterSaving = (address) => async (/** @type {MouseEvent} */ event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  await saveBeforeLeaving();
  location.assign(address());
};

/** A link that waits for saving. With `comesBack`, the page it leads to returns here.
 * @param {{href: string, comesBack?: boolean} & Record<string, unknown>} props */
export function Link({ href, comesBack, ...attributes }) {
  const address = () =>
    comesBack
      ? `${href}?${new URLSearchParams({ next: (location.pathname === "/" && returnPath.value) || location.pathname })}`
      : href;
  return html`<a href=${address()} onClick=${afterSaving(address)} ...${attributes} />`;
}

/** @param {Record<string, unknown>} attributes */
export function SignUp(attributes) {
  const { user, signup_open } = account.value;
  return !user && signup_open && html`<${Link} href="/accounts/signup/" comesBack ...${attributes} />`;
}

export function Brand() {
  return html`<${Link} href="/" class="brand" title=${sentence("menu_start_a_new_load")}><img src=${LOGO} alt="" width="24" height="24" /><span>Packweb</span><//>`;
}

export function Sections() {
  const isOpen = (/** @type {string} */ href) => href === (isCatalog.value ? "/catalogs/" : location.pathname);
  return html`<nav class="sections" aria-label=${sentence("menu_sections")}>
    ${SECTIONS.map(({ label, href }) => html`<${Link} href=${href} aria-current=${isOpen(href) ? "page" : undefined}>${label}<//>`)}
  </nav>`;
}

function MemberEntries() {
  const { user, workspace, workspaces } = account.value;
  return html`
    <p class="who"><strong>${user?.email}</strong>${workspace && html`<small>${workspace.name} · ${sentence("menu_role", { role: workspace.role })}</small>`}</p>
    <${Link} class="entry" href="/account/">${sentence("menu_account_and_api_keys")}<//>
    <${Link} class="entry" href="/team/">${workspaces.length > 1 ? sentence("menu_team_and_workspaces") : sentence("menu_team")}<//>
    <${Link} class="entry" href="/accounts/logout/">${sentence("menu_sign_out")}<//>`;
}

function VisitorEntries() {
  return html`
    <${SignUp} class="entry"><strong>${sentence("menu_sign_up")}</strong><small>${sentence("menu_keeps_what_you_have")}</small><//>
    <${Link} class="entry" href="/accounts/login/" comesBack>${sentence("menu_sign_in")}<//>`;
}

export function Account() {
  const { user, workspace } = account.value;
  return html`<div class="account">
    ${!canEdit.value && html`<span class="badge" title=${sentence("menu_viewer_in", { name: workspace?.name })}>${sentence("menu_view_only")}</span>`}
    ${!user && html`<${Link} class="button quiet wide-only" href="/accounts/login/" comesBack>${sentence("menu_sign_in")}<//>`}
    <${SignUp} class="button wide-only">${sentence("menu_sign_up")}<//>
    <${Menu} label=${sentence("menu_menu")} icon=${user ? "person" : "menu"}>
      <div class="menu-sections">${SECTIONS.map(({ label, href }) => html`<${Link} class="entry" href=${href}>${label}<//>`)}</div>
      <${user ? MemberEntries : VisitorEntries} />
      <div class="menu-setting" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}><${ThemeSwitch} /><${LanguageSwitch} /></div>
    <//>
  </div>`;
}
