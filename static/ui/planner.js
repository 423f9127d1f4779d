import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { dialog } from "../state/focus.js";
import { openFiles } from "../state/importing.js";
import { pasteText } from "../state/pasting.js";
import { Cargo } from "./cargo/cargo.js";
import { ContainerRules } from "./dialogs/container-rules.js";
import { EquipmentMix } from "./dialogs/equipment-mix.js";
import { ItemRules } from "./dialogs/item-rules.js";
import { LoadRules } from "./dialogs/load-rules.js";
import { Equipment } from "./equipment.js";
import { DropTarget } from "./import/file.js";
import { ImportPreview } from "./import/preview.js";
import { PlanBar, plan } from "./plan-bar.js";
import { Stage } from "./stage/stage.js";
import { TopBar } from "./top-bar.js";

const DIALOGS = {
  item: ItemRules,
  container: ContainerRules,
  mix: EquipmentMix,
  load: LoadRules,
  import: ImportPreview,
};

function OpenDialog() {
  return dialog.value && html`<${DIALOGS[dialog.value.name]} ...${dialog.value} />`;
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || dialog.value) return;
  event.preventDefault();
  plan();
}

/** A list or file pasted outside any text input is added to the cargo. @param {ClipboardEvent} event */
function onPaste(event) {
  const text = event.clipboardData?.getData("text/plain");
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (isTyping || event.defaultPrevented || dialog.value) return;
  if (text?.trim()) pasteText(text);
  else openFiles(event.clipboardData?.files);
}

export function Planner() {
  useLayoutEffect(() => {
    addEventListener("keydown", onKeyDown);
    addEventListener("paste", onPaste);
  }, []);
  return html`
    <${TopBar} />
    <main>
      <div class="panel"><${Cargo} /><${Equipment} /><${PlanBar} /></div>
      <${Stage} />
    </main>
    <${DropTarget} />
    <${OpenDialog} />`;
}
