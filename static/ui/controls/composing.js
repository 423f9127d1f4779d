/** The key code of a press that an input method has taken. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Whether a key belongs to the composing of Chinese, Japanese or Korean text. Safari ends the composition before it
 * reports the Enter that confirms it, so there only the key code tells. @param {KeyboardEvent} event */
export function isComposing(event) {
  return event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD;
}
