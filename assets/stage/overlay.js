/** Paints what Cytoscape is slow at or cannot do: table cells, tags, captions and tokens. */

import { colour, look, paintShape, setFont, setStroke } from "./looks.js";

/** @typedef {{x: number, y: number}} Point */

export const NODE = { label: "", marks: "", width: 36, height: 36, font: 18 };
const ROW = { width: 30, height: 30, font: 16 };

/** Each cell of a panel, with its id and its place. @param {any} panel */
export function* cellsOf(panel) {
  for (const [id, given] of Object.entries(panel.rows)) {
    const { x, y, width, height, font, cells } = { ...ROW, ...given };
    for (const [i, [text, marks, shows, click]] of cells.entries()) {
      yield {
        id: `${id}:${i}`,
        x: x + i * width,
        y,
        width,
        height,
        font,
        text,
        marks,
        shows,
        click,
      };
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {any} panel */
export function paintRows(pen, panel) {
  const lit = [];
  let font = "";
  for (const cell of cellsOf(panel)) {
    const { x, y, width, height, text } = cell;
    const style = look(cell.marks);
    pen.globalAlpha = style.opacity;
    if (style.shape !== "none") {
      const plain = style.stroke === "line";
      const [left, top] = [x - width / 2, y - height / 2];
      pen.fillStyle = colour(style.fill);
      pen.fillRect(left, top, width, height);
      setStroke(pen, { ...style, stroke: plain ? "rule" : style.stroke, width: plain ? 1 : 1.5 });
      const inset = plain ? 0 : 1;
      pen.strokeRect(left + inset, top + inset, width - 2 * inset, height - 2 * inset);
    }
    if (style.halo) lit.push(cell);
    if (!text) continue;
    if (font !== (font = `${cell.font} ${style.bold}`)) setFont(pen, cell.font, style.bold);
    pen.textAlign = style.align;
    pen.fillStyle = colour(style.ink);
    const shift = { left: 3 - width / 2, center: 0, right: width / 2 - 3 }[style.align];
    pen.fillText(text, x + shift, y + 1, style.align === "center" ? width - 2 : undefined);
    if (style.struck) strike(pen, cell, width - 6);
  }
  pen.globalAlpha = 1;
  setStroke(pen, { stroke: "glow", width: 3 });
  for (const { x, y, width, height } of lit)
    pen.strokeRect(x - width / 2, y - height / 2, width, height);
}

/** @param {CanvasRenderingContext2D} pen @param {any} panel @param {(id: string) => Point} place */
export function paintTrimmings(pen, panel, place) {
  for (const [id, given] of Object.entries(panel.nodes)) {
    if (!given.tag && !given.caption && !look(given.marks).struck) continue;
    const node = { ...NODE, ...given };
    const style = look(node.marks);
    const { x, y } = place(id);
    pen.globalAlpha = style.opacity;
    if (style.struck) strike(pen, { x, y }, node.width - 6);
    if (node.caption) {
      const below = y + node.height / 2 + 12;
      setFont(pen, 14);
      setStroke(pen, { stroke: "surface", width: 4 });
      pen.lineJoin = "round";
      pen.strokeText(node.caption, x, below);
      pen.fillStyle = colour(style.ink === "red" ? "red" : "ink");
      pen.fillText(node.caption, x, below);
    }
    if (node.tag) {
      const at = { x: x + node.width / 2 - 3, y: y - node.height / 2 - 3 };
      paintPill(
        pen,
        { ...look("box bold"), fill: "ink", stroke: "surface", ink: "surface" },
        at,
        node.tag,
      );
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {any[]} tokens @param {(id: string) => Point | undefined} place */
export function paintTokens(pen, tokens, place) {
  const labelledLast = tokens.toSorted((a, b) => Boolean(a.label) - Boolean(b.label));
  for (const { source, target, at, label, marks } of labelledLast) {
    const [from, to] = [place(source), place(target)];
    if (!from || !to) continue;
    const point = { x: from.x + at * (to.x - from.x), y: from.y + at * (to.y - from.y) };
    if (label) paintPill(pen, { ...look(marks), grow: 0, shape: "box" }, point, label);
    else paintShape(pen, { ...look(marks), grow: look(marks).grow / 3 }, point.x, point.y, 13, 13);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {any} style @param {Point} at @param {string} text */
function paintPill(pen, style, { x, y }, text) {
  setFont(pen, 14, style.bold);
  paintShape(pen, style, x, y, Math.max(18, pen.measureText(text).width + 9), 19);
  pen.fillStyle = colour(style.ink);
  pen.fillText(text, x, y + 1);
}

/** @param {CanvasRenderingContext2D} pen @param {Point} at @param {number} width */
function strike(pen, { x, y }, width) {
  setStroke(pen, { stroke: "red", width: 1.5 });
  pen.stroke(new Path2D(`M${x - width / 2} ${y}h${width}`));
}
