/** A slide's words as nodes. They come as spans of text, never as HTML. */

import { byId, h } from "../dom.js";

/** A longer one might not fit a line, and so may break. */
const SHORT_SET = /(\{[^{}]{1,30}\})/;

/** @param {string | HTMLElement} node */
const withSetsUnbroken = (node) =>
  typeof node === "string"
    ? node
        .split(SHORT_SET)
        .map((part, i) => (i % 2 ? h("span", { className: "unbroken" }, part) : part))
    : [node];

/** @param {Span[]} spans
 * @param {import("../page/terms.js").Terms} [terms] if these are to explain themselves
 * @returns {(string | HTMLElement)[]} */
export const styled = (spans, terms) =>
  spans.flatMap(([text, style]) => {
    const raised = style === "sup" || style === "sub";
    const marked = terms && !raised ? terms.marked(text, { hasNames: true }) : [text];
    const nodes = marked.flatMap(withSetsUnbroken);
    return style ? [h(style, {}, ...nodes)] : nodes;
  });

export function fitCard() {
  for (const id of ["lesson-words", "lesson-question"]) fitType(byId(id));
}

/** Shrinks the type until all is in sight, as far as it stays legible. @param {HTMLElement} box */
function fitType(box) {
  for (const scale of [1, 0.92, 0.84, 0.76, 0.68]) {
    box.style.setProperty("--fit", String(scale));
    if (box.scrollHeight <= box.clientHeight + 1) return;
  }
}
