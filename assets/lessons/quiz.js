/** A slide's question: its own, or the one that Predict asks there. */

import { byId, h } from "../dom.js";
import { styled } from "./words.js";

/** More would not fit the card. */
const MOST_REASONS = 2;

export class Quiz {
  /** Whether the right answer is on screen. */
  settled = false;
  /** @type {Set<SlideAnswer>} */
  #picked = new Set();
  #verdict = h("p", { id: "lesson-verdict", role: "status" });

  /** @param {SlideQuestion} question @param {import("../page/terms.js").Terms | undefined} terms
   * @param {() => void} onChange is called once there is a verdict */
  constructor(question, terms, onChange) {
    this.question = question;
    this.onChange = onChange;
    this.buttons = question.answers.map((answer) =>
      h(
        "button",
        { onclick: () => this.pick(answer), ariaPressed: "false" },
        ...styled(answer.label),
      ),
    );
    this.check = h("button", { className: "primary", onclick: () => this.#judge() }, "Check");
    this.check.hidden = !question.pickAll;
    const hint = question.pickAll && h("small", {}, " Pick all, then Check.");
    byId("lesson-question").replaceChildren(
      h("p", { id: "lesson-prompt" }, ...styled(question.prompt, terms), hint),
      h(
        "div",
        { className: "answers", role: "group", "aria-labelledby": "lesson-prompt" },
        ...this.buttons,
        this.check,
      ),
      this.#verdict,
    );
  }

  /** Once it is settled, any answer can still be tried for its reason. @param {SlideAnswer} answer */
  pick(answer) {
    const { answers, pickAll } = this.question;
    if (pickAll && this.settled) return this.#say("", "", [answer]);
    if (!pickAll) this.#picked.clear();
    if (!this.#picked.delete(answer)) this.#picked.add(answer);
    for (const [i, button] of this.buttons.entries())
      button.ariaPressed = String(this.#picked.has(answers[i]));
    if (!pickAll) this.#judge();
  }

  reveal() {
    const { answers, pickAll } = this.question;
    const right = answers.filter((answer) => answer.right);
    const reasons = right.length ? right : answers;
    this.#say("right", "", pickAll ? reasons : reasons.slice(0, 1), true);
  }

  #judge() {
    const { answers, pickAll } = this.question;
    const faults = answers.filter((a) => (this.#picked.has(a) ? !a.right : pickAll && a.right));
    if (faults.length) this.#say("wrong", "✗ Not quite. ", faults.slice(0, 1));
    else
      this.#say(
        "right",
        "✓ Right. ",
        answers.filter((a) => this.#picked.has(a)),
        true,
      );
  }

  /** @param {string} kind @param {string} opening @param {SlideAnswer[]} reasons
   * @param {boolean} [settles] */
  #say(kind, opening, reasons, settles = false) {
    this.#verdict.className = kind;
    const told = reasons.slice(0, MOST_REASONS);
    this.#verdict.replaceChildren(
      h("b", {}, opening),
      ...told.flatMap(({ why }, i) => (i ? [" ", ...styled(why)] : styled(why))),
    );
    if (settles) {
      this.settled = this.check.hidden = true;
      for (const [i, { right }] of this.question.answers.entries())
        this.buttons[i].classList.toggle("right", right);
    }
    this.onChange();
  }
}
