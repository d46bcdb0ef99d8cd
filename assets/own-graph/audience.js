/** Who can open a link. A lecturer's own page is at 127.0.0.1, which leads a student nowhere. */

import { config } from "../config.js";
import { h } from "../dom.js";
import { formatAddress } from "../player/address.js";
import { post } from "../player/server.js";

/** For this tab only, since the next lecture may be on another network. */
const CORRECTED = "cliquescope.class-address.v1";
const CLOSED =
  "Only this computer can open links to this server. To let a class in, stop it, and run its " +
  "command again with: --host 0.0.0.0";
const UNKNOWN =
  "Only this computer can open this address, and no other was found. Join the class's network, " +
  "or type the address by which students reach this computer.";
const OPEN = "Anyone who can reach this address can open the link. If students cannot, correct it.";
const FAULTY = "That is not an address. Write it like 192.168.1.20:8050.";

/** @param {string} url */
const isOwnComputer = (url) =>
  /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(new URL(url).hostname);

/** The lecturer's correction of the address, or "". */
function corrected() {
  try {
    return sessionStorage.getItem(CORRECTED) ?? "";
  } catch {
    return "";
  }
}

/** The address that links start with, as a field that can be corrected. */
export class Audience {
  #here = new URL(config.prefix, location.href).href;
  #found = this.#here;
  #base = this.#here;
  #closed = false;
  #choices = h("datalist");
  #field = h("input", { spellcheck: false, autocapitalize: "off" });
  #note = h("p", { role: "status" });

  /** @param {string} id of the field @param {() => void} onChange */
  constructor(id, onChange) {
    this.#field.id = id;
    this.#choices.id = `${id}-choices`;
    this.#field.setAttribute("list", this.#choices.id);
    this.#field.onchange = () => this.#correct(this.#field.value.trim()) && onChange();
    const label = h("label", {}, "This server's address", this.#field);
    this.element = h("div", { className: "audience" }, label, this.#choices, this.#note);
  }

  /** Whether links lead anywhere from another computer. */
  get reachesOthers() {
    return !isOwnComputer(this.#base);
  }

  /** @param {Address} address */
  link(address) {
    return this.#base + formatAddress(address);
  }

  /** Asks the server, each time, since a laptop changes networks. @param {AbortSignal} signal */
  async refresh(signal) {
    if (isOwnComputer(this.#here)) {
      const { urls, closed } = await post("class", {}, signal);
      this.#closed = closed;
      this.#found = urls[0] ?? this.#here;
      this.#choices.replaceChildren(...urls.map((value) => h("option", { value })));
    }
    this.#use(corrected());
  }

  /** @param {string} base "" for the one that was found */
  #use(base) {
    this.#field.value = this.#base = base || this.#found;
    const whyNot = this.#closed ? CLOSED : UNKNOWN;
    this.#note.textContent = this.reachesOthers ? OPEN : whyNot;
  }

  /** @param {string} typed @returns {boolean} whether it is an address, or nothing */
  #correct(typed) {
    const base = typed && completed(typed, new URL(this.#found));
    if (base === null) {
      this.#note.textContent = FAULTY;
      return false;
    }
    this.#use(base);
    try {
      sessionStorage.setItem(CORRECTED, base);
    } catch {
      // Without storage it holds until the dialog closes.
    }
    return true;
  }
}

/** A bare host gets this server's port and path.
 * @param {string} typed @param {URL} usual @returns {string | null} */
function completed(typed, usual) {
  const bare = !typed.includes("://");
  try {
    const url = new URL(bare ? `${usual.protocol}//${typed}` : typed);
    if (/\s/.test(typed) || !/^https?:$/.test(url.protocol)) return null;
    if (bare && !/:\d+(\/|$)/.test(typed)) url.port = usual.port;
    if (bare && url.pathname === "/") url.pathname = usual.pathname;
    return url.origin + url.pathname.replace(/\/?$/, "/");
  } catch {
    return null;
  }
}
