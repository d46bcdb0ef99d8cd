/** The cliques so far. A long list keeps only the rows in sight in the page. */

import { byId, h, setText, sure } from "../dom.js";

const MOST_ITEMS = 60;
const WINDOW = 24;
/** Browsers cap an element's height, so beyond this the scroll bar skips rows. */
const TALLEST = 4e6;

/** Such as "Cliques: 3", or in a long run "Clique 12 of 14,348,907".
 * @param {import("../player/recording.js").Recording} run @param {number} count */
function title(run, count) {
  const [{ found }, total] = [run.description, run.totalAt(count)];
  const number = count.toLocaleString("en");
  if (!total) return `${found}: ${number}`;
  return `${count ? found.replace(/s$/, "") : `${found}:`} ${number} of ${total}`;
}

/** @param {import("../player/player.js").Player} player @param {import("../stage/stage.js").Stage} stage */
export function showCliques(player, stage) {
  const list = byId("cliques");
  const card = sure(list.parentElement);
  /** @type {Map<number, HTMLLIElement>} */
  let items = new Map();
  let total = -1;

  /** @param {number} index */
  function item(index) {
    const recording = player.run;
    const [step, , fault] = recording.outputs[index];
    const vertices = recording.clique(index);
    const text = `{${vertices.map((v) => recording.description.labels[v]).join(", ")}}`;
    const show = () => stage.highlight(vertices);
    const hide = () => stage.highlight();
    const actions = {
      onclick: () => player.go(step),
      onmouseenter: show,
      onfocus: show,
      onmouseleave: hide,
      onblur: hide,
    };
    const button = h("button", { title: text, ...actions }, h("span", {}, text), h("small"));
    return h("li", { className: fault ? "wrong" : "" }, button);
  }

  function fill() {
    const long = total > MOST_ITEMS;
    const share = list.scrollTop / Math.max(1, list.scrollHeight - list.clientHeight);
    const rows = Math.min(WINDOW, Math.max(1, Math.floor(list.clientHeight / rowHeight())));
    const [first, size] = long
      ? [Math.round(Math.min(1, share) * (total - rows)), rows]
      : [0, total];
    const indexes = Array.from({ length: size }, (_, i) => first + i);
    items = new Map(indexes.map((index) => [index, items.get(index) ?? item(index)]));
    const kept = new Set(items.values());
    for (const child of list.querySelectorAll("li")) if (!kept.has(child)) child.remove();
    [...items.values()].forEach((li, i) => {
      li.style.top = long ? `${list.scrollTop + i * rowHeight()}px` : "";
      if (list.children[i] !== li) list.insertBefore(li, list.children[i] ?? null);
    });
    annotate();
  }

  function annotate() {
    for (const [index, li] of items) {
      const [step, , fault] = player.run.outputs[index];
      li.classList.toggle("new", step === player.step);
      setText(sure(li.querySelector("small")), fault || (player.scene.remarks[index] ?? ""));
    }
  }

  const rowHeight = () => 1.9 * parseFloat(getComputedStyle(document.documentElement).fontSize);

  function showLatest() {
    if (total <= MOST_ITEMS) fill();
    list.scrollTop = list.scrollHeight;
    if (total > MOST_ITEMS) fill();
  }

  /** @param {number} count */
  function recount(count) {
    total = count;
    setText(byId("cliques-title"), title(player.run, total));
    list.classList.toggle("long", total > MOST_ITEMS);
    list.style.setProperty("--length", `${Math.min(TALLEST, total * rowHeight())}px`);
    showLatest();
  }

  /** At the end the list is the result. If it does not fit, it takes room from the pseudocode. */
  function resize() {
    card.classList.remove("result");
    card.classList.toggle("result", player.atEnd && list.scrollHeight > list.clientHeight);
    showLatest();
  }

  list.addEventListener("scroll", () => total > MOST_ITEMS && fill());
  player.on("run", () => ([items, total] = [new Map(), -1]));
  player.on("step", () => {
    const count = player.run.outputsBy(player.step);
    if (count === total) annotate();
    else recount(count);
    if (player.atEnd || card.classList.contains("result")) resize();
  });
}
