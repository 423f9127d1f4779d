import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { afterOutage, messageOf } from "../../state/api.js";

const AT_REST = { isWaiting: false, failure: "" };

/** For a button that asks the server: whether the answer is awaited, and why the last request failed. */
export function useAttempt() {
  const [state, setState] = useState(AT_REST);
  const attempt = async (/** @type {() => Promise<unknown>} */ action) => {
    setState({ isWaiting: true, failure: "" });
    try {
      await action();
      setState(AT_REST);
    } catch (error) {
      const failed = { isWaiting: false, failure: messageOf(error) };
      setState(failed);
      afterOutage(error, () => setState((now) => (now === failed ? AT_REST : now)));
    }
  };
  return { ...state, attempt };
}

/** @param {{message?: string}} props */
export function Failure({ message }) {
  return message && html`<p class="failure" role="alert">${message}</p>`;
}
