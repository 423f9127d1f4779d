/** The colours of everything in the scene but the cargo, to go with those of base.css. */

const LIGHT = {
  paper: "#ffffff",
  ink: "#101828",
  floor: "#dbe1e9",
  wall: "#ffffff",
  edge: "#7d8a9c",
  ruler: "#aeb8c6",
  door: "#1f3a5f",
  obstacle: "#566273",
  faint: "#e4e8ee",
  accent: "#1c5fb8",
  good: "#137a4b",
  bad: "#c22f2a",
};

/** @typedef {typeof LIGHT} Paints */

/** @type {Paints} */
const DARK = {
  paper: "#161d27",
  ink: "#ffffff",
  floor: "#303b4b",
  wall: "#222c3a",
  edge: "#75839a",
  ruler: "#56647a",
  door: "#9db8de",
  obstacle: "#8793a5",
  faint: "#3f4958",
  accent: "#7db2f7",
  good: "#5fd19b",
  bad: "#ff948c",
};

/** @param {boolean} isDark */
export const paintsOf = (isDark) => (isDark ? DARK : LIGHT);
