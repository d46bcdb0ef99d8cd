/** This step's link as a QR code, large enough for the back row. */

import { byId, h } from "../dom.js";
import { bind } from "../page/keys.js";
import { post } from "../player/server.js";
import { Audience } from "./audience.js";
import { Status } from "./status.js";

/** A longer link is more than anyone would type. */
const LONGEST_SHOWN = 120;
const DENSE = "Hard to scan? Give your file to cliquescope serve, for a coarser code.";

/** @param {import("../page/player-page.js").PlayerPage} page */
export function installJoin({ player, presenter }) {
  const dialog = byId("join-dialog");
  const code = h("img", { id: "join-code", alt: "A QR code of this step's link", hidden: true });
  const caption = h("p", { id: "join-link" });
  const status = new Status();
  const audience = new Audience("join-address", () => show(false));
  let requests = new AbortController();

  /** @param {boolean} afresh whether to ask the server for its address again */
  async function show(afresh) {
    requests.abort();
    const { signal } = (requests = new AbortController());
    code.hidden = true;
    caption.textContent = "";
    await status.during("Making the code…", async () => {
      if (afresh) await audience.refresh(signal);
      if (!audience.reachesOthers) return;
      // The page's own address, unlike Share's, names a served file, which makes a coarser code.
      const link = audience.link(presenter?.isOn ? presenter.address : player.address);
      code.src = (await post("qr", { link }, signal)).image;
      code.hidden = false;
      caption.textContent = link.length <= LONGEST_SHOWN ? link : DENSE;
    });
  }

  function open() {
    if (!player.recording && !presenter?.isOn) return;
    dialog.showModal();
    show(true);
  }

  byId("join-body").append(code, h("div", {}, caption, audience.element, status.element));
  // A remote has no Esc.
  dialog.onkeydown = ({ key }) => void (key.startsWith("Page") && dialog.close());
  bind(["j"], "A QR code, for the class to join at this step", open, "join");
}
