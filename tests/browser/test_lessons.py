"""Following a lesson, and making a talk, as a student and a lecturer do."""

import re
from pathlib import Path

from playwright.sync_api import expect

from cliquescope.viz.lessons.dressing import dressed
from cliquescope.viz.lessons.reading import read_lesson
from cliquescope.viz.lessons.rehearsal import Rehearsal
from cliquescope.viz.lessons.sources import packed
from tests.browser.driving import marks, serving, wait_for_step

SAMPLES = Path(__file__).parents[1] / "samples/lessons"
SAMPLE = (SAMPLES / "version-1.lesson").read_text("utf-8")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def at_slide(page, number):
    expect(page.locator("#lesson-counter")).to_be_visible()
    expect(page.locator("#lesson-counter")).to_contain_text(f"{number} / ")


def open_sample(page, url, slide=1):
    page.goto(f"{url}?slide={slide}#lesson={packed(SAMPLE)}")
    at_slide(page, slide)


def test_a_first_visit_offers_the_lessons_once(visit):
    page = visit()
    expect(page.locator("#lesson-list a").first).to_contain_text("maximal clique")
    page.click("#skip")
    expect(page.locator("#introduction")).to_be_hidden()
    assert page.evaluate("localStorage['cliquescope.introduced.v1']") == "1"
    expect(visit().locator("#introduction")).to_be_hidden()
    press(page, "i")
    at_slide(page, 1)
    assert page.url.endswith("?lesson=cliques&slide=1")


def test_page_down_alone_reaches_the_end(page, url):
    page.goto(f"{url}?lesson=cliques")
    at_slide(page, 1)
    total = int(page.inner_text("#lesson-counter").split()[-1])
    for _ in range(3 * total):  # A press may end a range, show an answer, or meet a wait.
        press(page, "PageDown")
        expect(page.locator("#lesson-next")).not_to_have_text("Loading…")
    expect(page.locator("#lesson-counter")).to_have_text(f"{total} / {total}")
    expect(page.locator("#lesson-heading")).to_have_text("What you know now")
    expect(page.locator("#lesson-onward")).to_be_visible()


def open_slides(page, url, slides):
    page.goto(url + "#lesson=" + packed("cliquescope lesson 1\n" + slides))
    at_slide(page, 1)


def test_page_down_does_not_pass_a_slide_that_is_loading(page, url):
    held = []

    def hold(route):
        if "petersen" in route.request.post_data:
            held.append(route)
        else:
            route.continue_()

    page.route("**/api/steps", hold)
    open_slides(
        page, url, "== A\nat: graph=karate\n== B\nat: graph=petersen\n== C\nat: graph=karate"
    )
    press(page, "PageDown", "PageDown", "PageDown")
    expect(page.locator("#lesson-next")).to_have_text("Loading…")
    at_slide(page, 1)
    assert held
    page.unroute("**/api/steps")  # This lets them go.
    expect(page.locator("#lesson-heading")).to_have_text("B")
    expect(page.locator("#lesson-next")).to_have_text("Next")
    press(page, "PageDown")
    at_slide(page, 3)


def test_a_set_stays_on_one_line(page, url):
    open_slides(page, url, "== A\nat: graph=karate\n" + "{1, 3, 5, 8, 13, 21} or " * 12)
    lines = page.locator("#lesson-text span").evaluate_all(
        "sets => sets.map(set => set.getClientRects().length)"
    )
    assert lines == [1] * 12


def test_each_right_answer_is_given_its_reason(page, url):
    question = "ask all: Which?\nright: a | One.\nwrong: b | Two.\nright: c | Three."
    open_slides(page, url, f"== A\nat: graph=karate\n{question}")
    press(page, "PageDown")
    expect(page.locator("#lesson-verdict")).to_have_text("One. Three.")


def test_one_key_leaves_and_comes_back(page, url):
    open_sample(page, url, 3)
    expect(page.locator("#code")).to_be_hidden()
    press(page, "d")
    wait_for_step(page, 2)
    expect(page.locator("#code")).to_be_visible()
    press(page, "ArrowRight")
    wait_for_step(page, 3)
    page.select_option("#graph", "petersen")
    expect(page).to_have_title("The Petersen graph – Cliquescope")
    page.reload()
    wait_for_step(page)
    press(page, "d")
    at_slide(page, 3)
    expect(page.locator("#lesson-prompt")).to_contain_text("pivot")


def test_words_stay_text_and_a_wrong_answer_is_explained(page, url):
    open_sample(page, url)
    expect(page.locator("#lesson-text")).to_contain_text("<b>not markup</b>")
    expect(page.locator("#lesson-text sup")).to_have_text("n/3")
    page.hover("#lesson-text .term >> nth=0")
    expect(page.locator("#term-tip")).to_contain_text("adjacent")
    page.click("#lesson-question button:text-is('No')")
    expect(page.locator("#lesson-verdict")).to_contain_text("Not quite. Nobody else")
    press(page, "PageDown")
    expect(page.locator("#lesson-question button.right")).to_have_text("Yes")
    at_slide(page, 1)


