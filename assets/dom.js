/** Small helpers for the page. Text only ever goes in as text nodes. */

/** For what must be there by now, though its type cannot say so.
 * @template T @param {T} value @returns {NonNullable<T>} */
export function sure(value) {
  if (value === null || value === undefined) throw new Error("Part of the page is missing.");
  return value;
}

/** @param {unknown} thrown */
export const asError = (thrown) => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/** @template {string} Id @typedef {Id extends keyof ElementsById ? ElementsById[Id] : HTMLElement} ElementWith */

/** @template {string} Id @param {Id} id */
export const byId = (id) => /** @type {ElementWith<Id>} */ (sure(document.getElementById(id)));

/** Whether an event came from within such an element. @param {Event} event @param {string} selector */
export const within = ({ target }, selector) =>
  target instanceof Element && Boolean(target.closest(selector));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]> & {[attribute: `${string}-${string}`]: string}} [properties]
 *   names with a hyphen, and `role`, are attributes
 * @param {...(Node | string | false | null | undefined)} children
 */
export function h(tag, properties, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (name.includes("-") || name === "role") element.setAttribute(name, String(value));
    else Reflect.set(element, name, value);
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/** Leaves equal text alone, so a live region does not repeat it.
 * @param {Element} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** dash-cytoscape has no public way to its instance. @param {Element} element */
export function cytoscapeIn(element) {
  /** @type {Element & {_cyreg?: {cy: Cytoscape}} | null} */
  const container = element.querySelector(".cytoscape");
  return container?._cyreg?.cy;
}

/** Clears a canvas and its state. WebKit's `reset()` leaves the screen as it was, or is missing.
 * @param {CanvasRenderingContext2D} pen */
export function resetPen(pen) {
  const { width, height } = pen.canvas;
  pen.canvas.width = width;
  pen.clearRect(0, 0, width, height); // Or WebKit would show a resized canvas's old picture.
}

export const motionAllowed = () => !matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Hands a file to the user. @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
