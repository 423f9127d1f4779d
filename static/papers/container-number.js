/** Checks a container's number as loads/container_numbers.py does, for a page that has no server to ask. */

const ISO_NUMBER = /^[A-Z]{3}[UJZ][0-9]{7}$/;
/** Each character at its value. The letters skip the multiples of 11. */
const VALUES = "0123456789A_BCDEFGHIJK_LMNOPQRSTU_VWXYZ";

/** @param {string} number */
function checkDigit(number) {
  const values = [...number.slice(0, 10)].map((character, place) => VALUES.indexOf(character) << place);
  return (values.reduce((sum, value) => sum + value) % 11) % 10;
}

/** @param {string} typed @param {string | null} [kind] The equipment's.
 * @returns {{code: string, params: Record<string, string>} | null} */
export function numberProblem(typed, kind) {
  const mark = typed.normalize("NFKC").trim();
  const number = mark.replace(/[\s./[\]-]/g, "").toUpperCase();
  if (!ISO_NUMBER.test(number)) return mark && kind === "sea" ? { code: "container_number_form", params: {} } : null;
  return checkDigit(number) === Number(number[10])
    ? null
    : { code: "container_number_check_digit", params: { number } };
}
