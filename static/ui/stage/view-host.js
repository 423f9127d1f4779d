/** @import { Signal } from "@preact/signals" */
/** @import { Reports, Viewer } from "../../viewer/viewer.js" */
import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";

/**
 * Keeps a 3D view for as long as it is on the page. three.js is most of the page's weight, so nothing waits for it:
 * `viewer` is `undefined` until it has arrived, and `null` if it cannot draw here.
 * @param {{viewer: Signal<Viewer | null | undefined>, reports: Reports}} props
 */
export function ViewHost({ viewer, reports }) {
  const host = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    let isOpen = true;
    import("../../viewer/viewer.js")
      .then(({ Viewer }) => isOpen && host.current && new Viewer(host.current, reports))
      .catch((error) => console.warn(error))
      .then((opened) => {
        if (isOpen) viewer.value = opened || null;
      });
    return () => {
      isOpen = false;
      const opened = viewer.peek();
      viewer.value = undefined;
      opened?.close();
    };
  }, []);
  return html`<div class="view-host" ref=${host} />`;
}
