import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../../engine/messages/en/", import.meta.url);

const text = readdirSync(folder)
  .filter((name) => name.endsWith(".ftl"))
  .map((name) => readFileSync(new URL(name, folder), "utf-8"))
  .join("\n");

export default { language: "en", locale: "en-GB", names: {}, text, english: "" };
