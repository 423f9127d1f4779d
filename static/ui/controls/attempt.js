import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../state/api.js";

/** For a button that asks the server: whether the answer is awaited, and why the last request failed. */
export function useAttempt() {
  const [state, setState] = useState({ isWaiting: false, failure: "" });
  const attempt = async (/** @type {() => Promise<unknown>} */ action) => {
    setState({ isWaiting: true, failure: "" });
    const failure = await action().then(() => "", messageOf);
    setState({ isWaiting: false, failure });
  };
  return { ...state, attempt };
}

/** @param {{message?: string}} props */
export function Failure({ message }) {
  return message && html`<p class="failure" role="alert">${message}</p>`;
}
