/** The theme in the browser: which one is on, and marks as paint on a canvas. */

/** @type {any} as in viz/scenes/stylesheet.py */
let tables;
const resolved = new Map();

/** @param {any} theme */
export function useTheme(theme) {
  tables = theme;
}

const themeName = () => document.documentElement.dataset.theme;
/** @param {string} role @returns {string} */
export const colour = (role) => tables.palettes[themeName()][role];
export const stylesheet = () => tables.stylesheets[themeName()];

export function toggleTheme() {
  const theme = themeName() === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  document.dispatchEvent(new Event("theme"));
  try {
    localStorage.setItem("cliquescope.theme.v1", theme);
  } catch {
    // Storage is switched off, so the choice lasts until a reload.
  }
}

/** @param {string} [marks] @param {"nodeMarks" | "edgeMarks"} [table] @returns {any} */
export function look(marks = "", table = "nodeMarks") {
  const key = `${table} ${marks}`;
  if (!resolved.has(key)) {
    const names = ["", ...marks.split(" ")];
    const looks = Object.entries(tables[table]).filter(([name]) => names.includes(name));
    resolved.set(key, Object.assign({}, ...looks.map(([, value]) => value)));
  }
  return resolved.get(key);
}

/** @param {CanvasRenderingContext2D} pen @param {any} style */
export function setStroke(pen, style) {
  pen.strokeStyle = colour(style.stroke);
  pen.lineWidth = style.width;
  pen.setLineDash(style.dashed ? [4, 2] : []);
}

/** @param {CanvasRenderingContext2D} pen @param {any} style
 * @param {number} x @param {number} y @param {number} width @param {number} height */
export function paintShape(pen, style, x, y, width, height) {
  const [rx, ry] = [width / 2 + style.grow, height / 2 + style.grow];
  const trace = (/** @type {number} */ extra) => {
    const corners = tables.polygons[style.shape];
    pen.beginPath();
    if (corners)
      for (const [cx, cy] of corners) pen.lineTo(x + cx * (rx + extra), y + cy * (ry + extra));
    else if (style.shape === "circle") pen.ellipse(x, y, rx + extra, ry + extra, 0, 0, 7);
    else
      pen.roundRect(
        x - rx - extra,
        y - ry - extra,
        2 * (rx + extra),
        2 * (ry + extra),
        Math.min(8, rx / 2, ry / 2),
      );
    pen.closePath();
  };
  if (style.halo) {
    trace(6);
    pen.globalAlpha = 0.55;
    pen.fillStyle = colour(style.halo);
    pen.fill();
  }
  pen.globalAlpha = style.opacity;
  if (style.shape === "none") return;
  trace(0);
  pen.fillStyle = colour(style.fill);
  pen.fill();
  setStroke(pen, style);
  pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {number} size @param {boolean} [bold] */
export function setFont(pen, size, bold = false) {
  pen.font = `${bold ? "bold " : ""}${size}px ${tables.font}`;
  pen.textBaseline = "middle";
  pen.textAlign = "center";
}

/** A legend's sample. @param {{marks: string, edge?: boolean}} key @returns {HTMLCanvasElement} */
export function swatch({ marks, edge }) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 108, height: 108 });
  const pen = canvas.getContext("2d");
  pen.scale(3, 3);
  if (edge) {
    const style = look(marks, "edgeMarks");
    pen.globalAlpha = Math.max(style.opacity, 0.5);
    setStroke(pen, { ...style, width: style.width + 1 });
    pen.stroke(new Path2D(`M2 18H34${style.arrow ? "M26 12L34 18L26 24" : ""}`));
  } else {
    const style = look(marks);
    paintShape(pen, { ...style, opacity: Math.max(style.opacity, 0.5) }, 18, 18, 22, 22);
    if (style.struck) pen.stroke(new Path2D("M3 18H33"));
  }
  return canvas;
}
