/** Reads and changes plain data by the paths that the server's errors use, such as "items[3].length". */

/** @param {string} path */
function steps(path) {
  return path.match(/[^.[\]]+/g) ?? [];
}

/** @param {unknown} value @returns {value is Record<string, unknown>} */
export function isRecord(value) {
  return typeof value === "object" && value !== null;
}

/** @param {unknown} data @param {string} path @returns {unknown} */
export function valueAt(data, path) {
  let value = data;
  for (const step of steps(path)) value = isRecord(value) ? value[step] : undefined;
  return value;
}

/** @param {unknown} data @param {string[]} path @param {unknown} value @returns {unknown} */
function replaced(data, [step, ...rest], value) {
  if (step === undefined) return value;
  if (Array.isArray(data)) return Object.assign([...data], { [step]: replaced(data[Number(step)], rest, value) ?? {} });
  const copy = isRecord(data) ? { ...data } : {};
  copy[step] = replaced(copy[step], rest, value);
  if (copy[step] === undefined) delete copy[step];
  return Object.keys(copy).length ? copy : undefined;
}

/**
 * A copy with one value changed. `undefined` removes it, and with it any object that is left empty.
 * @template T @param {T} data @param {string} path @param {unknown} value @returns {T}
 */
export function withValue(data, path, value) {
  return /** @type {T} */ (replaced(data, steps(path), value));
}

/** @param {unknown} a @param {unknown} b @returns {boolean} */
export function sameData(a, b) {
  if (a === b) return true;
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], b[key]));
}
