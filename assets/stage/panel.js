/** One panel on screen: a Cytoscape instance, the overlay above it, and its camera. */

import { config } from "../config.js";
import { cytoscapeIn, h, resetPen, setText, sure } from "../dom.js";
import { Afterimage } from "./afterimage.js";
import { Backdrop } from "./backdrop.js";
import { paintCallouts, paintInset } from "./close-up.js";
import { syncElements } from "./elements.js";
import { stylesheet } from "./looks.js";
import { animate, mix, tokensBetween } from "./motion.js";
import { paintRows, paintTokens, paintTrimmings } from "./overlay.js";
import { tuneRenderer } from "./renderer.js";

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };
/** @type {ScenePanel} */
const EMPTY = {
  title: "",
  note: "",
  hint: "",
  area: NOWHERE,
  camera: NOWHERE,
  nodes: {},
  edges: {},
  rows: {},
  tokens: {},
  sketches: {},
  hulls: {},
  callouts: {},
  whole: null,
  active: false,
};
/** dash-cytoscape reports each of these to Dash, some with a copy of every element. */
const DASH_EVENTS =
  "add remove dragfree resize viewport tap tapstart cxttap mouseover select unselect";
const USUAL_FONT_PIXELS = 16;
const UNUSED = "rgba(0, 0, 0, 0)";

export class Panel {
  /** Its name in the scene, or "" while it is hidden. */
  key = "";
  content = EMPTY;
  /** Set once the user has zoomed or panned. `fit` gives the camera back to the scene. */
  cameraHeld = false;
  /** @type {SceneToken[]} as painted now, on their way */
  tokens = [];
  /** @type {(node: SceneNode) => Point} */
  place = ({ x, y }) => ({ x, y });
  /** Further painters on the overlay, in scene units. @type {((pen: CanvasRenderingContext2D) => void)[]} */
  painters = [];
  backdrop = new Backdrop();
  #settle = () => {};
  /** @type {Animation | undefined} */
  #growing;
  #sizes = new ResizeObserver(() => this.#resize());

  /** @param {HTMLElement} element @param {Box} [area] instead of the scene's */
  constructor(element, area) {
    this.area = area;
    this.element = element;
    this.cy = sure(cytoscapeIn(element));
    this.cy
      .off(DASH_EVENTS)
      .autounselectify(true)
      .boxSelectionEnabled(false)
      .minZoom(0.03)
      .maxZoom(8);
    tuneRenderer(this.cy);
    this.title = h("h2");
    this.controls = h("div", { className: "controls" });
    this.note = h("p", { className: "note" });
    this.overlay = h("canvas", { className: "overlay" });
    this.afterimage = new Afterimage(this.cy);
    const refit = h("button", { className: "icon fit", title: "Refit (0)", "aria-label": "Refit" });
    refit.onclick = () => this.fit();
    this.head = h("div", { className: "panel-head" }, this.title, this.controls, refit);
    element.append(this.afterimage.canvas, this.overlay, this.head, this.note);
    element.prepend(this.backdrop.canvas);
    element.tabIndex = 0;
    element.hidden = true;

    const restyle = () => this.cy.style(stylesheet());
    restyle();
    document.addEventListener("theme", restyle);
    this.cy.on("render", () => this.paint());
    this.cy.on("grab free", ({ type }) => element.classList.toggle("dragging", type === "grab"));
    this.cy.on("dragpan scrollzoom pinchzoom", () => (this.cameraHeld = true));
    this.#watchSize();
  }

