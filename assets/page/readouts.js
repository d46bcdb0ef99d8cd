/** The words round the pictures: narration, pseudocode, state, and legend. */

import { byId, h, within } from "../dom.js";
import { showLegend } from "../stage/legend.js";
import { runsOwnCode } from "./own-code.js";

/** @typedef {import("../player/player.js").Player} Player */
/** @typedef {import("./terms.js").Terms} Terms */

const CUT =
  "The player's limit cuts the run here: it is NOT finished. Count all cliques with: cliquescope cliques GRAPH --count";

/** @param {Player} player */
export const narration = (player) =>
  player.atEnd && player.run.end === "cut" ? CUT : player.scene.text;

/** @param {Player} player @param {Terms} terms */
export function showReadouts(player, terms) {
  /** @type {Partial<Scene>} */
  let shown = {};
  showLegend(player, byId("legend"), terms);
  player.on("run", () => {
    shown = {};
    byId("state").replaceChildren(); // Its terms are another glossary's.
    /** @type {Set<string>} */
    const seen = new Set();
    const lines = player.run.description.code.map((line, i) =>
      codeLine(player, line, i, terms.marked(line.text, { seen })),
    );
    byId("code").replaceChildren(...lines);
    byId("code").classList.toggle("python", runsOwnCode(player));
    byId("code-title").textContent = runsOwnCode(player) ? "Your code" : "Pseudocode";
  });
  player.on("step", () => {
    const { scene } = player;
    terms.write(byId("narration"), narration(player));
    lightLine(player.run.at(player.step).line);
    if (scene.table !== shown.table) showTable(scene.table, terms);
    if (scene.ticker !== shown.ticker) {
      const [name, text] = scene.ticker ?? [];
      byId("ticker").replaceChildren(
        ...(name ? [h("b", {}, name), h("span", {}, h("span", {}, text))] : []),
      );
    }
    if (scene.actions !== shown.actions) {
      const buttons = scene.actions.map(({ label, click }) =>
        h("button", { className: "primary", onclick: () => player.change(click) }, label),
      );
      byId("actions").replaceChildren(...buttons);
    }
    shown = scene;
    requestAnimationFrame(keepLitInSight); // Measuring now would lay the page out twice.
  });
  new ResizeObserver(keepLitInSight).observe(byId("code"));
}

function keepLitInSight() {
  keepInSight(byId("code"), byId("code").querySelector("[aria-current]"));
  keepInSight(byId("state"), byId("state").querySelector(".lit"));
}

/** @param {Player} player @param {number} index */
export function toggleBreakpoint(player, index) {
  if (!player.breakpoints.delete(index)) player.breakpoints.add(index);
  byId("code").children[index].children[0].ariaPressed = String(player.breakpoints.has(index));
}

/** @param {Player} player @param {CodeLine} line @param {number} index
 * @param {(string | HTMLElement)[]} text */
function codeLine(player, { label, purpose = "", indent = 0, ours }, index, text) {
  const words = h(
    "span",
    { className: "words" },
    ...text,
    ours && h("em", { title: "Not in the paper" }, "ours"),
  );
  words.style.setProperty("--indent", String(indent));
  if (!label) return h("li", { className: "heading" }, words);
  const button = h(
    "button",
    {
      className: "label",
      "aria-label": `Breakpoint on line ${label}`,
      ariaPressed: String(player.breakpoints.has(index)),
      "data-purpose": `${purpose} Click to set or clear a breakpoint.`,
    },
    label,
  );
  const onclick = (/** @type {Event} */ event) =>
    within(event, ".term") || toggleBreakpoint(player, index);
  return h("li", { onclick }, button, words);
}

/** @param {number} index */
function lightLine(index) {
  const code = byId("code");
  const line = code.children[index];
  code.querySelector("[aria-current]")?.removeAttribute("aria-current");
  line.setAttribute("aria-current", "step");
}

/** Unlike scrollIntoView, it never scrolls the page of a phone.
 * @param {HTMLElement} box @param {Element | null} item */
function keepInSight(box, item) {
  if (!item) return;
  const [outer, inner] = [box.getBoundingClientRect(), item.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    box.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
}

/** Cells that stay the same are kept, so a term stays explained while its value changes.
 * @param {Table} table @param {Terms} terms */
function showTable({ title, rows, header, lit }, terms) {
  const heading = (/** @type {string} */ text) => h("th", {}, ...terms.marked(text));
  const body = rows.map((row, i) =>
    h(
      "tr",
      { className: i === lit ? "lit" : "" },
      ...row.map((text, column) => (header || column ? h("td", {}, text) : heading(text))),
    ),
  );
  const head = header && h("thead", {}, h("tr", {}, ...header.map(heading)));
  terms.write(byId("state-title"), title);
  patch(byId("state"), [h("table", {}, head, h("tbody", {}, ...body))]);
}

/** @param {Element} parent @param {Element[]} wanted its new children */
function patch(parent, wanted) {
  for (const [i, next] of wanted.entries()) {
    const old = parent.children[i];
    if (!old) parent.append(next);
    else if (old.tagName !== next.tagName) old.replaceWith(next);
    else if (!next.matches("td, th")) {
      old.classList.toggle("lit", next.matches(".lit"));
      patch(old, [...next.children]);
    } else if (old.textContent !== next.textContent) old.replaceWith(next);
  }
  while (parent.children.length > wanted.length) parent.lastElementChild?.remove();
}
