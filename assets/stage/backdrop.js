/** What lies behind a panel's nodes: sketches and hulls, on a canvas of their own. */

import { config } from "../config.js";
import { h, resetPen, sure } from "../dom.js";
import { colour, edgeLook, look, setStroke, themeName } from "./looks.js";

const PICKED_MARGIN = 31;
/** How much of their colour the other hulls keep while one is picked out. */
const RECEDED = 0.3;

export class Backdrop {
  canvas = h("canvas", { className: "overlay backdrop", hidden: true });
  /** The nodes of the one hull that stands out. @type {string[]} */
  picked = [];
  /** What is painted now, so that most steps need not paint it again. @type {unknown[]} */
  #painted = [];
  /** @type {WeakMap<SceneSketch, Path2D>} */
  #paths = new WeakMap();

  /** Resizing has wiped the canvas. */
  forget() {
    this.#painted = [];
  }

  /** @param {ScenePanel} panel @param {DOMMatrix} transform @param {(id: string) => Point} place */
  paint({ sketches, hulls, nodes }, transform, place) {
    const [lines, shapes] = [Object.values(sketches), Object.values(hulls)];
    const wanted = [String(transform), themeName(), ...lines];
    const same =
      wanted.length === this.#painted.length && wanted.every((x, i) => x === this.#painted[i]);
    this.#painted = shapes.length ? [] : wanted;
    this.canvas.hidden = !lines.length && !shapes.length;
    if (this.canvas.hidden || (same && !shapes.length)) return;
    const pen = sure(this.canvas.getContext("2d"));
    resetPen(pen);
    pen.setTransform(transform);
    pen.lineCap = "round";
    for (const sketch of lines) {
      const style = edgeLook(sketch.marks);
      if (!this.#paths.has(sketch)) this.#paths.set(sketch, new Path2D(sketch.path));
      pen.globalAlpha = style.opacity;
      setStroke(pen, { ...style, width: sketch.width ?? 1 });
      pen.stroke(sure(this.#paths.get(sketch)));
    }
    const picked = shapes.length ? this.picked.filter((id) => id in nodes) : [];
    const pixel = devicePixelRatio / transform.a;
    for (const hull of shapes) paintHull(pen, hull, place, pixel, picked.length ? RECEDED : 1);
    if (picked.length)
      paintHull(pen, { nodes: picked, marks: "picked", margin: PICKED_MARGIN }, place, pixel, 1.6);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {SceneHull} hull @param {(id: string) => Point} place
 * @param {number} pixel in scene units @param {number} strength */
function paintHull(pen, { nodes, marks, margin }, place, pixel, strength) {
  const { sizes } = config.theme;
  const style = look(marks);
  const corners = convexHull(nodes.map(place));
  const outwards = (/** @type {Point} */ from, /** @type {Point} */ to) =>
    Math.atan2(from.x - to.x, to.y - from.y);
  pen.beginPath();
  for (const [i, at] of corners.entries()) {
    const [before, after] = [sure(corners.at(i - 1)), corners[(i + 1) % corners.length]];
    if (corners.length === 1) pen.arc(at.x, at.y, margin, 0, 2 * Math.PI);
    else pen.arc(at.x, at.y, margin, outwards(before, at), outwards(at, after));
  }
  pen.closePath();
  pen.globalAlpha = strength * sizes.hull_opacity;
  pen.fillStyle = colour(style.stroke);
  pen.fill();
  pen.globalAlpha = Math.min(1, strength * sizes.hull_outline_opacity);
  setStroke(pen, { stroke: style.stroke, width: style.width * pixel });
  pen.stroke();
}

/** Its corners, clockwise on the screen. @param {Point[]} points */
function convexHull(points) {
  const half = (/** @type {Point[]} */ ordered) => {
    /** @type {Point[]} */
    const chain = [];
    for (const p of ordered) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if ((b.x - a.x) * (p.y - a.y) > (b.y - a.y) * (p.x - a.x)) break;
        chain.pop();
      }
      chain.push(p);
    }
    return chain.slice(0, -1);
  };
  const ordered = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return points.length > 1 ? [...half(ordered), ...half(ordered.toReversed())] : points;
}
