/** Brings a Cytoscape instance from one panel of a scene to another, touching only what differs. */

import { NODE } from "./overlay.js";

/** @typedef {import("./overlay.js").Point} Point */

/** @param {any} node */
const dataOf = (node) => ({
  label: node.label ?? NODE.label,
  width: node.width ?? NODE.width,
  height: node.height ?? NODE.height,
  font: node.font ?? NODE.font,
});

/**
 * @param {any} cy
 * @param {any} before
 * @param {any} after
 * @param {(node: any) => Point} place
 * @returns {{element: any, from: Point, to: Point}[]} the nodes that have yet to move
 */
export function syncElements(cy, before, after, place) {
  const moves = [];
  const added = [];
  const gone = cy.collection();
  const rewired = (/** @type {string} */ id) =>
    before.edges[id]?.source !== after.edges[id]?.source ||
    before.edges[id].target !== after.edges[id].target;
  cy.batch(() => {
    for (const id in before.edges) if (rewired(id)) gone.merge(cy.$id(id));
    for (const id in before.nodes) if (!(id in after.nodes)) gone.merge(cy.$id(id));
    if (gone.length) gone.remove();

    for (const [id, node] of Object.entries(after.nodes)) {
      const old = before.nodes[id];
      if (old === node) continue;
      const data = dataOf(node);
      if (!old) {
        const grabbable = node.follows !== undefined && id === `v${node.follows}`;
        const classes = node.marks;
        added.push({
          data: { id, ...data },
          position: place(node),
          classes,
          grabbable,
          pannable: !grabbable,
        });
        continue;
      }
      const element = cy.$id(id);
      if (old.marks !== node.marks) element.classes(node.marks ?? "");
      if (Object.keys(data).some((key) => old[key] !== node[key])) element.data(data);
      if (old.x !== node.x || old.y !== node.y) {
        moves.push({ element, from: { ...element.position() }, to: place(node) });
      }
    }

    for (const [id, edge] of Object.entries(after.edges)) {
      const old = before.edges[id];
      if (old === edge) continue;
      const { source, target, marks = "", label = "" } = edge;
      if (rewired(id)) {
        added.push({ data: { id, source, target, label }, classes: marks });
        continue;
      }
      if (old.marks !== edge.marks) cy.$id(id).classes(marks);
      if (old.label !== edge.label) cy.$id(id).data("label", label);
    }
    if (added.length) cy.add(added);
  });
  return moves;
}
