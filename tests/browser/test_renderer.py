"""What we ask of Cytoscape's private renderer. These fail first if it changes."""

from tests.browser.driving import wait_for_step

AT_REST = """async () => {
    const ask = window.requestAnimationFrame;
    let frames = 0;
    window.requestAnimationFrame = (callback) => (frames++, ask(callback));
    for (let i = 0; i < 100; i++) {
        frames = 0;
        await new Promise(resolve => setTimeout(resolve, 300));
        if (!frames) break;
    }
    window.requestAnimationFrame = ask;
    return !frames;
}"""
PIXELS = """() => [...document.querySelectorAll(".panel:not([hidden]) [data-id$=node]")]
    .map(canvas => canvas.toDataURL())"""
REDRAW = "() => cliquescope.stage.panels.forEach(({cy}) => cy.resize())"
UNSHARP = "cliquescope.stage.graph.cy.renderer().data.lblTxrCache.getElementQueue().size()"


def picture_at_rest(page):
    assert page.evaluate(AT_REST)
    return page.evaluate(PIXELS)


def test_a_page_at_rest_asks_for_no_frames_and_wakes_for_each_change(visit):
    page = visit("step=60")
    seen = [picture_at_rest(page)]
    for change in (
        lambda: [page.keyboard.press("ArrowRight") for _ in range(9)],
        lambda: page.hover("#cliques li"),
        lambda: page.keyboard.press("t"),
        lambda: page.set_viewport_size({"width": 1400, "height": 800}),
    ):
        change()
        picture = picture_at_rest(page)
        assert picture not in seen
        seen.append(picture)
        page.evaluate(REDRAW)
        assert picture_at_rest(page) == picture
    wait_for_step(page, 69)


def test_a_zoomed_picture_is_sharpened_before_the_page_rests(visit):
    page = visit("graph=random:150,0.02,1")
    picture_at_rest(page)
    page.evaluate("cliquescope.stage.graph.zoomBy(2.1)")
    picture = picture_at_rest(page)
    assert page.evaluate(UNSHARP) == 0
    page.evaluate(REDRAW)
    assert picture_at_rest(page) == picture
