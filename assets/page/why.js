/** Why?: what the lit line is for, and what would go wrong without this step. */

import { byId, h } from "../dom.js";
import { bind } from "./keys.js";

/** It stays open from step to step.
 * @param {import("../player/player.js").Player} player @param {import("./terms.js").Terms} terms */
export function installWhy(player, terms) {
  const [button, box] = [byId("why"), byId("why-text")];

  function show() {
    if (box.hidden || !player.recording) return;
    const { label, purpose } = player.run.description.code[player.run.at(player.step).line];
    box.replaceChildren(h("p", {}, ...terms.marked(player.scene.why, { hasNames: true })));
    if (purpose)
      box.append(h("p", { className: "purpose" }, h("b", {}, `Line ${label}. `), purpose));
  }

  function toggle() {
    box.hidden = !box.hidden;
    button.ariaExpanded = String(!box.hidden);
    show();
  }

  player.on("step", show);
  bind(["w"], "Why this step?", toggle, "why");
}
