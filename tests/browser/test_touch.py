"""A phone, with touches that go through the browser's own handling of gestures."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import screen_point, wait_for_step

CAMERA = """() => {
    const {cy} = cliquescope.stage.graph;
    return {zoom: cy.zoom(), ...cy.pan()};
}"""


@pytest.fixture
def device():
    return {"viewport": {"width": 390, "height": 664}, "has_touch": True, "is_mobile": True}


def swipe(page, *fingers):
    """Each finger is (x, y, how far right, how far down)."""
    session = page.context.new_cdp_session(page)
    for i in range(9):
        points = [
            {"id": n, "x": x + dx * i / 8, "y": y + dy * i / 8}
            for n, (x, y, dx, dy) in enumerate(fingers)
        ]
        kind = "touchMove" if i else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_one_finger_scrolls_even_from_a_vertex(visit):
    page = visit("graph=karate&step=3")
    camera = page.evaluate(CAMERA)
    swipe(page, (*screen_point(page, "v0"), 0, -100))
    page.wait_for_function("scrollY > 50")
    assert page.evaluate(CAMERA) == camera
    assert "moved" not in page.url


def test_two_fingers_pan_and_zoom_and_the_page_stays(visit):
    page = visit("step=3")
    before = page.evaluate(CAMERA)
    swipe(page, (150, 220, 30, -40), (230, 220, 30, -40))
    panned = page.evaluate(CAMERA)
    assert panned == pytest.approx({**before, "x": before["x"] + 30, "y": before["y"] - 40}, abs=1)
    swipe(page, (150, 200, -40, 0), (230, 200, 40, 0))
    assert page.evaluate(CAMERA)["zoom"] == pytest.approx(2 * before["zoom"], rel=0.02)
    assert page.evaluate("[scrollY, visualViewport.scale]") == [0, 1]


def test_all_answers_are_in_sight_and_a_tap_finds_a_picture_that_has_moved(visit):
    page = visit("graph=two-dead-ends&algorithm=bron-kerbosch&step=3&predict=all")
    page.tap("#forward")
    for answer in page.locator(".answers button").all():
        expect(answer).to_be_in_viewport(ratio=1)
    page.touchscreen.tap(*screen_point(page, "v2"))
    page.evaluate("document.querySelector('header').style.marginTop = '35px'")
    page.touchscreen.tap(*screen_point(page, "v0"))
    expect(page.locator(".answers [aria-pressed=true]")).to_have_text(["1", "3"])


def test_one_finger_moves_a_vertex_in_the_editor(visit):
    page = visit("step=3")
    page.tap("#edit")
    expect(page.locator("#edge-list")).not_to_be_empty()
    swipe(page, (*screen_point(page, "v0"), 30, -30))
    page.wait_for_url("**/*moved=*")
    assert page.evaluate("scrollY") == 0


@pytest.mark.parametrize("algorithm", ["tomita", "protti", "dahlhaus"])
def test_the_graph_the_action_and_the_narration_are_in_sight_together(visit, algorithm):
    page = visit(f"algorithm={algorithm}&step=8")
    page.tap("#forward")
    wait_for_step(page, 9)
    top, bottom = page.locator(".story").bounding_box()["y"], 0
    for part in "[data-panel=graph]", ".panel.acting":
        box = page.locator(part).bounding_box()
        assert box["height"] > 190
        assert box["y"] >= bottom
        bottom = box["y"] + box["height"]
    assert bottom <= top + 1
    expect(page.locator("#narration")).to_be_in_viewport(ratio=1)
