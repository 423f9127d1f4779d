/** @import { ComponentChildren } from "preact" */
/** @import { Picture } from "../../plan/picture.js" */
/** @import { Viewer } from "../../viewer/viewer.js" */
import { signal, useSignal } from "@preact/signals";
import { html } from "htm/preact";
import { useEffect, useMemo } from "preact/hooks";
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
