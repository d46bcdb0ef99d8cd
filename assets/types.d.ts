/**
 * The data that comes from Python, for `tests/run types`. Every script may use these names without
 * an import. A field that Python leaves at its default is not sent, and so is optional here.
 */

// Addresses: viz/runs/address.py

type Address = Record<string, string>;
/** null removes a key. */
type AddressChange = Record<string, string | number | null>;

// Scenes: viz/scenes/scene.py, which explains the fields

type Point = { x: number; y: number };
type Box = Point & { width: number; height: number };
type Pointable = { tip?: string; shows?: number[]; click?: AddressChange };
type NodeForm = { label: string; marks: string; width: number; height: number; font: number };
type SceneNode = Point &
  Pointable &
  Partial<NodeForm> & { tag?: string; caption?: string; follows?: number };
type SceneEdge = Pointable & { source: string; target: string; marks?: string; label?: string };
type SceneCell = [text: string, marks: string, shows: number[], click?: AddressChange];
type RowForm = { width: number; height: number; font: number };
type SceneRow = Point & Partial<RowForm> & { cells: SceneCell[] };
type SceneToken = {
  source: string;
  target: string;
  at: number;
  label?: string;
  marks?: string;
  tip?: string;
  move?: string;
};
/** A click on a token sets this key to its move, between the two texts. */
type Offer = { key: string; before: string; after: string; step: number };
type SceneSketch = { path: string; marks?: string; width?: number };
type SceneHull = { nodes: string[]; marks: string; margin: number };

interface SceneCallout {
  dx: number;
  dy: number;
  width: number;
  height: number;
  lines: string[];
  font: number;
  marks?: string;
}

interface ScenePanel {
  title: string;
  area: Box;
  camera: Box;
  nodes: Record<string, SceneNode>;
  edges: Record<string, SceneEdge>;
  rows: Record<string, SceneRow>;
  tokens: Record<string, SceneToken>;
  offer?: Offer | null;
  note: string;
  hint: string;
  sketches: Record<string, SceneSketch>;
  hulls: Record<string, SceneHull>;
  callouts: Record<string, SceneCallout>;
  whole: Box | null;
  active: boolean;
}

type Table = { title: string; rows: string[][]; header?: string[]; lit?: number };
type Answer = { label: string; right: boolean; why: string; element?: [panel: string, id: string] };
type TermValue = { text: string; shows?: number[]; panel?: string };

interface Question {
  kind: string;
  prompt: string;
  answers: Answer[];
  pick_all?: boolean;
  instructive?: boolean;
  given?: string;
  subjects?: string[];
  chosen?: boolean;
}

interface Scene {
  line: string;
  text: string;
  why: string;
  values: Record<string, TermValue | undefined>;
  panels: Record<string, ScenePanel>;
  /** The keys of `panels`. */
  order: string[];
  table: Table;
  work: Record<string, number>;
  ticker: [name: string, text: string] | null;
  remarks: Record<string, string>;
  actions: { label: string; click: AddressChange }[];
  question: Question | null;
}

/** From one scene to the next, as in viz/scenes/delta.py. A path without a value is removed. */
type Delta = [path: string[], value?: unknown][];

// Charts: viz/scenes/plot.py

type Axis = { title: string; low: number; high: number; ticks: [number, string][]; log?: boolean };
type Dot = Point & { label?: string; result?: number };
type Trace = { name: string; style: string; hue: string; shape: string; dots: Dot[] };
type Plot = { x: Axis; y: Axis; traces: Trace[] };

// A run: viz/playback/wire.py and viz/views/view.py

type CodeLine = { label: string; text: string; purpose?: string; indent?: number; ours?: boolean };
type LegendKey = { marks: string; text: string; edge?: boolean };

type Term = { name: string; pattern: string; meaning: string };

interface About {
  problem: string;
  idea: string[];
  proof: string;
  cost: string;
  citation: string;
  departures?: string[];
  more?: [heading: string, text: string][];
}

/** With none of `choices`, `least` and `steers`, it names a vertex. */
interface RunOption {
  name: string;
  help: string;
  choices?: string[];
  least?: number;
  /** Its value is choices made by hand, which hold for one run alone. */
  steers?: boolean;
  default?: number | string | null;
}

interface Description {
  title: string;
  edges: number;
  labels: string[];
  /** For each vertex of the run, its number in the document. */
  order: number[];
  positions: [x: number, y: number][];
  notes: string[];
  found: string;
  onComplement: boolean;
  /** For a long run, how many cliques there are, in words. Absent or "" if that is not known. */
  total?: string;
  options: RunOption[];
  code: CodeLine[];
  legend: LegendKey[];
  switches: { key: string; panel: string; choices: Record<string, string> }[];
  terms: Term[];
  about: About;
  chunkSize: number;
}

/** The clique is a hexadecimal bit set. `found` counts the outputs so far that have no fault. */
type Output = [step: number, clique: string, fault: string, found: number, work: number];
type RunEnd = "done" | "cut" | null;

