/** The parts of the top bar that every page has. */

import { html } from "htm/preact";
import { account, canEdit, returnPath } from "../state/account.js";
import { saveBeforeLeaving } from "../state/leaving.js";
import { isCatalog } from "../state/load.js";
import { Menu } from "./controls/menu.js";
import { LOGO } from "./logo.js";
import { ThemeSwitch } from "./theme-switch.js";

const SECTIONS = [
  { label: "Loads", href: "/loads/" },
  { label: "Containers", href: "/containers/" },
  { label: "Catalogs", href: "/catalogs/" },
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
  return html`<${Link} href="/" class="brand" title="Start a new load"><img src=${LOGO} alt="" width="24" height="24" /><span>Packweb</span><//>`;
}

export function Sections() {
  const isOpen = (/** @type {string} */ href) => href === (isCatalog.value ? "/catalogs/" : location.pathname);
  return html`<nav class="sections" aria-label="Sections">
    ${SECTIONS.map(({ label, href }) => html`<${Link} href=${href} aria-current=${isOpen(href) ? "page" : undefined}>${label}<//>`)}
  </nav>`;
}

function MemberEntries() {
  const { user, workspace, workspaces } = account.value;
  return html`
    <p class="who"><strong>${user?.email}</strong>${workspace && html`<small>${workspace.name} · ${workspace.role}</small>`}</p>
    <${Link} class="entry" href="/account/">Account and API keys<//>
    <${Link} class="entry" href="/team/">${workspaces.length > 1 ? "Team and workspaces" : "Team"}<//>
    <${Link} class="entry" href="/accounts/logout/">Sign out<//>`;
}

function VisitorEntries() {
  return html`
    <${SignUp} class="entry"><strong>Sign up</strong><small>Keeps what you have made, on every device</small><//>
    <${Link} class="entry" href="/accounts/login/" comesBack>Sign in<//>`;
}

export function Account() {
  const { user, workspace } = account.value;
  return html`<div class="account">
    ${!canEdit.value && html`<span class="badge" title="You are a viewer in ${workspace?.name}">View only</span>`}
    ${!user && html`<${Link} class="button quiet wide-only" href="/accounts/login/" comesBack>Sign in<//>`}
    <${SignUp} class="button wide-only">Sign up<//>
    <${Menu} label="Menu" icon=${user ? "person" : "menu"}>
      <div class="menu-sections">${SECTIONS.map(({ label, href }) => html`<${Link} class="entry" href=${href}>${label}<//>`)}</div>
      <${user ? MemberEntries : VisitorEntries} />
      <div class="menu-setting" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}><${ThemeSwitch} /></div>
    <//>
  </div>`;
}
