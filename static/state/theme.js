/** Light or dark. The colours are in base.css, and ../theme.js sets the remembered choice as a page opens. */
import { computed, signal } from "@preact/signals";
import { remember } from "./remembered.js";

/** @typedef {"system" | "light" | "dark"} Theme */

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const isSystemDark = signal(darkSystem.matches);
darkSystem.addEventListener("change", () => {
  isSystemDark.value = darkSystem.matches;
});

export const theme = signal(/** @type {Theme} */ (document.documentElement.dataset.theme ?? "system"));
export const isDark = computed(() => (theme.value === "system" ? isSystemDark.value : theme.value === "dark"));

/** @param {Theme} chosen */
export function chooseTheme(chosen) {
  document.documentElement.dataset.theme = chosen;
  remember("theme", chosen);
  theme.value = chosen;
}
