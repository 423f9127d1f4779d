/** @import { ComponentChildren } from "preact" */
/** @import { Container, Typed, Units } from "../../types.js" */
/** @import { Picture } from "../../plan/picture.js" */
/** @import { Viewer } from "../../viewer/viewer.js" */
import { signal, useSignal } from "@preact/signals";
import { html } from "htm/preact";
import { useEffect, useMemo } from "preact/hooks";
import { drawable } from "../../plan/picture.js";
import { isDark } from "../../state/theme.js";
import { FlatView } from "./flat-view.js";
import { ViewHost } from "./view-host.js";

/** A view that stands apart from the plan on show. @param {{picture: Picture, children?: ComponentChildren}} props */
export function SmallView({ picture, children }) {
  const viewer = useSignal(/** @type {Viewer | null | undefined} */ (undefined));
  const reports = useMemo(() => ({ pointed: signal(undefined), preset: signal("3D") }), []);
  useEffect(() => viewer.value?.show(picture), [viewer.value, picture]);
  return html`<div class="view container-picture">
    <${ViewHost} viewer=${viewer} reports=${reports} />
    ${viewer.value === null && html`<${FlatView} picture=${picture} />`}
    ${children}
  </div>`;
}

/** An empty container, which follows its fields as they are typed. @param {{container: Container<Typed>, units: Units}} props */
export function ContainerPicture({ container: typed, units }) {
  const container = drawable(typed);
  const shown = container ? [{ index: 0, container }] : [];
  return html`<${SmallView} picture=${{ shown, units, items: new Map(), bands: new Map(), isDark: isDark.value }}>
    ${!container && html`<p class="no-view">Give its length, width and height to see it.</p>`}
  <//>`;
}
