/** Where we are in which run, and every way to move. It draws nothing and knows no algorithm. */

import { asError, sure } from "../dom.js";
import { changed, runKeys, same } from "./address.js";
import { OUTPUT, Recording } from "./recording.js";
import { Unreachable } from "./server.js";

/** Beyond every run's last step. */
export const END = 1e9;
const RETRY_MS = 1000;

/**
 * Each event, with its detail.
 * @typedef {object} Events
 * @property {void} run another run is on
 * @property {void} step another scene or address
 * @property {void} outline more of the run is known
 * @property {string} busy what is awaited, or ""
 * @property {string} problem a message
 * @property {number} halt the step before which `haltsBefore` stopped a move
 */

export class Player extends EventTarget {
  /** @type {Address} */
  address = {};
  /** null until a run is on. @type {Recording | null} */
  recording = null;
  /** @type {Scene | undefined} */
  #scene;
  step = 0;
  /** @type {Set<number>} indexes into the pseudocode */
  breakpoints = new Set();
  /** Whether a forward move must halt just before this scene. Predict sets it.
   * @type {((scene: Scene, step: number) => boolean) | null} */
  haltsBefore = null;
  /** Where we are heading, so that quick key presses add up while a chunk loads. */
  #heading = 0;
  /** Each move takes a new number, which cancels the move before it. */
  #move = 0;
  /** A change of address that is under way. A step waits for it, or it would undo the change.
   * @type {Promise<unknown> | null} */
  #opening = null;

  /** @param {StepSource} source
   * @param {number} [first] an exported page keeps the app's step numbers, so it may start late */
  constructor(source, first = 0) {
    super();
    this.source = source;
    this.first = first;
  }

  /** @template {keyof Events} E @param {E} type @param {(detail: Events[E]) => void} listener */
  on(type, listener) {
    this.addEventListener(type, (event) => listener(/** @type {CustomEvent} */ (event).detail));
  }

  /** @template {keyof Events} E @param {E} type @param {Events[E]} [detail] */
  emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** The recording, for code that runs only once a run is on. */
  get run() {
    return sure(this.recording);
  }

