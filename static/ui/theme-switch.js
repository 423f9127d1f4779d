import { html } from "htm/preact";
import { sentence } from "../messages/index.js";
import { chooseTheme, theme } from "../state/theme.js";
import { Segments } from "./controls/segments.js";

const THEMES = [
  { label: sentence("theme_system"), value: "system" },
  { label: sentence("theme_light"), value: "light" },
  { label: sentence("theme_dark"), value: "dark" },
];

export function ThemeSwitch() {
  return html`<${Segments} label=${sentence("theme_theme")} choices=${THEMES} value=${theme.value} onChoose=${chooseTheme} />`;
}
