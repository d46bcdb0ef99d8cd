"""Predict, Compare, the Lab and the lecture hall."""

import csv
import re

import pytest
from playwright.sync_api import expect

from cliquescope.algorithms.registry import TITLES
from tests.browser.driving import marks, screen_point, wait_for_step

ANSWER_ALL = """async () => {
    const {player} = cliquescope;
    let asked = 0;
    while (!player.atEnd) {
        await player.toBreakpoint();
        if (player.atEnd) break;
        const next = player.recording.scene(player.step + 1, player.address);
        const {answers, pick_all} = next.question;
        const buttons = [...document.querySelectorAll(".answers button")];
        const right = buttons.filter((_, i) => answers[i].right);
        for (const button of pick_all ? right : right.slice(-1)) button.click();
        if (pick_all) document.querySelector("#question .primary").click();
        asked++;
    }
    return asked;
}"""

INK_AT_VERTEX_6 = """() => {
    const {cy} = cliquescope.stage.graph, {x, y} = cy.$id("v5").renderedPosition();
    const pen = cy.container().querySelector("[data-id$=node]").getContext("2d");
    return pen.getImageData(x - 6, y + 9, 1, 1).data[3];
}"""


def test_predict_halts_explains_a_wrong_answer_and_accepts_a_tie(visit):
    page = visit("predict=1")
    page.keyboard.press("n")
    expect(page.locator("#prompt")).to_contain_text("pivot")
    wait_for_step(page, 2)
    assert not any("pivot" in classes for classes in marks(page).values())
    page.mouse.click(*screen_point(page, "v5"))
    expect(page.locator("#question")).to_contain_text("6 has 4 neighbours in CAND, but 4 has 5")
    page.wait_for_timeout(300)
    assert page.evaluate(INK_AT_VERTEX_6) == 255
    visit("predict=all&step=10")
    page.keyboard.press("ArrowRight")
    for key in " ", *["Tab"] * 5, "Enter":
        page.keyboard.press(key)
    expect(page.locator("#question")).to_contain_text("Right. 8 has 3 neighbours")
    page.keyboard.press("End")
    expect(page.locator("#score")).to_contain_text("Pivot 1 of 1")


@pytest.mark.parametrize("algorithm", TITLES)
def test_right_answers_make_a_full_score(visit, algorithm):
    page = visit(f"graph=tomita&algorithm={algorithm}&predict=1")
    asked = page.evaluate(ANSWER_ALL)
    scores = re.findall(r"(\d+) of (\d+)", page.inner_text("#score"))
    assert sum(int(won) for won, _ in scores) == sum(int(of) for _, of in scores) == asked > 0


def test_compare_moves_both_by_step_and_by_clique_and_has_a_link(page, url):
    page.goto(f"{url}compare/")
    wait_for_step(page, 0)
    page.get_by_role("button", name="Pivot against no pivot").click()
    expect(page.locator("#right-options")).to_have_text("pruning=fini")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#right-step")).to_have_text("step 1 of 334")
    page.select_option("#by", "clique")
    page.click("#forward")
    expect(page.locator("#left-narration")).to_contain_text("{4, 6, 7, 8} is a maximal")
    expect(page.locator("#right-narration")).to_contain_text("{1, 2, 9} is a maximal")
    page.click("#last")
    expect(page.locator("#step-counter")).to_have_text("the end")
    page.reload()
    expect(page.locator("#left-work dd").nth(1)).to_have_text("15")
    expect(page.locator("#right-work dd").nth(1)).to_have_text("34")
    page.get_by_role("button", name="Printed against repaired").click()
    expect(page.locator("#left-options")).to_have_text("variant=printed")
    expect(page.locator("#right-algorithm")).to_have_value("vohandu")
    page.click("#last")
    expect(page.locator("#left-work")).to_contain_text("cliques found5wrong1")


def test_the_lab_plots_can_be_cancelled_saves_csv_and_opens_a_point(page, url):
    page.goto(f"{url}lab/?budget=30")
    expect(page.locator("#points tbody tr").nth(8)).to_be_attached()
    page.click("#cancel")
    expect(page.locator("#status")).to_contain_text("Cancelled")
    with page.expect_download() as saved:
        page.click("#csv")
    rows = list(csv.DictReader(saved.value.path().read_text("utf-8-sig").splitlines()))
    assert (rows[6]["graph"], rows[6]["calls of EXPAND"]) == ("moon-moser:9", "40")
    point = page.locator("#plot .trace").last.locator(".point").nth(2)
    with page.expect_popup() as opened:
        point.click(force=True)
    expect(opened.value).to_have_url(re.compile("moon-moser:9.*pruning=none"))


def test_the_player_loads_no_plotly(page, visit):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    visit()
    assert not [request for request in requests if "plotly" in request]


def test_presenting_enlarges_type_and_panels(visit):
    page = visit("step=30")
    size = "parseFloat(getComputedStyle(document.getElementById('narration')).fontSize)"
    usual = page.evaluate(size)
    for key in "f", "s", "2":
        page.keyboard.press(key)
    assert page.evaluate(size) > 1.15 * usual
    expect(page.locator("#code")).to_be_hidden()
    expect(page.locator("[data-panel=graph]")).to_be_hidden()
    assert page.locator("[data-panel=tree]").bounding_box()["width"] > 1200


def test_a_step_does_not_undo_a_change_that_is_still_loading(visit):
    page, held = visit("step=2"), []
    page.route("**/api/steps", lambda route: held.append(route))
    with page.expect_request("**/api/steps"):
        page.keyboard.press("q")
    page.keyboard.press("ArrowRight")
    page.unroute("**/api/steps")
    expect(page.locator("#predict")).to_have_attribute("aria-pressed", "true")
    page.wait_for_function("document.querySelector('.asking') || cliquescope.player.step === 3")