  get scene() {
    return sure(this.#scene);
  }

  get atEnd() {
    return Boolean(this.recording?.end) && this.step === this.run.last;
  }

  /** If the address is refused, `problem` says why and what is on screen stays.
   * @param {Address} address
   * @param {{nearest?: boolean, afresh?: boolean}} [options] `nearest` takes a step past the end
   * without a word, and `afresh` forgets the run that is on, whose code has changed
   * @returns {Promise<boolean>} whether it is now on screen */
  async open(address, { nearest = false, afresh = false } = {}) {
    if (afresh) this.breakpoints.clear();
    const known = !afresh && this.recording && same(runKeys(address), this.run.address);
    const recording = known ? this.run : new Recording(this.source, address);
    const asked = address.step ?? String(this.first);
    const step = /^\d+$/.test(asked) ? Math.min(Number(asked), END) : 0;
    const loaded = this.#has(recording, address, step);
    const reached = this.#reach(recording, address, step);
    this.#opening = loaded ? null : reached;
    const shown = await reached;
    if (this.#opening === reached) this.#opening = null;
    if (!shown) return false;
    if (this.step !== Number(asked) && step !== END && !nearest) {
      const last = `${recording.last}${recording.end ? "" : " and beyond"}`;
      this.emit(
        "problem",
        `There is no step “${asked}”. This run has steps ${this.first} to ${last}.`,
      );
    }
    return true;
  }

  /** Runs the same address again, since the code behind it has changed. The end stays the end. */
  reload() {
    const { address } = this;
    const step = this.atEnd && this.step ? END : this.step;
    this.breakpoints.clear();
    return this.#reach(new Recording(this.source, address), address, step);
  }

  /** @param {AddressChange} change */
  change(change) {
    return this.open(changed(this.address, change));
  }

  /** Seeks. @param {number} step @returns {Promise<boolean>} */
  async go(step) {
    while (this.#opening) await this.#opening;
    return Boolean(this.recording) && this.#reach(this.run, this.address, step);
  }

  cancel() {
    this.#move++;
    this.#opening = null;
    this.#heading = this.step;
    this.emit("busy", "");
  }

  async back() {
    while (this.#opening) await this.#opening;
    return this.go(this.#heading - 1);
  }

  async forward() {
    while (this.#opening) await this.#opening;
    return this.#advance(this.#heading + 1);
  }

  over() {
    const { depth } = this.run.at(this.step);
    return this.#runTo((step) => step.depth <= depth);
  }

  out() {
    const { depth } = this.run.at(this.step);
    return this.#runTo((step) => step.depth < depth);
  }

  nextClique() {
    return this.#runTo((step) => step.kind === OUTPUT);
  }

  previousClique() {
    const { outputs } = this.run;
    return this.go(outputs[this.run.outputsBy(this.step - 1) - 1]?.[0] ?? 0);
  }

  /** To the nth output, from 1, or else to the end. @param {number} n */
  async goToClique(n) {
    const recording = this.run;
    if (!(await this.#learn(() => recording.outputs.length >= n || Boolean(recording.end))))
      return false;
    return this.go(n ? (recording.outputs[n - 1]?.[0] ?? END) : 0);
  }

  nextKeyStep() {
    return this.#runTo((step) => step.kind > 0);
  }

  toBreakpoint() {
    return this.#runTo(() => false);
  }

  get atBreakpoint() {
    return this.breakpoints.has(this.run.at(this.step).line);
  }

  /** Forward to the first step that passes the test, or to a breakpoint, or to the end.
   * @param {(step: {line: number, kind: number, depth: number}) => boolean} test */
  async #runTo(test) {
    while (this.#opening) await this.#opening;
    const recording = this.run;
    let step = this.step;
    const found = () => {
      while (step < recording.last) {
        const next = recording.at(++step);
        if (test(next) || this.breakpoints.has(next.line)) return true;
      }
      return Boolean(recording.end);
    };
    return (found() || (await this.#learn(found))) && this.#advance(step);
  }

  /** Extends the outline until it holds `enough`. @param {() => boolean} enough */
  async #learn(enough) {
    const { run: recording, address } = this;
    const more = () => recording.request(recording.last + 20_000, address, false);
    return enough() || this.#wait(recording, enough, more);
  }

  /** @param {number} target */
  async #advance(target) {
    const { run: recording, address } = this;
    for (let step = this.step + 1; this.haltsBefore && step <= target; step++) {
      if (!this.#has(recording, address, step) && !(await this.#load(recording, address, step))) {
        return false;
      }
      const scene = recording.scene(step, address);
      if (scene && this.haltsBefore?.(scene, step)) {
        await this.go(step - 1);
        this.emit("halt", step);
        return false;
      }
    }
    return this.go(target);
  }

  /** Shows a loaded step before it returns, so stepping waits for nothing.
   * @param {Recording} recording @param {Address} address @param {number} step */
  async #reach(recording, address, step) {
    step = Math.max(this.first, step);
    if (recording === this.recording)
      this.#heading = recording.end ? Math.min(step, recording.last) : step;
    if (!this.#has(recording, address, step) && !(await this.#load(recording, address, step))) {
      return false;
    }
    const fresh = recording !== this.recording;
    if (address.algorithm !== this.address.algorithm) this.breakpoints.clear();
    this.recording = recording;
    this.step = Math.min(step, recording.last);
    this.address = changed(address, { step: this.step });
    this.#scene = recording.scene(this.step, address);
    this.cancel();
    if (fresh) this.emit("run");
    this.emit("step");
    this.#prefetch();
    return true;
  }

  /** @param {Recording} recording @param {Address} address @param {number} step */
  #has(recording, address, step) {
    return Boolean(recording.scene(recording.end ? Math.min(step, recording.last) : step, address));
  }

  /** @param {Recording} recording @param {Address} address @param {number} step */
  #load(recording, address, step) {
    const loaded = () => this.#has(recording, address, step);
    return this.#wait(recording, loaded, () => recording.request(step, address));
  }

  /** Repeats a request until `ready`, through a restart of the server if need be.
   * @param {Recording} recording @param {() => boolean} ready @param {() => Promise<void>} request
   * @returns {Promise<boolean>} false if refused, cancelled or overtaken by another move */
  async #wait(recording, ready, request) {
    const move = ++this.#move;
    this.emit("busy", "Working…");
    while (move === this.#move) {
      try {
        await request();
        if (move !== this.#move) break;
        if (ready()) return true;
        this.emit("outline");
        this.emit(
          "busy",
          `Running the algorithm: step ${recording.recorded.toLocaleString("en")}…`,
        );
      } catch (error) {
        if (move !== this.#move) break;
        if (!(error instanceof Unreachable)) {
          this.cancel();
          this.emit("problem", asError(error).message);
          break;
        }
        this.emit(
          "busy",
          "The server is not answering. Loaded steps still work; this one will follow when it is back.",
        );
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
    return false;
  }

  #prefetch() {
    const { run: recording, address } = this;
    const reach = recording.description.chunkSize * 0.6;
    for (const step of [this.step + reach, this.step - reach / 2].map(Math.round)) {
      if (step < 0 || this.#has(recording, address, step)) continue;
      // A failure is reported if and when the chunk is really needed.
      recording.request(step, address).then(
        () => this.emit("outline"),
        () => {},
      );
    }
  }
}
