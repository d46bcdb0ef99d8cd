/** Requests to the server. */

/** The server is away or overloaded, so the same request may work later. */
export class Unreachable extends Error {
  message = "The server is not answering. Nothing is lost: try again when it is back.";
}

/** @template T @param {Promise<T>} transfer @param {AbortSignal} [signal] @returns {Promise<T>} */
const overNetwork = (transfer, signal) =>
  transfer.catch(() => {
    signal?.throwIfAborted();
    throw new Unreachable();
  });

/** A refusal is thrown, with the server's message.
 * @param {string} url @param {RequestInit} options @returns {Promise<Response>} */
export async function request(url, options) {
  const response = await overNetwork(fetch(url, options), options.signal);
  if (response.ok) return response;
  if (response.status > 500) throw new Unreachable();
  const answer = await response.json().catch(() => null);
  throw new Error(answer?.error ?? `The server failed (${response.status}). Its log says why.`);
}

/** @param {object | Blob} body JSON, or a file as it is @param {AbortSignal} [signal] @returns {RequestInit} */
export function posting(body, signal) {
  const raw = body instanceof Blob;
  const headers = { "Content-Type": raw ? "application/octet-stream" : "application/json" };
  return { method: "POST", headers, body: raw ? body : JSON.stringify(body), signal };
}

/** @param {string} url @param {object | Blob} body @param {AbortSignal} [signal] @returns {Promise<any>} */
export async function post(url, body, signal) {
  return overNetwork((await request(url, posting(body, signal))).json(), signal);
}

/** Each line of JSON as it arrives. A line with an `error` is thrown.
 * @param {string} url @param {RequestInit} options @returns {AsyncGenerator<any>} */
export async function* jsonLines(url, options) {
  const reader = (await request(url, options)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let rest = "";
  for (let part; !(part = await overNetwork(reader.read(), options.signal)).done; ) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop();
    for (const item of lines.map((line) => JSON.parse(line))) {
      if (item.error) throw new Error(item.error);
      yield item;
    }
  }
}

/** @param {string} prefix @returns {import("./recording.js").Source} */
export const serverSource = (prefix) => (body) => post(`${prefix}api/steps`, body);
