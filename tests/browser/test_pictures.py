"""Pointing at the pictures and their switches."""

from playwright.sync_api import expect

from tests.browser.driving import marks, screen_point, wait_for_step


def backdrop_alpha(page, element):
    """How strongly the hulls colour the spot behind a vertex."""
    return page.evaluate(
        """([x, y]) => {
            const canvas = document.querySelector('[data-panel=graph] .backdrop');
            const box = canvas.getBoundingClientRect();
            return canvas.getContext('2d').getImageData(x - box.x, y - box.y, 1, 1).data[3];
        }""",
        screen_point(page, element),
    )


def test_pointing_at_a_listed_clique_picks_out_its_hull(visit):
    page = visit("graph=tomita&step=154")
    inside, outside = backdrop_alpha(page, "v0"), backdrop_alpha(page, "v6")
    assert min(inside, outside) > 0
    page.locator("#cliques button", has_text="{1, 2, 9}").hover()
    assert backdrop_alpha(page, "v0") > inside
    assert backdrop_alpha(page, "v6") < outside


def test_at_the_end_a_list_that_does_not_fit_gets_more_room(visit):
    def heights(query):
        page = visit(query)
        at_end = page.locator("#cliques").bounding_box()["height"]
        page.keyboard.press("ArrowLeft")
        expect(page.locator("#narration")).not_to_contain_text("Done")
        return page.locator("#cliques").bounding_box()["height"], at_end

    before, at_end = heights("graph=karate&step=761")
    assert at_end > 2 * before
    before, at_end = heights("graph=tomita&step=154")
    assert at_end == before


def test_a_subtree_opens_and_closes_and_the_saved_branches_turn_on_and_off(visit):
    page = visit("graph=karate&step=400")
    page.mouse.click(*screen_point(page, "all9name", "tree"))
    expect(page.locator("[data-panel=tree] .note")).to_contain_text("Click a subtree")
    page.mouse.click(*screen_point(page, "Close", "tree"))
    expect(page.locator("[data-panel=tree] .note")).to_contain_text("A badge")
    switch = page.get_by_role("button", name="Saved branches")
    for pressed in True, False:
        switch.click()
        expect(switch).to_have_attribute("aria-pressed", str(pressed).lower())
        assert any("saved" in classes for classes in marks(page, "tree").values()) == pressed


def test_the_legend_puts_what_is_on_screen_first_and_keeps_its_height(visit):
    page = visit("graph=tomita&step=1")
    shown, box = page.locator("#legend li:not(.absent)"), page.locator("#legend").bounding_box()
    expect(shown).to_have_text(["CAND: still to try", "this step"])
    expect(page.locator("#legend li").first).to_have_text("CAND: still to try")
    page.keyboard.press("End")
    wait_for_step(page, 154)
    expect(shown.last).to_have_text("the largest")
    assert page.locator("#legend").bounding_box() == box
