/** A student's own code: typed, dropped, or brought by a link. Only Run and Check ever run it. */

import { byId, h, setText } from "../dom.js";
import { Status } from "../own-graph/status.js";
import { tell } from "../page/messages.js";
import { runsOwnCode } from "../page/own-code.js";
import { formatAddress, only, readAddress, withAlgorithm } from "../player/address.js";
import { END } from "../player/player.js";
import { post } from "../player/server.js";
import { approve, approved, draft, keepDraft } from "./approved-code.js";

const OWN = "own";
const MOST_FILE_BYTES = 100_000;
const EXAMPLE = `def cliques(graph):
    def extend(R, P, X):
        if not P and not X:
            yield R
        for v in list(P):
            near = set(graph[v])
            yield from extend(R | {v}, P & near, X & near)
            P.remove(v)
            X.add(v)

    yield from extend(set(), set(graph), set())
`;
const ABOUT =
  "Write a Python function cliques(graph), or drop its file here. It gets a networkx graph, and " +
  "returns or yields the maximal cliques. It runs in your browser, and is sent nowhere.";
const FROM_A_LINK =
  "This code came with the link, and has not run. Read it first, and run it only if you trust " +
  "it: it can use the network and change what this site keeps in your browser.";

// Before the player reads the address, which then opens the link's graph alone.
const { code: linkedCode, ...linkedAddress } = readAddress();
if (linkedCode !== undefined) {
  const harmless = only(linkedAddress, (key) => key === "graph");
  history.replaceState(null, "", formatAddress(harmless));
}

/** @param {import("../page/player-page.js").PlayerPage} page */
export function installOwnCode({ player }) {
  const status = new Status();
  const about = h("p", { id: "code-about" }, ABOUT);
  const editor = h("textarea", {
    id: "code-source",
    spellcheck: false,
    autocapitalize: "off",
    wrap: "off",
    "aria-label": "Your code",
  });
  const file = h("input", { type: "file", accept: ".py", hidden: true });
  const choose = h("button", { onclick: () => file.click() }, "Open a file…");
  const start = h("button", { id: "code-run", className: "primary", onclick: run }, "Run");
  const test = h("button", { id: "code-check", onclick: check }, "Check on many graphs");
  const edit = h("button", { id: "edit-code", hidden: true }, "Code");
  const close = h("button", { className: "close", onclick: () => dialog.close() }, "Close");
  const head = h("div", { className: "dialog-head" }, h("h2", {}, "Your code"), close);
  const dialog = h("dialog", { id: "code-dialog", "aria-label": "Your code" }, head);
  byId("app").append(dialog);
  dialog.append(
    about,
    editor,
    status.element,
    h("div", { className: "row" }, file, choose, test, start),
  );
  byId("options").before(edit);
  /** The run that a link's code asks for, while that code is in the editor. @type {Address | null} */
  let linked = null;
  let checking = new AbortController();
  dialog.addEventListener("close", () => dialog.open || checking.abort());

  /** @param {string} source @param {Address | null} [address] of the link that brought it */
  function show(source, address = null) {
    [editor.value, linked] = [source, address];
    setText(about, linked ? FROM_A_LINK : ABOUT);
    about.classList.toggle("warning", Boolean(linked));
    status.say("");
    if (!dialog.open) dialog.showModal();
  }

  function showOwn() {
    show(draft() ?? EXAMPLE);
  }

  /** @returns {Promise<boolean>} whether the editor's code is now what Python runs */
  async function handOver() {
    checking.abort();
    const source = editor.value;
    const valid = await status.during("Reading the code…", () => post("code/verify", { source }));
    if (valid && dialog.open) approve(source);
    return Boolean(valid) && dialog.open;
  }

  async function run() {
    if (!(await handOver())) return;
    dialog.close();
    const wanted = linked ?? withAlgorithm(player.address, OWN);
    linked = null;
    await player.open(wanted, { afresh: true });
  }

  /** If the code goes wrong, it is shown at that step. */
  async function check() {
    if (!(await handOver())) return;
    const { signal } = (checking = new AbortController());
    const doing = "Trying thousands of graphs. That can take a minute…";
    const report = await status.during(doing, () => post("code/check", {}, signal));
    if (!report?.graph) return report && status.say(report.message);
    dialog.close();
    linked = null;
    const address = { graph: report.graph, algorithm: OWN, step: String(END) };
    if (!(await player.open(address, { afresh: true }))) return;
    const [step] = player.run.outputs.find(([, , fault]) => fault) ?? [END];
    await player.go(step);
    tell(`Your code goes wrong on this graph. ${report.message}`);
  }

  /** @param {File} chosen */
  async function take(chosen) {
    if (chosen.size <= MOST_FILE_BYTES) {
      show(await chosen.text());
      keepDraft(editor.value);
      return start.focus();
    }
    showOwn();
    status.say(`That file is over the limit of ${MOST_FILE_BYTES / 1000} kB of code.`, true);
  }

  // A link's code does not take the place of the student's own draft until they change it.
  editor.oninput = () => keepDraft(editor.value);
  editor.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) run();
    else document.execCommand("insertText", false, `\n${indentAfter(editor)}`); // Undo knows it.
  };
  file.onchange = () => {
    if (file.files?.[0]) take(file.files[0]);
    file.value = "";
  };
  edit.onclick = () => show(editor.value || (approved() ?? ""), linked);
  const showButton = () => (edit.hidden = !runsOwnCode(player));
  player.on("run", showButton);
  showButton();

  // These come before the page's own listeners, which would start a run or read a graph.
  const first = { capture: true };
  /** @param {Event} event */
  const onChoice = (event) => {
    const menu = byId("algorithm");
    if (event.target !== menu || menu.value !== OWN) return;
    event.stopPropagation();
    menu.value = player.address.algorithm;
    showOwn();
  };
  addEventListener("change", onChoice, first);
  /** @param {DragEvent} event */
  const onDrop = (event) => {
    const dropped = event.dataTransfer?.files[0];
    if (!dropped?.name.toLowerCase().endsWith(".py")) return;
    event.preventDefault();
    event.stopPropagation();
    document.dispatchEvent(new DragEvent("drop")); // An empty one ends the invitation to drop.
    take(dropped);
  };
  addEventListener("drop", onDrop, first);

  if (linkedCode === undefined) return;
  const address = { ...player.address, ...linkedAddress, algorithm: OWN };
  show("", address);
  status
    .during("Reading the link…", () => post("code/read", { code: linkedCode }))
    .then((answer) => answer && linked === address && (editor.value = answer.source));
}

/** That of the line with the caret, and more after a colon. @param {HTMLTextAreaElement} editor */
function indentAfter({ value, selectionStart }) {
  const line = value.slice(0, selectionStart).split("\n").pop() ?? "";
  const indent = line.slice(0, line.length - line.trimStart().length);
  return line.trimEnd().endsWith(":") ? `${indent}    ` : indent;
}
