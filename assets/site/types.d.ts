// The static site: viz/site

/** What answers the page's requests: a server, or the static site's worker. */
interface Host {
  send(route: string, options: RequestInit): Promise<Response>;
  /** Nobody waits any more for the steps that were asked for. */
  giveUp(): void;
}

interface Routes {
  "code/read": { body: { code: string }; answer: { source: string } };
  "code/check": { body: object; answer: { message: string; graph: string } };
  "code/verify": { body: { source: string }; answer: object };
}

interface PythonSettings {
  pyodide: string;
  archives: Record<string, string>;
  lessons: Record<string, string>;
}

interface SiteSettings {
  root: string;
  worker: string;
  python: PythonSettings;
  fonts: Record<string, string>;
  prepared: {
    answers: [route: string, body: AddressChange, file: string][];
    runs: { address: Address; chunkSize: number; last?: number; chunks: Record<number, string> }[];
  };
  dash: Record<string, unknown>;
}

// Between the page and its worker

/** `code` is what the user has asked to run as their own algorithm, or "". */
type WorkerRequest = { route: string; data: Uint8Array; isJson: boolean; code: string };
/** For the next line of a request, which the first order brings. `close` gets no report. */
type WorkerOrder = { id: number; request?: WorkerRequest; close?: boolean };
/** A `line` of null ends an answer. After a `failure` the worker is of no use. */
type WorkerReport = { ready: true } | { line: string | null } | { failure: string };

// As much as we use of Pyodide, and of a service worker

interface PythonLines {
  next(): { value?: string };
  return(): void;
  destroy(): void;
}

interface PythonHost {
  lines(route: string, data: Uint8Array, isJson: boolean, code: string): PythonLines;
}

interface Pyodide {
  FS: { mkdir(path: string): void; writeFile(path: string, data: Uint8Array): void };
  unpackArchive(data: Uint8Array, format: string, options: { extractDir: string }): void;
  runPython(code: string): unknown;
  toPy(value: object): unknown;
  pyimport(name: string): { start(folder: string, lessons: unknown): PythonHost };
}

interface ServiceWorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

interface ServiceWorkerScope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: ServiceWorkerEvent) => void): void;
}

declare const BUILD: { id: string; files: string[]; lasting: string[] };
