import { html } from "htm/preact";
import { chooseTheme, theme } from "../state/theme.js";
import { Segments } from "./controls/segments.js";

const THEMES = [
  { label: "System", value: "system" },
  { label: "Light", value: "light" },
  { label: "Dark", value: "dark" },
];

export function ThemeSwitch() {
  return html`<${Segments} label="Theme" choices=${THEMES} value=${theme.value} onChoose=${chooseTheme} />`;
}
