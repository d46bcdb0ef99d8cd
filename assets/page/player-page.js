/** The player with all its parts, as the app and an exported page both have it. */

import { byId } from "../dom.js";
import { readAddress, writeAddress } from "../player/address.js";
import { toggleTheme } from "../stage/looks.js";
import { Stage } from "../stage/stage.js";
import { installAbout } from "./about.js";
import { showCliques } from "./clique-list.js";
import { installHeader } from "./header.js";
import { bind, listKey } from "./keys.js";
import { showMessages, tell } from "./messages.js";
import { installPredict } from "./predict.js";
import { installPresenting } from "./presenting.js";
import { showReadouts, toggleBreakpoint } from "./readouts.js";
import { Terms } from "./terms.js";
import { installTouch } from "./touch.js";
import { installTransport } from "./transport.js";
import { installWhy } from "./why.js";

/** @typedef {import("../player/player.js").Player} Player */
/** @typedef {{player: Player, stage: Stage, terms: Terms, config: PlayerConfig,
 *   presenter?: import("../lessons/presenter.js").Presenter}} PlayerPage */

/** @param {PlayerConfig} config @param {Player} player @returns {PlayerPage} */
export function buildPlayerPage(config, player) {
  const stage = new Stage(byId("stage"), player);
  showMessages(player);
  const terms = new Terms(player, stage);
  showReadouts(player, terms);
  showCliques(player, stage);

  const move = installTransport(player);
  bind(
    ["o"],
    "Step over",
    move(() => player.over()),
    "over",
  );
  bind(
    ["u"],
    "Step out",
    move(() => player.out()),
    "out",
  );
  bind(
    ["n"],
    "Next clique",
    move(() => player.nextClique()),
    "next-clique",
  );
  bind(
    ["p"],
    "Previous clique",
    move(() => player.previousClique()),
    "previous-clique",
  );
  bind(
    ["k"],
    "Next key step",
    move(() => player.nextKeyStep()),
  );
  bind(
    ["b"],
    "Breakpoint on this line",
    move(() => toggleBreakpoint(player, player.run.at(player.step).line)),
  );
  bind(
    ["c"],
    "Continue to a breakpoint",
    move(() => player.toBreakpoint()),
  );
  installWhy(player, terms);
  installAbout(player);
  installPredict(player, stage, terms);
  installPresenting(stage);
  installHeader();
  installTouch(stage);
  installCommonKeys([stage]);
  return { player, stage, terms, config };
}

/** @param {Stage[]} stages */
export function installCommonKeys(stages) {
  bind(["t"], "Light or dark", toggleTheme, "theme");
  bind(["?"], "This list", () => byId("keys-dialog").showModal(), "keys");
  bind(["0"], "Refit the pictures", () => stages.forEach((stage) => stage.fit()));
  listKey(
    ["↑", "↓", "Enter"],
    "In a picture (reach it with Tab): point at something, and click it",
  );
  listKey(["Shift", "arrows"], "In a picture: move the vertex pointed at, or pan");
  listKey(["+", "-"], "In a picture: zoom");
}

/** Opens what the address bar says, and keeps the bar up to date from then on.
 * During a lesson its presenter does that. @param {PlayerPage} page */
export async function followAddress({ player, config, presenter }) {
  let push = false;
  let fromBar = false;
  player.on("run", () => (push = !fromBar));
  player.on("step", () => {
    if (!presenter?.isOn) writeAddress(player.address, push);
    push = false;
  });

  async function openBar() {
    const given = readAddress();
    const isBare = Object.keys(given).every((key) => key === "slide");
    const lesson = isBare ? config.lesson : given.lesson;
    if (lesson && (await presenter?.open({ ...given, lesson }, false))) return;
    const refusal = lesson && byId("message").firstChild?.textContent;
    presenter?.leave(false);
    const asked = lesson ? {} : given;
    const { graph, algorithm } = config.start;
    const own = "graph" in asked || "algorithm" in asked;
    fromBar = true;
    const opened = await player.open({ ...(own ? { graph, algorithm } : config.start), ...asked });
    const problem = byId("message").firstChild?.textContent;
    if (!opened && !player.recording && problem) {
      await player.open(config.start);
      tell(problem);
    }
    if (refusal) tell(refusal);
    fromBar = false;
  }

  addEventListener("popstate", openBar);
  await openBar();
}
