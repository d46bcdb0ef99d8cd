/** Presenting a lesson: where we are in it, leaving it, and coming back. */

import { asError, byId, h, setText, within } from "../dom.js";
import { bind } from "../page/keys.js";
import { tell } from "../page/messages.js";
import {
  changed,
  formatAddress,
  runKeys,
  same,
  sceneKeys,
  writeAddress,
} from "../player/address.js";
import { themeName } from "../stage/looks.js";
import { bookmark, setBookmark } from "./bookmark.js";
import { SlideShown } from "./slide.js";
import { fitCard } from "./words.js";

/** Edit, Why? and the side column. Other keys of the player end a slide by moving away from it. */
const NEEDS_THE_PLAYER = ["e", "w", "s"];

export class Presenter extends EventTarget {
  /** The address's `lesson`. */
  word = "";
  /** @type {Lesson | null} */
  lesson = null;
  index = 0;
  /** null unless a lesson is on screen. @type {SlideShown | null} */
  #shown = null;
  #opening = 0;
  /** Whether the slide that was last asked for is still on its way. */
  #loading = false;
  /** @type {Map<string, Promise<string>>} */
  #pictures = new Map();

  /** @param {import("../page/player-page.js").PlayerPage} page @param {LessonSource} source */
  constructor(page, source) {
    super();
    this.page = page;
    this.source = source;
    page.player.on("step", () => !this.#opening && this.#shown?.isLeft && this.leave());
    page.stage.pickers.push((panel, { id }) => {
      const quiz = this.#shown?.quiz;
      if (!quiz || quiz.settled) return false;
      const { answers } = quiz.question;
      const answer = answers.find(({ element }) => element?.[0] === panel.key && element[1] === id);
      if (answer) quiz.pick(answer);
      return true;
    });
    // Full screen changes the type, and a remote cannot scroll.
    new ResizeObserver(fitCard).observe(byId("lesson-card"));
    byId("lesson-next").onclick = () => this.next();
    byId("lesson-back").onclick = () => this.go(this.index - 1);
    byId("lesson-replay").onclick = () => this.#shown?.play();
    byId("lesson-return").onclick = () => this.comeBack();
    const toggle = () => (this.isOn ? this.explore() : this.comeBack());
    bind(
      ["d"],
      "A detour: leave the lesson to explore, or come back to it",
      toggle,
      "lesson-leave",
    );
    document.addEventListener("keydown", (event) => this.#onKey(event), { capture: true });
    document.addEventListener(
      "theme",
      () => this.#shown?.slide.page !== "player" && this.#redraw(),
    );
    this.#showControls();
  }

  get isOn() {
    return Boolean(this.#shown);
  }

  /** What the address bar holds during a lesson. @returns {Address} */
  get address() {
    return { lesson: this.word, slide: String(this.index + 1) };
  }

  /** If it is refused, a message says why and what is on screen stays.
   * @param {Address} address with `lesson`, and perhaps `slide`, from 1
   * @param {boolean} [push] whether the browser's Back should return to what is on screen now */
  async open({ lesson: word, slide = "1" }, push = true) {
    try {
      if (word !== this.word || !this.lesson) this.#take(word, await this.source.lesson(word));
    } catch (error) {
      tell(asError(error).message);
      return false;
    }
    for (const mode of document.querySelectorAll("#play, #edit"))
      if (mode instanceof HTMLElement && mode.ariaPressed === "true") mode.click();
    await this.go((Number.parseInt(slide) || 1) - 1, push);
    return true;
  }

  /** @param {number} index @param {boolean} [push] */
  async go(index, push = false) {
    if (!this.lesson) return;
    const { slides, title } = this.lesson;
    this.index = Math.max(0, Math.min(slides.length - 1, index));
    const slide = slides[this.index];
    this.#shown?.close();
    const picture = (/** @type {number} */ step) => this.#picture(slides.indexOf(slide), step);
    const shown = new SlideShown(this.page, slide, picture, () => this.#showControls());
    this.#shown = shown;
    writeAddress(this.address, push);
    setBookmark(this.address);
    byId("app").classList.add("in-lesson");
    this.#opening++;
    this.#loading = true;
    await shown.open().finally(() => {
      this.#opening--;
      if (shown === this.#shown) this.#loading = false;
    });
    if (shown !== this.#shown) return;
    this.#showControls();
    document.title = `${title} – Cliquescope`;
    for (const next of [this.index, this.index + 1]) this.#prefetch(next);
  }

  /** It never passes a slide that has not been seen. */
  next() {
    if (this.#loading) setText(byId("lesson-next"), "Loading…");
    else if (!this.#shown?.finish() && !this.#atEnd) this.go(this.index + 1);
  }

  /** To the slide's own page, with all its controls. */
  explore() {
    if (!this.#shown) return;
    const { slide, step } = this.#shown;
    if (slide.page === "player") return this.leave();
    const address = changed(slide.address, { step: slide.page === "lab" ? null : step });
    if (this.source.pages)
      location.assign(this.source.pages + slide.page + "/" + formatAddress(address));
    else tell("This file holds only the picture of this slide.", "news");
  }

  /** The player stays where it is. @param {boolean} [push] */
  leave(push = true) {
    if (!this.#shown) return;
    const { player, stage } = this.page;
    this.#shown.close();
    this.#shown = null;
    stage.dress = (scene) => scene;
    byId("app").classList.remove("in-lesson", "pictured", "bare");
    byId("lesson-question").classList.remove("asking");
    this.#showControls();
    if (!player.recording || !push) return;
    writeAddress(player.address, true);
    player.go(player.step);
  }

  comeBack() {
    const address = bookmark();
    if (address) this.open(address);
  }

  get #atEnd() {
    return this.index + 1 === this.lesson?.slides.length;
  }

  /** @param {string} word @param {Lesson} lesson */
  #take(word, lesson) {
    [this.word, this.lesson] = [word, lesson];
    this.#pictures.clear();
    setText(byId("lesson-title"), lesson.title);
    byId("lesson-slides").replaceChildren(
      ...lesson.slides.map(({ heading }, i) => {
        const title = `${i + 1}. ${heading.map(([text]) => text).join("")}`;
        return h("button", { title, ariaLabel: title, tabIndex: -1, onclick: () => this.go(i) });
      }),
    );
  }

  #showControls() {
    const shown = this.#shown;
    byId("lesson-return").hidden = Boolean(shown) || !bookmark();
    if (shown && this.lesson) {
      const asking = shown.quiz && !shown.quiz.settled;
      setText(byId("lesson-counter"), `${this.index + 1} / ${this.lesson.slides.length}`);
      setText(byId("lesson-next"), asking ? "Show the answer" : "Next");
      byId("lesson-next").hidden = this.#atEnd && !asking && !shown.playing;
      byId("lesson-onward").hidden = !byId("lesson-next").hidden;
      byId("lesson-back").toggleAttribute("disabled", !this.index);
      byId("lesson-replay").hidden = !shown.plays || shown.playing;
      for (const [i, button] of [...byId("lesson-slides").children].entries())
        button.classList.toggle("passed", i <= this.index);
    }
    this.dispatchEvent(new Event("change"));
  }

  #redraw() {
    if (this.isOn) this.go(this.index);
  }

  /** @param {number} index @param {number} step */
  #picture(index, step) {
    const request = { lesson: this.word, slide: index, step, theme: themeName() };
    const key = `${index} ${step} ${request.theme}`;
    const picture = this.#pictures.get(key) ?? this.source.picture(request);
    this.#pictures.set(key, picture);
    picture.catch(() => this.#pictures.delete(key));
    return picture;
  }

  /** So that whoever answers has a slide ready. A failure shows when it is needed.
   * @param {number} index */
  async #prefetch(index) {
    const { player } = this.page;
    const slide = this.lesson?.slides[index];
    if (!slide) return;
    const { page, address, first, last } = slide;
    try {
      if (page !== "player") {
        for (let step = first; step <= last && this.isOn && index >= this.index; step++)
          await this.#picture(index, step);
      } else if (!same(runKeys(address), runKeys(player.address)))
        await player.source({ address: sceneKeys(address), step: first, known: 0, scenes: true });
    } catch {
      // As above.
    }
  }

  /** The keys that move the player move through the slides instead. @param {KeyboardEvent} event */
  #onKey(event) {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (!this.isOn || ctrlKey || metaKey || altKey || shiftKey) return;
    if (within(event, "dialog[open], input, textarea")) return;
    if (NEEDS_THE_PLAYER.includes(key)) return this.leave();
    if (key === " " && within(event, "button, summary")) return;
    if (["PageDown", "ArrowRight", " "].includes(key)) this.next();
    else if (["PageUp", "ArrowLeft"].includes(key)) this.go(this.index - 1);
    else if (key === "Home") this.go(0);
    else if (key === "End") this.go(Infinity);
    else return;
    event.preventDefault();
  }
}