  /**
   * @param {string} key
   * @param {ScenePanel | undefined} content a panel of a scene; undefined hides this one
   * @param {{milliseconds: number, direction: number}} motion
   */
  show(key, content = EMPTY, { milliseconds, direction }) {
    this.#settle();
    if (this.#growing?.playState === "running") this.#growing.finish();
    const before = this.content;
    if (key !== this.key) {
      [this.cameraHeld, milliseconds] = [false, 0];
      this.element.hidden = !key;
      this.element.dataset.panel = key;
    }
    [this.key, this.content] = [key, content];
    if (before === content) return;
    const moves = syncElements(this.cy, before, content, this.place);
    if (!key) return;
    const resized = !this.area && JSON.stringify(before.area) !== JSON.stringify(content.area);
    const stood = resized && milliseconds ? this.element.getBoundingClientRect() : undefined;
    this.#frame(content);
    if (resized) {
      this.#resize();
      this.#watchSize();
    }
    if (stood) this.#growFrom(stood, milliseconds);
    const from = { zoom: this.cy.zoom(), pan: { ...this.cy.pan() } };
    const reframed =
      !this.cameraHeld && JSON.stringify(before.camera) !== JSON.stringify(content.camera);
    const to = reframed && this.#viewport();
    const flying = before.tokens !== content.tokens;
    if (milliseconds && !moves.length && !to && !resized) this.afterimage.fade();
    const duration = flying || moves.length || to ? milliseconds : 0;
    this.#settle = animate(duration, (t) => {
      const between = (/** @type {Point} */ a, /** @type {Point} */ b) => ({
        x: mix(a.x, b.x, t),
        y: mix(a.y, b.y, t),
      });
      if (moves.length)
        this.cy.batch(() =>
          moves.forEach((move) => move.element.position(between(move.from, move.to))),
        );
      if (to)
        this.cy.viewport({ zoom: mix(from.zoom, to.zoom, t), pan: between(from.pan, to.pan) });
      this.tokens = tokensBetween(before.tokens, content.tokens, direction, t);
      this.paint();
    });
  }

  /** Puts every node where `place` now says. */
  replace() {
    this.#settle();
    this.cy.nodes().positions((node) => this.place(this.content.nodes[node.id()]));
  }

  fit() {
    this.cameraHeld = false;
    if (this.key && this.cy.width()) this.cy.viewport(this.#viewport());
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.cameraHeld = true;
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  paint() {
    const pen = sure(this.overlay.getContext("2d"));
    // Clearing costs a copy of the canvas, so a pen that has taken no colour is left alone.
    if (pen.fillStyle !== UNUSED || pen.strokeStyle !== UNUSED) resetPen(pen);
    pen.fillStyle = pen.strokeStyle = UNUSED;
    const [scale, pan] = [this.cy.zoom() * devicePixelRatio, this.cy.pan()];
    pen.setTransform(scale, 0, 0, scale, pan.x * devicePixelRatio, pan.y * devicePixelRatio);
    const place = (/** @type {string} */ id) => this.cy.$id(id).position();
    this.backdrop.paint(this.content, pen.getTransform(), place);
    paintRows(pen, this.content);
    paintTrimmings(pen, this.content, place);
    paintCallouts(pen, this.content, place, this.cy.zoom(), this.backdrop.picked);
    paintTokens(pen, this.tokens, place);
    for (const painter of this.painters) painter(pen);
    paintInset(pen, this.content, this.cy);
  }

  /** @param {ScenePanel} content */
  #frame({ title, note, hint, area, active }) {
    this.element.classList.toggle("active", active);
    setText(this.title, title);
    setText(this.note, note || hint);
    this.note.classList.toggle("hint", !note);
    this.element.setAttribute("aria-label", title);
    for (const [name, share] of Object.entries(this.area ?? area))
      this.element.style.setProperty(`--${name}`, String(share));
  }

  /** It is drawn once at its new size, and only that picture is stretched.
   * @param {DOMRect} before @param {number} milliseconds */
  #growFrom(before, milliseconds) {
    const now = this.element.getBoundingClientRect();
    const shift = `translate(${before.x - now.x}px, ${before.y - now.y}px)`;
    const stretch = `scale(${before.width / now.width}, ${before.height / now.height})`;
    this.#growing = this.element.animate(
      { transform: [`${shift} ${stretch}`, "none"] },
      { duration: milliseconds, easing: "ease-in-out" },
    );
    // Cytoscape remembers where it was when the pointer last came by.
    this.#growing.onfinish = () => this.cy.resize();
  }

  /** The scene's camera, widened to hold any vertex that was dragged out of it. */
  #viewport() {
    const { x, y, width, height } = this.content.camera;
    const points = [
      { x, y },
      { x: x + width, y: y + height },
    ];
    for (const node of Object.values(this.content.nodes)) {
      const at = this.place(node);
      const framed = node.x >= x && node.x <= x + width && node.y >= y && node.y <= y + height;
      if (!framed || (at.x === node.x && at.y === node.y)) continue;
      points.push({ x: at.x - 30, y: at.y - 30 }, { x: at.x + 30, y: at.y + 30 });
    }
    const [left, right] = [Math.min, Math.max].map((pick) => pick(...points.map((p) => p.x)));
    const [top, bottom] = [Math.min, Math.max].map((pick) => pick(...points.map((p) => p.y)));
    const fontPixels = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const largest = (config.theme.sizes.largest_zoom * fontPixels) / USUAL_FONT_PIXELS;
    const zoom = Math.max(
      0.03,
      Math.min(largest, this.cy.width() / (right - left), this.cy.height() / (bottom - top)),
    );
    const pan = {
      x: (this.cy.width() - zoom * (left + right)) / 2,
      y: (this.cy.height() - zoom * (top + bottom)) / 2,
    };
    return { zoom, pan };
  }

  /** A new watch reports once in any case. The old would miss a size that has changed back. */
  #watchSize() {
    this.#sizes.disconnect();
    this.#sizes.observe(sure(this.cy.container()));
  }

  #resize() {
    this.#settle();
    this.cy.resize();
    for (const canvas of [this.overlay, this.afterimage.canvas, this.backdrop.canvas]) {
      canvas.width = this.cy.width() * devicePixelRatio;
      canvas.height = this.cy.height() * devicePixelRatio;
    }
    this.backdrop.forget();
    if (!this.cameraHeld) this.fit();
    this.paint();
  }
}
