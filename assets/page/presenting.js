/** For the lecture hall: full screen, large type, and panels that are hidden or enlarged. */

import { byId, h } from "../dom.js";
import { bind } from "./keys.js";

/** On a narrower screen, large type and the side column leave the pictures no room. */
const NARROW = 1200;

/** What every page has of it: the Present button and its key. */
export function installPresent() {
  const page = document.documentElement;

  /** @param {boolean} on */
  function present(on) {
    page.classList.toggle("presenting", on);
    byId("present").ariaPressed = String(on);
    const { classList } = byId("app"); // A slide says for itself whether it needs the column.
    if (innerWidth < NARROW) classList.toggle("no-side", on && !classList.contains("in-lesson"));
    // Where full screen is refused, as in a frame, the large type alone still helps.
    if (on) page.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  bind(
    ["f"],
    "Present: full screen and large type",
    () => present(!page.classList.contains("presenting")),
    "present",
  );
}

/** @param {import("../stage/stage.js").Stage} stage */
export function installPresenting(stage) {
  installPresent();
  for (const card of document.querySelectorAll(".side .card")) {
    const fold = h("button", {
      className: "icon fold",
      title: "Hide or show",
      "aria-label": "Hide or show",
      ariaExpanded: "true",
    });
    fold.onclick = () => (fold.ariaExpanded = String(!card.classList.toggle("folded")));
    card.append(fold);
  }

  bind(
    ["s"],
    "Hide or show the side column",
    () => byId("app").classList.toggle("no-side"),
    "side",
  );
  bind(["1", "2", "3", "4"], "Enlarge or restore that picture", (key) =>
    stage.enlarge(stage.panels[Number(key) - 1]),
  );
}
