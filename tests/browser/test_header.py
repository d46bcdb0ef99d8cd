"""The header's few controls, and the menus that hold the rest."""

from playwright.sync_api import expect

from tests.browser.driving import choose, wait_for_step

CONTROLS = "header :is(button, a, select, summary)"


def test_a_first_visit_meets_few_controls_and_tab_reaches_the_rest(visit):
    page = visit()
    expect(page.locator(f"{CONTROLS}:visible")).to_have_count(9)
    reached = set()
    page.focus("#algorithm")
    while page.evaluate("Boolean(document.activeElement.closest('header'))"):
        reached.add(page.evaluate("document.activeElement.id"))
        if page.evaluate("document.activeElement.matches('summary')"):
            page.keyboard.press("Enter")
        page.keyboard.press("Tab")
    controls = set(page.locator(CONTROLS).evaluate_all("all => all.map(e => e.id)"))
    assert reached == controls - {"lesson-return"}  # It appears only after a lesson is left.
    expect(page.locator("header details[open]")).to_have_count(0)


def test_the_way_back_to_a_lesson_takes_no_room_from_the_pictures(visit):
    page = visit("step=1")
    page.set_viewport_size({"width": 1024, "height": 768})
    height = page.locator("header").bounding_box()["height"]
    page.goto(page.url.replace("?", "?lesson=tomita&slide=8&"))
    page.click("#lesson-leave")
    expect(page.locator("#lesson-return")).to_be_visible()
    assert page.locator("header").bounding_box()["height"] == height
    expect(page.locator("#more-menu summary")).to_be_in_viewport(ratio=0.99)


def test_the_focus_returns_to_the_menu(visit):
    page = visit()
    summary = page.locator("#more-menu summary")
    summary.focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#about-dialog")).to_be_visible()
    page.keyboard.press("Escape")
    expect(summary).to_be_focused()
    page.keyboard.press("ArrowUp")
    expect(page.locator("#keys")).to_be_focused()
    page.keyboard.press("Escape")
    expect(summary).to_be_focused()
    expect(page.locator("#keys")).to_be_hidden()


def test_after_the_mouse_a_menu_is_closed_and_space_plays(visit):
    page = visit()
    page.click("#share-menu summary")
    choose(page, "side")
    expect(page.locator(".side")).to_be_hidden()
    expect(page.locator("header details[open]")).to_have_count(0)
    page.keyboard.press("Space")
    wait_for_step(page, 1)


def test_brackets_work_with_altgr_and_option_but_shortcuts_stay_the_browsers(visit):
    page = visit()
    for keys, speed in [
        ("Control+Alt+]", "2"),
        ("Alt+]", "4"),
        ("Meta+[", "4"),
        ("Control+[", "4"),
        ("Alt+[", "2"),
    ]:
        page.keyboard.press(keys)
        expect(page.locator("#speed")).to_have_value(speed)
    page.keyboard.press("Alt+a")
    expect(page.locator("#about-dialog")).to_be_hidden()
