/** Small helpers for the page. Text only ever goes in as text nodes. */

/** @param {string} id @returns {any} */
export const byId = (id) => document.getElementById(id);

/**
 * @param {string} tag
 * @param {Record<string, any>} [properties] names with a hyphen, and `role`, are attributes
 * @param {...(Node | string | false | null | undefined)} children
 * @returns {any}
 */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

/** Leaves equal text alone, so a live region does not repeat it.
 * @param {Element} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Waits until Dash has rendered the page and its Cytoscapes.
 * @returns {Promise<any>} the settings that Python gave the page */
export async function pageReady() {
  const waiting = () =>
    [...document.querySelectorAll(".panel")].some((panel) => !cytoscapeIn(panel));
  while (!byId("app") || waiting()) await new Promise((resolve) => setTimeout(resolve, 10));
  for (const close of document.querySelectorAll("dialog .close")) {
    close.addEventListener("click", () => close.closest("dialog").close());
  }
  return JSON.parse(byId("app").dataset.config);
}

/** dash-cytoscape has no public way to its instance. @param {Element} element @returns {any} */
export const cytoscapeIn = (element) => element.querySelector(".cytoscape")?._cyreg?.cy;

export const motionAllowed = () => !matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Hands a file to the user. @param {Blob} blob @param {string} name */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
