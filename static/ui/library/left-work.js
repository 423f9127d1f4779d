/** @import { KeptWork } from "../../state/unsaved-work.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { moment, UNTITLED } from "../../library/wording.js";
import { forgetWork, isOwnWork, leftWork } from "../../state/unsaved-work.js";

/** Edits that never reached the server. They come back when their load is opened in this browser. */
export function LeftWork() {
  const [left, setLeft] = useState(/** @type {KeptWork[]} */ ([]));
  const look = () => void leftWork().then((all) => setLeft(all.filter(isOwnWork)));
  useEffect(look, []);
  return left.map(({ key, load, draft, time }) => {
    const discard = () => {
      forgetWork(key);
      look();
    };
    return html`<p class="caution left-work" key=${key}>
      <span>Your edits to “${draft.current.name || UNTITLED}” of ${moment(time)} may not have been saved.</span>
      <a href=${load ? `/loads/${load}/` : "/"}>Open them</a>
      <button type="button" class="link danger" onClick=${discard}>Discard them</button>
    </p>`;
  });
}
