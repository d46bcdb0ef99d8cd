from playwright.sync_api import expect

from tests.browser.driving import current_step, screen_point, wait_for_step

WATCH_TOKENS = """() => {
    const frames = (window.tokenFrames = []);
    const { graph } = window.cliquescope.stage;
    graph.painters.push(() => {
        const token = graph.tokens.find(t => t.source === "v0" && t.target === "v1");
        if (token) frames.push(token.at);
    });
}"""


def travel(page, key, step):
    """Where the token from 1 to 2 was painted on its way to this step."""
    page.wait_for_timeout(700)  # Steps in quick succession are not animated.
    page.evaluate("tokenFrames.length = 0")
    page.keyboard.press(key)
    wait_for_step(page, step)
    page.wait_for_timeout(700)
    return page.evaluate("tokenFrames")


def test_tokens_move_forwards_and_backwards_in_time(visit):
    page = visit("algorithm=protti")
    page.evaluate(WATCH_TOKENS)
    out = travel(page, "ArrowRight", 1)
    assert out == sorted(out)
    assert out[0] == 0
    assert len(set(out)) > 2
    assert page.evaluate("cliquescope.stage.graph.tokens.map(t => t.label)") == ["1–2", "1–2"]
    back = travel(page, "ArrowLeft", 0)
    assert back == sorted(back, reverse=True)
    assert back[0] == out[-1] > back[-1]
    assert page.evaluate("cliquescope.stage.graph.tokens") == []


def test_clicks_pin_a_node_and_jump_to_an_arrow(visit):
    page = visit("algorithm=protti&step=133")
    page.mouse.click(*screen_point(page, "v4"))
    expect(page.locator("[data-panel=inside] h2")).to_have_text("Inbox of 5")
    page.mouse.click(*screen_point(page, "m39-7", "chart"))
    wait_for_step(page, 132)
    expect(page.locator("#narration")).to_contain_text("broadcasts broad_end(4)")


def test_apply_again_opens_the_clique_graph(visit):
    page = visit("graph=octahedron&algorithm=protti-kg&slow=2&step=1000000000")
    assert current_step(page) > 0
    page.get_by_role("button", name="Apply again").click()
    wait_for_step(page, 0)
    page.keyboard.press("End")
    expect(page.locator("#narration")).to_contain_text("16 nodes and 112 edges")
    expect(page.locator("[data-panel=graph] h2")).to_have_text("K²(The octahedron)")
