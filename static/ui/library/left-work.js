/** @import { KeptWork } from "../../state/unsaved-work.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { UNTITLED } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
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
      <span>${sentence("loads_left_work", { name: draft.current.name || UNTITLED, time: moment(time) })}</span>
      <a href=${load ? `/loads/${load}/` : "/"}>${sentence("loads_open_them")}</a>
      <button type="button" class="link danger" onClick=${discard}>${sentence("loads_discard_them")}</button>
    </p>`;
  });
}
