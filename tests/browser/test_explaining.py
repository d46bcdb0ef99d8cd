"""Terms, Why?, About, each algorithm's own graph, and Predict with a remote."""

from playwright.sync_api import expect

from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.packed import pack
from tests.browser.driving import current_step, marks, wait_for_step


def lit(page):
    return {key for key, classes in marks(page).items() if key[0] == "v" and "hover" in classes}


def test_a_term_explains_itself_with_its_value_and_lights_it(visit):
    page = visit("step=9")
    tip = page.locator("#term-tip")
    for place in "#narration", "#code", "#state", "#legend":
        page.locator(f"{place} [data-term=CAND]").first.hover()
        expect(tip).to_contain_text("have not been tried yet")
        expect(tip).to_contain_text("Now: {3, 5, 6, 7, 8}")
        assert lit(page) == {"v2", "v4", "v5", "v6", "v7"}
        page.mouse.move(0, 0)
        expect(tip).to_be_hidden()
    page.locator("#code [data-term=Q]").first.focus()
    expect(tip).to_contain_text("Now: {4}")
    for _ in range(5):
        page.keyboard.press("ArrowRight")
    expect(tip).to_contain_text("Now: {4, 6}")
    page.keyboard.press("Escape")
    expect(tip).to_be_hidden()
    assert not lit(page)


def test_a_term_in_the_state_keeps_the_focus_while_its_value_changes(visit):
    page = visit("step=9")
    term = page.locator("#state [data-term=Q]")
    term.focus()
    for _ in range(5):
        page.keyboard.press("ArrowRight")
    expect(page.locator("#term-tip")).to_contain_text("Now: {4, 6}")
    expect(term).to_be_focused()


def test_the_state_is_the_same_however_its_step_was_reached(visit):
    page = visit("algorithm=dahlhaus&step=0")
    for step in range(1, 25):
        page.keyboard.press("ArrowRight")
        wait_for_step(page, step)
        if step % 8 == 0:
            stepped = page.inner_html("#state")
            page.reload()
            wait_for_step(page, step)
            assert page.inner_html("#state") == stepped


def test_a_tap_explains_a_term_and_sets_no_breakpoint(browser, url):
    with browser.new_context(has_touch=True) as context:
        page = context.new_page()
        page.goto(f"{url}?graph=vohandu&algorithm=vohandu&step=1")
        page.locator("#code [data-term=CONTROL]").first.tap()
        expect(page.locator("#term-tip")).to_contain_text("CONTROL[2] = 4")
        expect(page.locator("#code [aria-pressed=true]")).to_have_count(0)


def test_a_vertex_named_like_a_term_is_not_one(visit):
    graph = pack(Document(Graph.from_edges(["pivot", "<b>z"], [(0, 1)]), "G"))
    page = visit(f"graph={graph}&step=14")
    expect(page.locator("#narration")).to_contain_text("pivot")
    expect(page.locator("#narration [data-term=pivot]")).to_have_count(0)
    expect(page.locator("#code [data-term=pivot]")).not_to_have_count(0)


def test_why_opens_on_request_and_follows_the_steps(visit):
    page = visit("step=3")
    why = page.locator("#why-text")
    expect(why).to_be_hidden()
    page.click("#why")
    expect(why).to_contain_text("Line 4. Picks the pivot")
    page.keyboard.press("ArrowRight")
    expect(why).to_contain_text("must contain 4 or a vertex not adjacent to 4")
    page.keyboard.press("w")
    expect(why).to_be_hidden()
    page.keyboard.press("a")
    headings = page.locator("#about-text h3").all_inner_texts()
    assert headings[:4] == ["The problem", "The idea", "Why it is right", "What it costs"]


def test_the_lit_line_stays_in_sight_when_why_takes_room(visit):
    page = visit("graph=two-halves&algorithm=dahlhaus&step=38")
    page.keyboard.press("w")
    expect(page.locator("#code [aria-current]")).to_be_in_viewport(ratio=0.95)


def test_an_algorithm_comes_with_its_own_graph_until_one_is_chosen(visit):
    page = visit("algorithm=vohandu")
    expect(page.locator("#graph")).to_have_value("tomita")
    visit()
    for algorithm, graph in ("vohandu", "vohandu-restart"), ("dahlhaus", "two-halves"):
        page.select_option("#algorithm", algorithm)
        expect(page.locator("#graph")).to_have_value(graph)
    page.select_option("#graph", "tomita")
    expect(page).to_have_title("Tomita's example – Cliquescope")
    page.select_option("#algorithm", "tsukiyama")
    expect(page.locator("#code")).to_contain_text("Generate")
    expect(page.locator("#graph")).to_have_value("tomita")


def test_a_remote_puts_the_question_reveals_the_answer_and_goes_on(visit):
    page = visit("predict=1&step=2")
    page.keyboard.press("PageDown")
    expect(page.locator("#prompt")).to_contain_text("Which vertex of SUBG is the pivot?")
    assert current_step(page) == 2
    page.locator("#prompt [data-term=pivot]").hover()
    expect(page.locator("#term-tip")).to_contain_text("most neighbours")
    expect(page.locator("#term-tip")).not_to_contain_text("Now")
    page.keyboard.press("PageDown")
    expect(page.locator("#question")).to_contain_text("Answer: 4.")
    wait_for_step(page, 3)
    page.keyboard.press("PageUp")
    wait_for_step(page, 2)
    page.keyboard.press("PageDown")
    wait_for_step(page, 3)


def test_every_decision_can_be_asked(visit):
    page = visit("predict=1&step=2")
    page.keyboard.press("ArrowRight")
    page.check("#ask-all")
    page.wait_for_url("**predict=all**")
    page.get_by_role("button", name="Skip").click()
    wait_for_step(page, 3)
    page.keyboard.press("ArrowRight")
    expect(page.locator("#prompt")).to_contain_text("which vertices get a branch?")
