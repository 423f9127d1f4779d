import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { dialog } from "../state/focus.js";
import { Cargo } from "./cargo/cargo.js";
import { AddToCatalog } from "./dialogs/add-to-catalog.js";
import { Conflict } from "./dialogs/conflict.js";
import { ContainerRules } from "./dialogs/container-rules.js";
import { ShipmentDetails } from "./dialogs/details.js";
import { EquipmentMix, EquipmentSearch } from "./dialogs/equipment-picker.js";
import { ItemRules } from "./dialogs/item-rules.js";
import { LoadRules } from "./dialogs/load-rules.js";
import { Replan } from "./dialogs/replan.js";
import { ShareLinks } from "./dialogs/share.js";
import { startEditor } from "./editor/editor.js";
import { ShortcutHelp } from "./editor/shortcuts.js";
import { Versions } from "./editor/versions.js";
import { Equipment } from "./equipment.js";
import { ListInlets } from "./import/file.js";
import { ImportPreview } from "./import/preview.js";
import { OrdersLine } from "./orders/line.js";
import { LongSheet } from "./orders/long-sheet.js";
import { StockSizes } from "./orders/stock.js";
import { PalletLine, Pallets } from "./pallets/pallets.js";
import { PlanBar } from "./plan-bar.js";
import { PalletBuilds } from "./stage/pallet-builds.js";
import { Stage } from "./stage/stage.js";
import { TopBar } from "./top-bar.js";
import { Comparison } from "./what-if/compare.js";

/** @type {Record<string, unknown>} */
const DIALOGS = {
  builds: PalletBuilds,
  item: ItemRules,
  pallets: Pallets,
  compare: Comparison,
  container: ContainerRules,
  mix: EquipmentMix,
  equipment: EquipmentSearch,
  load: LoadRules,
  import: ImportPreview,
  share: ShareLinks,
  replan: Replan,
  stock: StockSizes,
  "long-sheet": LongSheet,
  details: ShipmentDetails,
  conflict: Conflict,
  catalog: AddToCatalog,
  versions: Versions,
  shortcuts: ShortcutHelp,
};

function OpenDialog() {
  return dialog.value && html`<${DIALOGS[dialog.value.name]} ...${dialog.value} />`;
}

export function Planner() {
  useLayoutEffect(() => {
    startEditor();
  }, []);
  return html`
    <${TopBar} />
    <main>
      <div class="panel"><${Cargo} /><${OrdersLine} /><${PalletLine} /><${Equipment} /><${PlanBar} /></div>
      <${Stage} />
    </main>
    <${ListInlets} />
    <${OpenDialog} />`;
}
