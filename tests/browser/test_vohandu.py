from tests.browser.driving import marks, screen_point, wait_for_step


def test_hovering_over_a_cell_marks_its_edge(visit):
    page = visit("graph=vohandu&algorithm=vohandu&step=8")
    # The subtraction's rule ends under the last column of X(0), so go up that column.
    x, bottom = screen_point(page, "rule>", "matrices")
    hovered = set()
    for y in range(round(bottom), 80, -15):
        page.mouse.move(x - 10, y)
        hovered |= {key for key, classes in marks(page).items() if "hover" in classes}
    assert {key for key in hovered if key.startswith("e")} == {"e2-5", "e3-5"}


def test_the_matrix_rearranges_in_the_page(visit):
    page = visit("graph=vohandu-order&algorithm=vohandu-order&step=14")
    page.emulate_media(reduced_motion="reduce")
    second_place = screen_point(page, "a1:1", "matrix")
    for step in 15, 16:
        page.keyboard.press("ArrowRight")
        wait_for_step(page, step)
    assert screen_point(page, "a3:3", "matrix") == second_place
