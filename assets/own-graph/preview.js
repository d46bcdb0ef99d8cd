/** What was read from a file, and the other ways to read it, before it replaces anything. */

import { h } from "../dom.js";
import { thumbnail } from "./thumbnail.js";

const AS_FIRST_READ = "as first read";
/** More would overlap in the drawing. */
const MOST_DRAWN_CHARACTERS = 80;
const NO_TIE = "none";

export class Preview {
  element = h("section", { id: "preview", hidden: true, "aria-label": "What was read" });
  /** The settings of each reading offered so far, by its meaning, so that there is a way back.
   * @type {Map<string, string>} */
  #readings = new Map();
  #choose;

  /** @param {(settings: string) => void} choose reads the file again */
  constructor(choose) {
    this.#choose = choose;
  }

  clear() {
    this.#readings.clear();
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  /** @param {FileRead | FileRefused} answer */
  show(answer) {
    if (this.element.hidden && "graph" in answer)
      this.#readings.set(AS_FIRST_READ, answer.settings);
    for (const { meaning, settings } of answer.choices) this.#readings.set(meaning, settings);
    const focused = this.element.querySelector(":focus")?.id;
    const parts = "graph" in answer ? this.#described(answer) : [];
    this.element.replaceChildren(...parts, ...this.#buttons(answer));
    this.element.hidden = false;
    if (focused) document.getElementById(focused)?.focus();
  }

  /** @param {FileRead} answer */
  #described({ size, format, names, unnamed, notes, guesses, picture, ties, settings }) {
    const words = h(
      "div",
      { role: "status" },
      h("h3", { id: "preview-size" }, size),
      h("p", { className: "quiet" }, `Read as: ${format}`),
      h(
        "p",
        { id: "preview-names" },
        ...names.map((name) => h("span", {}, name)),
        unnamed > 0 && `and ${unnamed.toLocaleString("en")} more`,
      ),
      ...notes.map((note, i) => h("p", { className: i < guesses ? "guess" : "quiet" }, note)),
    );
    const fit = !unnamed && names.join("").length <= MOST_DRAWN_CHARACTERS;
    const drawing = picture && thumbnail(picture.points, picture.edges, fit ? names : []);
    const head = h("div", { className: "what", tabIndex: 0 }, drawing, words);
    return ties ? [head, this.#tieControls(ties, settings)] : [head];
  }

  /** @param {FileTies} ties @param {string} settings */
  #tieControls({ columns, column, least, range }, settings) {
    const titles = columns.map(([value, title]) => h("option", { value }, title));
    const any = h("option", { value: NO_TIE }, "no column: every row is an edge");
    const menu = h("select", { id: "tie-column" }, ...titles, range && !column ? null : any);
    menu.value = column || NO_TIE;
    const threshold = h("input", {
      id: "tie-least",
      type: "number",
      step: "any",
      value: least,
      disabled: !range,
    });
    menu.onchange = () => this.#choose(`${settings},tie=${menu.value},min=`);
    threshold.onchange = () => this.#choose(`${settings},min=${threshold.value}`);
    threshold.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault(); // It would open the graph before it is seen.
      this.#choose(`${settings},min=${threshold.value}`);
    };
    const [low, high] = range?.map((value) => Number(value.toPrecision(4))) ?? [];
    return h(
      "div",
      { className: "row" },
      columns.length > 0 && h("label", {}, "The ties are in", menu),
      h("label", {}, "An edge needs at least", threshold),
      range && h("span", { className: "quiet" }, `Ties run from ${low} to ${high}.`),
    );
  }

  /** @param {FileRead | FileRefused} answer */
  #buttons(answer) {
    const current = "graph" in answer ? answer.settings : null;
    const readings = [...this.#readings];
    if (readings.every(([, settings]) => settings === current)) return [];
    const buttons = readings.map(([meaning, settings], i) =>
      h(
        "button",
        {
          id: `reading-${i}`,
          type: "button",
          ariaPressed: String(settings === current),
          onclick: () => this.#choose(settings),
        },
        meaning[0].toUpperCase() + meaning.slice(1),
      ),
    );
    const heading = h("h3", {}, current ? "Ways to read it" : "How should it be read?");
    return [heading, h("div", { id: "readings", className: "row" }, ...buttons)];
  }
}
