import { useEffect, useState } from "preact/hooks";
import { messageOf, request } from "../../state/api.js";

/**
 * What the API answers at a path. The last answer stays on show until the next is there.
 * @template T @param {string} path @returns {{answer?: T, failure?: string, refresh: () => void}}
 */
export function useFetched(path) {
  const [state, setState] = useState(/** @type {{answer?: T, failure?: string}} */ ({}));
  const [round, setRound] = useState(0);
  useEffect(() => {
    let isWanted = true;
    /** @type {Promise<T>} */ (request("GET", path)).then(
      (answer) => isWanted && setState({ answer }),
      (error) => isWanted && setState(({ answer }) => ({ answer, failure: messageOf(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [path, round]);
  const refresh = () => setRound((last) => last + 1);
  useEffect(() => {
    // The Back button may bring the page back just as it was left.
    const onShow = (/** @type {PageTransitionEvent} */ event) => event.persisted && refresh();
    addEventListener("pageshow", onShow);
    return () => removeEventListener("pageshow", onShow);
  }, []);
  return { ...state, refresh };
}
