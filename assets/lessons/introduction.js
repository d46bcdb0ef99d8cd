/** The list of lessons. A first visit opens with it. It covers no control, and any step closes it. */

import { byId, sure, within } from "../dom.js";
import { bind } from "../page/keys.js";
import { readAddress } from "../player/address.js";

const SEEN = "cliquescope.introduced.v1";

/** @param {import("../page/player-page.js").PlayerPage} page
 * @param {import("./presenter.js").Presenter} presenter */
export function installIntroduction({ player, config }, presenter) {
  const card = byId("introduction");
  const links = [...card.querySelectorAll("a")];
  /** @param {boolean} shown */
  function show(shown, unasked = false) {
    card.classList.toggle("unasked", unasked);
    card.hidden = !shown;
    byId("lessons").ariaExpanded = String(shown);
  }
  /** @param {HTMLElement} link */
  const start = (link) => (show(false), presenter.open({ lesson: sure(link.dataset.lesson) }));

  try {
    // Someone who follows a link to a later step, to a lesson, to their code or in a frame came for that.
    const { step, lesson = config.lesson } = readAddress();
    const linked = Number(step) > 0 || lesson || config.watchesCode || window !== window.top;
    show(!linked && !localStorage.getItem(SEEN), true);
    if (!linked) localStorage.setItem(SEEN, "1");
  } catch {
    // Without storage it would come back on every visit.
  }
  for (const link of links) {
    link.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      start(link);
    };
  }
  byId("skip").onclick = () => (show(false), presenter.leave());
  byId("lessons").onclick = () => show(card.hidden);
  byId("lesson-onward").onclick = () => show(true);
  byId("open-talk").addEventListener("click", () => show(false));
  bind(["i"], "The first lesson: clique, maximal and maximum", () => start(links[0]));

  /** @type {Address | null} */
  let first = null;
  player.on("step", () => (first ??= player.address) === player.address || show(false));
  presenter.addEventListener("change", () => {
    for (const link of links)
      link.ariaCurrent = link.dataset.lesson === presenter.word ? "true" : null;
  });
  document.addEventListener("pointerdown", (event) => {
    if (!within(event, "#introduction, #lessons")) show(false);
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && show(false));
}