interface Outline {
  start: number;
  lines: number[];
  kinds: number[];
  depths: number[];
  outputs: Output[];
  end: RunEnd;
}

// Lessons: viz/lessons/wire.py, and lesson.py, which explains the fields

type Span = [text: string, style: "" | "em" | "strong" | "sup" | "sub"];
type SlideAnswer = { label: Span[]; right: boolean; why: Span[]; element: string[] | null };
type SlideQuestion = { prompt: Span[]; pickAll: boolean; answers: SlideAnswer[] };

interface Slide {
  heading: Span[];
  words: Span[][];
  page: "player" | "compare" | "lab";
  address: Address;
  first: number;
  last: number;
  bare: boolean;
  show: string[];
  hide: string[];
  point: string[][];
  frame: string;
  predict: boolean;
  question: SlideQuestion | null;
}

type Lesson = { title: string; slides: Slide[] };
/** viz/lessons/talk.py */
type DraftSlide = Record<"heading" | "words" | "page" | "at" | "step" | "parts" | "more", string>;
type Talk = { version: number; title: string; slides: DraftSlide[] };
type PictureRequest = { lesson: string; slide: number; step: number; theme: string };

/** Where lessons come from: the server, or the data in an exported page. */
interface LessonSource {
  lesson(word: string): Promise<Lesson>;
  picture(request: PictureRequest): Promise<string>;
  /** The path under which Compare and the Lab are, if they can be reached. */
  pages?: string;
}

// Requests and their answers: viz/requests

type StepsRequest = { address: Address; step: number; known: number; scenes: boolean };

interface StepsAnswer {
  /** Only while nothing is `known`. */
  description?: Description;
  outline: Outline;
  recorded: number;
  chunk?: { index: number; deltas: Delta[] };
}

/** Where a player gets its steps: the server, or the data in an exported page. */
type StepSource = (request: StepsRequest) => Promise<StepsAnswer>;

/** Vertices go by their numbers in the document. */
type Edit = {
  do: string;
  vertices?: number[];
  at?: number[];
  label?: string;
  text?: string;
  name?: string;
};
type Edited = { graph: string; labels: string[]; refit: boolean; done: string; effect: string[] };
type SavedFile = { name: string; text: string };
type ExportSettings = Record<string, string | number | boolean>;
type ExportProgress = { doing: string; done: number; total: number | null };
/** The verdict is null until both runs have ended, and "" where a page holds only a part. */
type ComparisonWords = { names: string[]; introduction: string; verdict: string | null };
type LabValues = Record<string, string | number>;
type LabResult = { series: string; address: Address; values: LabValues; late: boolean };

/** viz/requests/reading.py */
type ReadingChoice = { settings: string; meaning: string };
type FileRefused = { refusal: string; choices: ReadingChoice[] };
type FileTies = { columns: string[][]; column: string; least: string; range: number[] | null };
interface FileRead {
  graph: string;
  size: string;
  notes: string[];
  /** How many of the notes, from the first, are guesses. */
  guesses: number;
  format: string;
  settings: string;
  choices: ReadingChoice[];
  names: string[];
  unnamed: number;
  picture: { points: number[][]; edges: number[][] } | null;
  ties: FileTies | null;
}

interface GalleryEntry {
  name: string;
  title: string;
  teaches: string;
  points: number[][];
  edges: number[][];
}

/** The routes under api/ that answer once. */
interface Routes {
  steps: { body: StepsRequest; answer: StepsAnswer };
  class: { body: object; answer: { urls: string[]; closed: boolean } };
  code: { body: object; answer: { version: string } };
  qr: { body: { link: string }; answer: { image: string } };
  "export/preview": {
    body: { address: Address; settings: ExportSettings };
    answer: { svg: string };
  };
  chart: {
    body: { address: Address; values: LabValues[]; kind: string; theme: string };
    answer: { name: string; block: string };
  };
  compare: { body: { address: Address; ended: boolean }; answer: ComparisonWords };
  lesson: { body: { lesson: string }; answer: Lesson };
  "lesson/picture": { body: PictureRequest; answer: { svg: string } };
  "lesson/share": Routes["graph/share"];
  "lesson/copy": { body: { lesson: string }; answer: Talk };
  "lesson/read": { body: Blob; answer: { lesson: string } };
  talk: { body: { talk: Talk }; answer: SavedFile & { lesson: string } };
  "graph/gallery": { body: object; answer: { entries: GalleryEntry[] } };
  "graph/listing": { body: { address: Address }; answer: { text: string | null } };
  "graph/edit": { body: { address: Address; change: Edit }; answer: Edited };
  "graph/share": { body: { address: Address }; answer: SavedFile & { address: Address | null } };
  "graph/save": {
    body: { address: Address; what: string; format: string };
    answer: SavedFile & { notes: string[] };
  };
  [read: `graph/read?${string}`]: {
    body: Blob;
    answer: { address: Address } | FileRefused | FileRead;
  };
}

