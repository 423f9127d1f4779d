import { useEffect, useState } from "preact/hooks";
import { afterOutage, messageOf, request } from "../../state/api.js";

/**
 * What the API answers at a path. The last answer stays on show until the next is there.
 * @template T @param {string} path @returns {{answer?: T, failure?: string, refresh: () => void}}
 */
export function useFetched(path) {
  const [state, setState] = useState(/** @type {{answer?: T, failure?: string}} */ ({}));
  const [round, setRound] = useState(0);
  const refresh = () => setRound((last) => last + 1);
  useEffect(() => {
    let isWanted = true;
    /** @type {Promise<T>} */ (request("GET", path)).then(
      (answer) => isWanted && setState({ answer }),
      (error) => {
        if (isWanted) setState(({ answer }) => ({ answer, failure: messageOf(error) }));
        afterOutage(error, () => isWanted && refresh());
      },
    );
    return () => {
      isWanted = false;
    };
  }, [path, round]);
  useEffect(() => {
    // The Back button may bring the page back just as it was left.
    const onShow = (/** @type {PageTransitionEvent} */ event) => event.persisted && refresh();
    addEventListener("pageshow", onShow);
    return () => removeEventListener("pageshow", onShow);
  }, []);
  return { ...state, refresh };
}
