/** The view's keys. Those without `run` belong to the canvas, and are here to be listed. */
/** @import { Preset } from "../../viewer/camera.js" */
import { showsMeasures, showsNames, toggleCut } from "../../state/display.js";
import { canStep, isStepping, stepBy, togglePlaying, toggleStepping } from "../../state/stepping.js";
import { containerCount, loaded } from "../../state/view.js";
import { toggling } from "./display.js";
import { presets, viewer } from "./view.js";

const hasPlan = () => containerCount.value > 0;
const isAlone = () => Boolean(loaded.value);
const whileStepping = () => isStepping.value;

/** @type {{keys: string[], does: string, run?: () => void, when?: () => boolean}[]} */
export const VIEW_SHORTCUTS = [
  .../** @type {Preset[]} */ (["3D", "Side", "Top", "Door"]).map((preset, index) => ({
    keys: [String(index + 1)],
    does: `${preset} view`,
    run: () => viewer.value?.turnTo(preset),
    when: () => presets.value.includes(preset),
  })),
  { keys: ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"], does: "Turn the view, while it has the focus" },
  { keys: ["+", "-"], does: "Zoom, while the view has the focus" },
  { keys: ["s"], does: "Step through the loading", run: toggleStepping, when: () => canStep.value },
  { keys: [",", "["], does: "Previous step", run: () => stepBy(-1), when: whileStepping },
  { keys: [".", "]"], does: "Next step", run: () => stepBy(1), when: whileStepping },
  { keys: ["Space"], does: "Play or pause the steps", run: togglePlaying, when: whileStepping },
  { keys: ["l"], does: "Labels", run: toggling(showsNames), when: hasPlan },
  { keys: ["m"], does: "Measures", run: toggling(showsMeasures), when: isAlone },
  { keys: ["c"], does: "Cut plane", run: toggleCut, when: isAlone },
];
