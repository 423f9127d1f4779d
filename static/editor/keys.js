/** Names for key presses, such as "Mod+Shift+Z". Mod is Ctrl, or ⌘ on a Mac. */
import { sentence } from "../messages/index.js";

/** @param {{key: string, ctrlKey: boolean, metaKey: boolean, shiftKey: boolean, altKey: boolean}} press */
export function keyName({ key = "", ctrlKey, metaKey, shiftKey, altKey }) {
  const isLetter = /^\p{L}$/u.test(key);
  // Which signs and digits need Shift, Alt or AltGr differs from one keyboard to the next.
  const isSign = key.length === 1 && key !== " " && !isLetter;
  const held = [
    (metaKey || (ctrlKey && !(isSign && altKey))) && "Mod",
    altKey && !isSign && "Alt",
    shiftKey && !isSign && "Shift",
  ];
  return [...held.filter(Boolean), key === " " ? "Space" : isLetter ? key.toUpperCase() : key].join("+");
}

/** @type {Record<string, string>} */
const CAPS = {
  ...{ ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓" },
  Alt: sentence("key_alt"),
  Backspace: sentence("key_backspace"),
  Click: sentence("key_click"),
  Delete: sentence("key_delete"),
  Drag: sentence("key_drag"),
  Enter: sentence("key_enter"),
  Escape: sentence("key_escape"),
  Shift: sentence("key_shift"),
  Space: sentence("key_space"),
};

/** What is printed on each key of a name. @param {string} name @param {boolean} isMac */
export function capsOf(name, isMac) {
  const mod = isMac ? "⌘" : sentence("key_ctrl");
  return name
    .split(/\+(?!$)/)
    .map((key) => (key === "Mod" ? mod : (CAPS[key] ?? key.replace(/^.$/, (one) => one.toUpperCase()))));
}

/**
 * The way along the floor that looks most like an arrow key's on the screen.
 * @param {string} arrow Such as "ArrowLeft". @param {{x: number, z: number}} right The screen's right, in the scene.
 * @returns {{axis: "x" | "z", sense: 1 | -1}}
 */
export function headingOf(arrow, right) {
  const isSideways = arrow === "ArrowLeft" || arrow === "ArrowRight";
  const way = isSideways ? right : { x: right.z, z: -right.x };
  const axis = Math.abs(right.x) >= Math.abs(right.z) === isSideways ? "x" : "z";
  return { axis, sense: way[axis] > 0 === (arrow === "ArrowRight" || arrow === "ArrowUp") ? 1 : -1 };
}
