/** One slide on screen: its picture, its words and its question. */

import { byId, h } from "../dom.js";
import { changed, runKeys, same } from "../player/address.js";
import { dressed, shows } from "./dressing.js";
import { Quiz } from "./quiz.js";
import { fitCard, styled } from "./words.js";

/** A range plays at the player's pace, or faster if it would take longer than `whole`. */
const PACE_MS = { slowest: 1400, fastest: 120, whole: 12_000 };
/** What stands round the pictures, by the names that lessons use. */
const PARTS = {
  code: ".card.code",
  state: ".card.state",
  cliques: ".card.cliques",
  narration: ".story",
  legend: "#legend",
  ticker: "#ticker",
};

export class SlideShown {
  /** @type {Quiz | undefined} */
  quiz;
  playing = false;
  /** Each change of step takes a new number, which ends any playing. */
  #turn = 0;

  /** @param {import("../page/player-page.js").PlayerPage} page @param {Slide} slide
   * @param {(step: number) => Promise<string>} picture the SVG of a comparison or a chart
   * @param {() => void} onChange */
  constructor(page, slide, picture, onChange) {
    this.page = page;
    this.slide = slide;
    this.picture = picture;
    this.onChange = onChange;
    this.step = slide.first;
  }

  get plays() {
    return !this.slide.predict && this.slide.last > this.slide.first;
  }

  /** Whether the reader has taken the player somewhere else. */
  get isLeft() {
    const { address, step } = this.page.player;
    const { page, first, last } = this.slide;
    const inRun = same(runKeys(address), runKeys(this.slide.address)) && !("predict" in address);
    return page === "player" && !(inRun && first <= step && step <= last);
  }

  async open() {
    const { player, stage, terms } = this.page;
    const { slide } = this;
    const inPlayer = slide.page === "player";
    const turn = this.#turn;
    player.cancel();
    stage.dress = (scene) => dressed(slide, scene, player.run.description.labels);
    for (const panel of stage.panels)
      if (panel.element.classList.contains("enlarged")) stage.enlarge(panel);
    if (inPlayer) await player.open(changed(slide.address, { step: this.step }));
    if (turn !== this.#turn) return;
    this.#arrange();
    this.#write(inPlayer ? terms : undefined);
    if (!inPlayer) await this.#showPicture();
    if (this.plays && turn === this.#turn) this.play();
  }

  close() {
    this.#turn++;
    this.playing = false;
  }

  /** Completes what is under way. @returns {boolean} whether anything was */
  finish() {
    if (this.playing) this.#go(this.slide.last).then(this.onChange);
    else if (this.quiz && !this.quiz.settled) this.quiz.reveal();
    else return false;
    this.playing = false;
    return true;
  }

  async play() {
    const { first, last } = this.slide;
    const { slowest, fastest, whole } = PACE_MS;
    const pace = Math.max(fastest, Math.min(slowest, whole / (last - first)));
    this.playing = true;
    this.onChange();
    let going = await this.#go(first);
    while (going && this.step < last) {
      const turn = this.#turn;
      await new Promise((resolve) => setTimeout(resolve, pace));
      if (turn !== this.#turn) return;
      going = await this.#go(this.step + 1);
    }
    this.playing = false;
    this.onChange();
  }

  /** @param {number} step @returns {Promise<boolean>} whether it is still the one wanted */
  async #go(step) {
    const turn = ++this.#turn;
    this.step = step;
    const shown = await (this.slide.page === "player"
      ? this.page.player.go(step)
      : this.#showPicture());
    return shown && turn === this.#turn;
  }

  async #showPicture() {
    const [box, turn] = [byId("lesson-picture"), this.#turn];
    if (!box.firstChild) box.append(h("p", { role: "status" }, "Working it out…"));
    const shown = await this.picture(this.step).then(
      (svg) => {
        const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
        const alt = new DOMParser().parseFromString(svg, "image/svg+xml").title;
        return h("img", { src, alt });
      },
      (error) => h("p", { role: "alert" }, String(error.message)),
    );
    if (shown instanceof HTMLImageElement) await shown.decode().catch(() => {});
    if (turn === this.#turn) box.replaceChildren(shown);
    return shown instanceof HTMLImageElement;
  }

  #arrange() {
    const { slide } = this;
    for (const [part, selector] of Object.entries(PARTS)) {
      const element = document.querySelector(selector);
      element?.classList.toggle("left-out", !shows(slide, part));
      element?.classList.toggle("framed", slide.frame === part || isSide(slide.frame, selector));
    }
    for (const { element, key } of this.page.stage.panels)
      element.classList.toggle("framed", Boolean(key) && slide.frame === key);
    byId("lesson-picture").replaceChildren();
    byId("app").classList.toggle("pictured", slide.page !== "player");
    const hasCards = ["code", "state", "cliques"].some((card) => shows(slide, card));
    byId("app").classList.toggle("no-cards", !hasCards);
    byId("app").classList.toggle("bare", slide.bare);
  }

  /** @param {import("../page/terms.js").Terms} [terms] */
  #write(terms) {
    const { heading, words, question, predict, last } = this.slide;
    byId("lesson-heading").replaceChildren(...styled(heading));
    byId("lesson-text").replaceChildren(
      ...words.map((spans) => h("p", {}, ...styled(spans, terms))),
    );
    byId("lesson-question").replaceChildren();
    const answered = () => {
      if (predict && this.quiz?.settled) this.#go(last);
      update();
    };
    const update = () => {
      byId("lesson-question").classList.toggle("asking", Boolean(this.quiz && !this.quiz.settled));
      fitCard();
      this.onChange();
    };
    if (question) this.quiz = new Quiz(question, terms, answered);
    update();
  }
}

/** @param {string} frame @param {string} selector */
const isSide = (frame, selector) => frame === "side" && selector.startsWith(".card");
