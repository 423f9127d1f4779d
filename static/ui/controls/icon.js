import { html } from "htm/preact";

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  alert: "M8 4.5v4.5M8 11.6v.1",
  box: "M8 2l5.5 2.7v6.6L8 14l-5.5-2.7V4.7zM2.5 4.7L8 7.5l5.5-2.8M8 7.5V14",
  check: "M3.5 8.5l3 3 6-7",
  chevron: "M4.5 6.5L8 10l3.5-3.5",
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3",
  crane: "M2 2.5h12M8 2.5v4M8 6.5L4.5 10h7zM4.5 10v3.5h7V10",
  forklift:
    "M1.5 10.5V8h1.5V3.5h3.5L8.5 8v2.5M3 8h5.5M11 2v11h4M3 11a1.2 1.2 0 100 2.4A1.2 1.2 0 003 11zM7.5 11a1.2 1.2 0 100 2.4 1.2 1.2 0 000-2.4z",
  globe: "M8 2a6 6 0 100 12A6 6 0 008 2zM2 8h12M8 2c-3.3 3.3-3.3 8.7 0 12M8 2c3.3 3.3 3.3 8.7 0 12",
  link: "M6.5 9.5l3-3M7.2 4.4l.9-.9a3.1 3.1 0 014.4 4.4l-.9.9M8.8 11.6l-.9.9a3.1 3.1 0 01-4.4-4.4l.9-.9",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  more: "M3 8h.6M7.7 8h.6M12.4 8h.6",
  next: "M6 3.5L10.5 8 6 12.5",
  paste: "M5.5 3H3.5v11h9V3h-2M5.5 2h5v2.5h-5zM6 8h4M6 11h4",
  pause: "M5.5 4v8M10.5 4v8",
  person: "M8 2.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5zM3 13.5c0-2.4 2.2-3.5 5-3.5s5 1.1 5 3.5",
  play: "M5 3.5v9l7.5-4.5z",
  plus: "M8 3.5v9M3.5 8h9",
  previous: "M10 3.5L5.5 8l4.5 4.5",
  rules: "M2.5 5h6M11.5 5h2M2.5 11h2M7.5 11h6M10 3.2v3.6M6 9.2v3.6",
  set: "M2.5 2.5h11v4.5h-11zM2.5 9.5h4.3v4H2.5zM9.2 9.5h4.3v4H9.2z",
  steps: "M2 13h4V9.5h4V6h4V2.5",
  stop: "M4.5 4.5h7v7h-7z",
  target: "M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M6.5 6.5h3v3h-3z",
};

/** @param {{name: keyof typeof PATHS}} props */
export function Icon({ name }) {
  return html`<svg class="icon icon-${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
