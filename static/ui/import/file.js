/** The ways for a list to arrive: the picker, and a drop or a paste anywhere on the page. */
import { html } from "htm/preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { sentence } from "../../messages/index.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { openFiles } from "../../state/importing.js";
import { pasteText } from "../../state/pasting.js";

const ENDINGS = ".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt,.json,.pdf,.docx,.html,.htm,.xml,.mht,.eml";

export function pickFile() {
  const picker = Object.assign(document.createElement("input"), { type: "file", accept: ENDINGS });
  picker.addEventListener("change", () => openFiles(picker.files));
  picker.click();
}

/** A list or file pasted outside any text input is added after the last row. @param {ClipboardEvent} event */
function onPaste(event) {
  const text = event.clipboardData?.getData("text/plain");
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (isTyping || event.defaultPrevented || dialog.value) return;
  if (text?.trim()) pasteText(text);
  else openFiles(event.clipboardData?.files);
}

export function ListInlets() {
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    if (!canEdit.value) return;
    addEventListener("paste", onPaste);
    const onFiles = (
      /** @type {"dragenter" | "dragleave" | "dragover" | "drop"} */ type,
      /** @type {(event: DragEvent) => void} */ handle,
    ) =>
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        // Or the browser would leave the page to show the file.
        event.preventDefault();
        handle(event);
      });
    onFiles("dragenter", () => setDepth((old) => old + 1));
    onFiles("dragleave", () => setDepth((old) => Math.max(0, old - 1)));
    onFiles("dragover", () => {});
    onFiles("drop", (event) => {
      setDepth(0);
      if (!dialog.value || dialog.value.name === "import") openFiles(event.dataTransfer?.files);
    });
  }, []);
  return depth > 0 && !dialog.value && html`<div class="drop-target"><p>${sentence("import_drop")}</p></div>`;
}