def test_a_served_file_is_read_again_and_its_fault_is_named(page, tmp_path):
    file = tmp_path / "talk.lesson"
    file.write_text("cliquescope lesson 1\n== A\nat: graph=karate\nFirst draft")
    with serving(str(file)) as url:
        page.goto(url)
        expect(page.locator("#lesson-text")).to_have_text("First draft")
        file.write_text("cliquescope lesson 1\n== A\nat: graph=karate\nstep: 9999")
        page.reload()
        expect(page.locator("#message")).to_contain_text("Line 4 of the lesson: There is no step")


def test_a_talk_is_made_kept_and_presented(visit, tmp_path):
    page = visit("graph=karate&step=3")
    press(page, "m", "n")
    wait_for_step(page, 35)
    press(page, "m")
    page.select_option("#algorithm", "tsukiyama")
    wait_for_step(page, 0)
    press(page, "m", "y")
    captions = page.locator("#talk-slides [name=words]")
    expect(captions).to_have_count(3)
    captions.nth(1).fill("at: last, a *clique*")
    page.click("#talk-slides [name=up] >> nth=1")
    page.click("#talk-slides [name=remove] >> nth=0")
    expect(captions).to_have_count(2)
    page.click("#talk-undo")
    page.reload()
    wait_for_step(page)
    press(page, "y")
    expect(captions).to_have_count(3)
    with page.expect_download() as saved:
        page.click("#talk-save")
    assert "step: 35" in Path(saved.value.path()).read_text("utf-8")
    page.click("#talk-present")
    expect(page.locator("#lesson-counter")).to_have_text("1 / 3")
    expect(page.locator("#lesson-text")).to_have_text("at: last, a clique")
    wait_for_step(page, 35)


def test_a_stored_talk_of_version_1_is_presented(visit):
    page = visit("step=1")
    stored = (SAMPLES / "version-1.talk.json").read_text("utf-8")
    page.evaluate("text => localStorage['cliquescope.talk.v1'] = text", stored)
    press(page, "y")
    page.click("#talk-present")
    expect(page.locator("#lesson-heading")).to_have_text("Who knows whom")


def test_a_stored_bookmark_of_version_1_leads_back_to_its_slide(visit):
    page = visit("step=1")
    stored = (SAMPLES / "version-1.bookmark.json").read_text("utf-8")
    page.evaluate("text => sessionStorage['cliquescope.bookmark.v1'] = text", stored)
    page.reload()
    page.click("#lesson-return")
    expect(page.locator("#lesson-counter")).to_have_text(re.compile("^3 / "))


def test_a_comparison_is_shown_and_can_be_left_for_compare(page, url):
    open_sample(page, url, 4)
    expect(page.locator("#lesson-picture img")).to_have_attribute("alt", re.compile("against"))
    press(page, "d")
    page.wait_for_url("**/compare/**")
    expect(page.locator("#left-step")).to_contain_text("step")
    press(page, "m")
    expect(page.locator("#message")).to_contain_text("slide 1 of your talk")
    press(page, "d")
    at_slide(page, 4)


def test_a_lesson_is_exported_from_the_page_and_plays_offline(page, url, tmp_path):
    open_sample(page, url)
    press(page, "x")
    page.select_option("#export-form [name=kind]", "html")
    page.fill("#export-form [name=list]", "1, 3:4")
    expect(page.locator("#export-status")).to_have_text("3 slides")
    with page.expect_download() as saved:
        page.click("#export-start")
    saved.value.save_as(tmp_path / "a.html")
    page.context.set_offline(True)
    page.goto((tmp_path / "a.html").as_uri())
    expect(page.locator("#lesson-counter")).to_have_text("1 / 3")
    press(page, "PageDown", "PageDown")
    page.click("#lesson-question button:text-is('4')")
    wait_for_step(page, 3)
    press(page, "d", "End")
    wait_for_step(page, 154)
    press(page, "d")
    at_slide(page, 2)
    press(page, "End")
    expect(page.locator("#lesson-picture img")).to_be_visible()


def test_the_page_and_the_export_point_alike(page, url):
    open_sample(page, url)
    slide = read_lesson(SAMPLE).slides[0]
    tape = Rehearsal().tape(slide.address)
    tape.record(1)
    [scene] = tape.scenes(0, 1, {})
    graph = dressed(slide, scene.panels, tape.run.graph.labels)["graph"]
    drawn = {key: set(item.marks.split()) for key, item in (graph.nodes | graph.edges).items()}
    assert (drawn["v0"], drawn["v3"], drawn["e2-3"]) == ({"first"}, {"second"}, set())
    assert marks(page) == drawn
    press(page, "l")
    expect(page.locator("#link")).to_have_value(re.compile(r"slide=1#lesson=l1\."))
