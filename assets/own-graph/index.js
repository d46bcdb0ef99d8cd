/** Bringing your own graph: the editor, the Open dialog and Share. */

import { installCanvas } from "./canvas.js";
import { installCard } from "./card.js";
import { Editor } from "./editor.js";
import { installOpen } from "./open.js";
import { installShare } from "./share.js";

/** @param {import("../page/lesson.js").Lesson} lesson */
export function install(lesson) {
  const editor = new Editor(lesson);
  installCanvas(editor, lesson);
  installCard(editor, lesson);
  installOpen(editor, lesson);
  installShare(lesson);
}
