/** All that we do to Cytoscape's renderer, none of which is public. */

const TEXTURE_CACHES = ["eleTxrCache", "lblTxrCache", "slbTxrCache", "tlbTxrCache"];
const SPARED_TEXTURES = 12;

/** @typedef {any} Private Cytoscape publishes no types for these, and ours would be a guess. */

/** @param {Private} cy @returns {Private} */
const rendererOf = (cy) => cy.renderer();

/** @param {Cytoscape} cy */
export function tuneRenderer(cy) {
  const renderer = rendererOf(cy);
  // Nearly every step spoils the bitmaps of whole layers, so they only cost time.
  renderer.data.lyrTxrCache.getLayers = () => null;
  for (const name of TEXTURE_CACHES) spareTextures(renderer.data[name]);
  sleepWhenIdle(renderer);
  // It remembers where it is on the page, and a finger, unlike a mouse, comes without warning.
  const forget = () => renderer.invalidateContainerClientCoordsCache();
  cy.container()?.addEventListener("pointerdown", forget, { capture: true });
}

/** Draws while the display's next frame is awaited, instead of within it. @param {Cytoscape} cy */
export function drawNow(cy) {
  const renderer = rendererOf(cy);
  if (!renderer.requestedFrame) return;
  renderer.flushRenderedStyleQueue();
  renderer.render();
  renderer.requestedFrame = false;
}

/**
 * Cytoscape drops a sheet of bitmaps once a fifth of it is out of use. But our marks come back a
 * few steps later, so the sheets that changed last are spared.
 * @param {Private} cache
 */
function spareTextures(cache) {
  const dropIfWasteful = cache.checkTextureUtility.bind(cache);
  const spared = new Set();
  cache.checkTextureUtility = (/** @type {object} */ texture) => {
    spared.delete(texture);
    spared.add(texture);
    if (spared.size <= SPARED_TEXTURES) return;
    const [oldest] = spared;
    spared.delete(oldest);
    dropIfWasteful(oldest);
  };
}

/**
 * Cytoscape asks for every frame, for ever. That drains a battery, and a key press always finds
 * the current frame spent, whereas a page at rest is given one at once.
 * @param {Private} renderer
 */
function sleepWhenIdle(renderer) {
  const sharpening = () =>
    TEXTURE_CACHES.some((name) => renderer.data[name].getElementQueue().size());
  // The loop ends only on finding the renderer destroyed, so it is told so for just its own turn.
  const beforeTurn = () => {
    if (renderer.requestedFrame || sharpening()) return;
    renderer.destroyed = true;
    renderer.renderLoopStarted = false;
  };
  const afterTurn = () => (renderer.destroyed = false);
  renderer.beforeRender(() => {
    requestAnimationFrame(beforeTurn);
    queueMicrotask(() => requestAnimationFrame(afterTurn));
  }, 0);

  const redraw = renderer.redraw.bind(renderer);
  renderer.redraw = (/** @type {object} */ options) => {
    redraw(options);
    renderer.startRenderLoop();
  };
}
