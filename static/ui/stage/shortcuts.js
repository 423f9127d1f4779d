/** The view's keys. Those without `run` belong to the canvas, and are here to be listed. */
/** @import { Preset } from "../../viewer/camera.js" */

import { sentence } from "../../messages/index.js";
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
    does: sentence(`shortcuts_view_${preset.toLowerCase()}`),
    run: () => viewer.value?.turnTo(preset),
    when: () => presets.value.includes(preset),
  })),
  { keys: ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"], does: sentence("shortcuts_turn_the_view_while") },
  { keys: ["+", "-"], does: sentence("shortcuts_zoom_while_the_view") },
  { keys: ["s"], does: sentence("shortcuts_step_through_the_loading"), run: toggleStepping, when: () => canStep.value },
  { keys: [",", "["], does: sentence("shortcuts_previous_step"), run: () => stepBy(-1), when: whileStepping },
  { keys: [".", "]"], does: sentence("shortcuts_next_step"), run: () => stepBy(1), when: whileStepping },
  { keys: ["Space"], does: sentence("shortcuts_play_or_pause_the_steps"), run: togglePlaying, when: whileStepping },
  { keys: ["l"], does: sentence("shortcuts_labels"), run: toggling(showsNames), when: hasPlan },
  { keys: ["m"], does: sentence("shortcuts_measures"), run: toggling(showsMeasures), when: isAlone },
  { keys: ["c"], does: sentence("shortcuts_cut_plane"), run: toggleCut, when: isAlone },
];
