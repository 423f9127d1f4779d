/** @import { Container, Typed, Units } from "../../types.js" */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { drawable } from "../../plan/picture.js";
import { isDark } from "../../state/theme.js";
import { SmallView } from "./small-view.js";

/** An empty container, which follows its fields as they are typed. @param {{container: Container<Typed>, units: Units}} props */
export function ContainerPicture({ container: typed, units }) {
  const container = drawable(typed);
  const shown = container ? [{ index: 0, container }] : [];
  return html`<${SmallView} picture=${{ shown, units, items: new Map(), bands: new Map(), isDark: isDark.value }}>
    ${!container && html`<p class="no-view">${sentence("view_give_its_length_width")}</p>`}
  <//>`;
}
