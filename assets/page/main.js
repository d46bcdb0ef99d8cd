/** The app's main page. */

import { pageReady } from "../dom.js";
import { install as installExport } from "../export/index.js";
import { install as installOwnGraph } from "../own-graph/index.js";
import { serverSource } from "../player/server.js";
import { installIntroduction } from "./introduction.js";
import { buildLesson, followAddress } from "./lesson.js";
import { installMenus } from "./menus.js";

const config = await pageReady();
const lesson = buildLesson(config, serverSource(config.prefix));
installMenus(lesson);
installIntroduction(lesson);
installOwnGraph(lesson);
installExport(lesson);
// For the browser tests and the console.
Object.assign(window, { cliquescope: lesson });
await followAddress(lesson);