/** The routes that answer with a line of JSON at a time. */
interface Streams {
  export: ExportProgress | { warning: string } | { block: string } | { name: string };
  [experiment: `lab/${string}`]: { result: LabResult; plots: Plot[]; finding: string };
}

// The theme: viz/scenes/theme.py and stylesheet.py

type Stroke = { stroke: string; width: number; dashed?: boolean };
type EdgeLook = Stroke & { arrow: boolean; opacity: number; layer: number };

interface NodeLook extends Stroke {
  shape: string;
  grow: number;
  fill: string;
  ink: string;
  bold: boolean;
  align: "left" | "center" | "right";
  opacity: number;
  halo: string;
  struck: boolean;
  pip: boolean;
  layer: number;
}

interface Sizes {
  largest_zoom: number;
  corner: number;
  halo: number;
  halo_opacity: number;
  outline_dashes: number[];
  edge_dashes: number[];
  edge_font: number;
  small_font: number;
  caption_drop: number;
  tag_offset: number;
  pill_height: number;
  pill_least_width: number;
  pill_padding: number;
  token: number;
  token_grow: number;
  text_inset: number;
  strike: number;
  cell_outline: number;
  cell_halo: number;
  pip: number;
  hull_opacity: number;
  hull_outline_opacity: number;
  callout_leading: number;
  inset: number;
  inset_dot: number;
  swatch: number;
  swatch_least_opacity: number;
}

interface Theme {
  font: string;
  nodeMarks: Record<string, Partial<NodeLook>>;
  edgeMarks: Record<string, Partial<EdgeLook>>;
  polygons: Record<string, [x: number, y: number][] | undefined>;
  tag: Partial<NodeLook>;
  pip: Partial<NodeLook>;
  formMarks: string[];
  sizes: Sizes;
  motion: { milliseconds: number; share: number };
  defaults: { node: NodeForm; row: RowForm };
  palettes: Record<string, Record<string, string>>;
  stylesheets: Record<string, import("cytoscape").StylesheetJson>;
}

// What a page is given: `root` in viz/page/parts.py, and the pages in viz/app

interface Config {
  /** Whether the server runs a file of the user's, which may be saved again. */
  watchesCode?: boolean;
  theme: Theme;
  keys: { page: string[]; show: string; forAnyAlgorithm: string[]; forAnyGraph: string[] };
  /** The path under which the site is served. */
  prefix: string;
}

interface PlayerConfig extends Config {
  /** The lesson that the bare address opens. */
  lesson?: string;
  start: Address;
  /** What each graph of the gallery opens with. An exported page has no gallery. */
  opens?: Record<string, Address>;
  /** By algorithm. */
  defaultGraphs?: Record<string, string | undefined>;
}

/** The keys of a comparison's address, and its sentences by clique. */
interface Comparing {
  versus: string;
  shared: string[];
  position: string[];
  liningUp: Record<string, string>;
}

interface ExportedCompareConfig extends Config {
  comparing: Comparing;
  sides: Address[];
  by: string;
  /** The first and the last position, or null for the whole comparison. */
  range: number[] | null;
  words: ComparisonWords;
}

interface CompareConfig extends Config {
  comparing: Comparing;
  start: Address;
  pairs: Record<string, Address>;
}

interface LabConfig extends Config {
  experiments: Record<
    string,
    { title: string; question: string; text: string; trials: number; columns: string[] }
  >;
}

/** The Export dialog's `data-kinds`. */
type ExportKind = { title: string; most: number; uses: string[]; missing?: string };

/** The Open dialog's `data-choices`. */
interface OpenChoices {
  formats: Record<string, string>;
  families: Record<
    string,
    { title: string; about: string; fields: { name: string; caption: string; value: string }[] }
  >;
  mostBytes: number;
}

/** The elements of Python's layouts that are more than an HTMLElement. */
interface ElementsById {
  [dialog: `${string}-dialog`]: HTMLDialogElement;
  [menu: `${string}-algorithm`]: HTMLSelectElement;
  [link: `${string}-step`]: HTMLAnchorElement;
  algorithm: HTMLSelectElement;
  graph: HTMLSelectElement;
  speed: HTMLSelectElement;
  by: HTMLSelectElement;
  budget: HTMLSelectElement;
  seed: HTMLInputElement;
  svg: HTMLButtonElement;
  png: HTMLButtonElement;
  csv: HTMLButtonElement;
  cancel: HTMLButtonElement;
  compare: HTMLAnchorElement;
  "player-link": HTMLAnchorElement;
}

/** For assets/notebook/output.js: the class of its output's element. */
declare const key: string;

// The libraries that Dash loads

type Cytoscape = import("cytoscape").Core;

interface DashComponent {
  type: string;
  props: { children?: DashChild | DashChild[] };
}
type DashChild = DashComponent | string | null;

interface Window {
  React: typeof import("react");
  ReactDOM: typeof import("react-dom/client");
  dash_cytoscape: { Cytoscape: import("react").ComponentType<{ setProps(): void }> };
  dash_clientside: { set_props(id: string, props: object): void };
}
