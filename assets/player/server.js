/** Requests to the server. */

/** The server refused, and its message says why. */
export class Refusal extends Error {}

/** The server is away or overloaded, so the same request may work later. */
export class Unreachable extends Error {
  message = "The server is not answering. Nothing is lost: try again when it is back.";
}

/**
 * @param {string} url
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function post(url, body, signal) {
  let response, answer;
  try {
    const headers = { "Content-Type": "application/json" };
    response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body), signal });
    if (response.headers.get("Content-Type") === "application/json") answer = await response.json();
  } catch {
    signal?.throwIfAborted();
    throw new Unreachable();
  }
  if (response.ok) return answer;
  if (response.status > 500) throw new Unreachable();
  throw new Refusal(answer?.error ?? `The server failed (${response.status}). Its log says why.`);
}

/** @param {string} prefix @returns {import("./recording.js").Source} */
export const serverSource = (prefix) => (request, signal) =>
  post(`${prefix}api/steps`, request, signal);
