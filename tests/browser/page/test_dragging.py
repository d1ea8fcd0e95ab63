"""Taking hold of the figure by mouse, finger and keys."""

from math import cos, dist, pi, sin

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHI, centre, expect_step, settle, url_of

S = "1,1,2,2,4,6,7,7,7,8"
ROTATE = f"#/rotate?s={S}&j=0&step=verdict"
CLOCK = '#stage [data-drag="clock"]'
SMALL_PHONE = (390, 664)


def arc(page, start, end, hours, reach=0.8):
    """Places along the clock from one hour to another, at a share of the dial's radius."""
    (x, y), radius = centre(page, CLOCK), reach * page.locator(CLOCK).bounding_box()["width"] / 2
    count = round(abs(end - start) * 5)
    angles = (2 * pi * (start + (end - start) * k / count) / hours for k in range(count + 1))
    return [(x + radius * sin(angle), y - radius * cos(angle)) for angle in angles]


def hold(page, path):
    page.mouse.move(*path[0])
    page.mouse.down()
    for place in path[1:]:
        page.mouse.move(*place)


def drag(page, path):
    hold(page, path)
    page.mouse.up()
    settle(page)


def swipe(page, path):
    tools = page.context.new_cdp_session(page)
    for kind, places in [("touchStart", path[:1]), *(("touchMove", [p]) for p in path[1:])]:
        points = [{"x": x, "y": y} for x, y in places]
        tools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    tools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def line(start, across, down):
    return [(start[0] + across * k / 8, start[1] + down * k / 8) for k in range(9)]


def row_height(page):
    return centre(page, "#k-grid-y0")[1] - centre(page, "#k-grid-y1")[1]


def test_the_clock_follows_the_mouse_and_one_gesture_is_one_step_back(open_page):
    page = open_page(ROTATE)
    page.click("#panel-clock")
    settle(page)
    entries, hub = page.evaluate("history.length"), centre(page, CLOCK)
    path = arc(page, 0, 3.3, 10)
    hold(page, path)
    expect(page.locator("#caption")).to_contain_text("is not a score sequence")
    finger = arc(page, 3.1, 3.3, 10, reach=1)[-1]
    assert dist(centre(page, "#k-clock-knob"), finger) < 3
    assert "j=0" in url_of(page)
    for place in arc(page, 3.3, 5.3, 10):
        page.mouse.move(*place)
    expect(page.locator("#caption")).to_contain_text("(0) is a score sequence")
    page.mouse.up()
    settle(page)
    assert url_of(page).endswith(f"#/rotate?s={S}&j=5&step=verdict")
    assert centre(page, CLOCK) == pytest.approx(hub, abs=0.5)
    assert centre(page, "#k-clock-knob")[0] == pytest.approx(hub[0], abs=0.5)
    assert page.evaluate("history.length") == entries + 1
    page.go_back()
    expect(page.locator("#field-j")).to_have_value("0")


def test_a_drag_that_comes_back_or_is_cancelled_changes_nothing(visit):
    page = visit(ROTATE)
    page.click("#panel-clock")
    settle(page)
    before = url_of(page), page.evaluate("history.length")
    drag(page, arc(page, 0, 2, 10) + arc(page, 2, 0, 10))
    hold(page, arc(page, 0, 2, 10))
    page.keyboard.press("Escape")
    page.mouse.up()
    assert (url_of(page), page.evaluate("history.length")) == before
    expect(page.locator("#field-j")).to_have_value("0")


def test_in_phi_the_clock_moves_the_point(visit):
    page = visit(PHI + "&step=subtract", reduced_motion=True)
    drag(page, arc(page, 1, 2, 5))
    assert url_of(page).endswith("i=2&step=subtract")
    expect(page.locator("#result")).to_contain_text("{0, 0, 1, 1, 3}")


def test_sliding_the_curve_sends_players_to_the_top(visit):
    page = visit("#/normalize?m=1,1,4,5,5,5&step=gap", reduced_motion=True)
    window = page.locator("[data-drag=window]").bounding_box()
    drag(page, line(centre(page, "[data-drag=window]"), -2 * window["width"] / 6, 0))
    assert url_of(page).endswith("back=3&step=gap")
    expect(page.locator("#caption")).to_contain_text("now (1, 2, 2, 2, 4, 4)")


def test_beads_are_dragged_out_of_an_egz_multiset_and_into_another(visit):
    page = visit("#/normalize?m=1,1,4,5,5,5", reduced_motion=True)
    hub = centre(page, CLOCK)

    def move(hour, to):
        start = centre(page, f"[data-drag=bead][aria-valuenow='{hour}'] >> nth=-1")
        angles = (2 * pi * (hour + (to - hour) * k / 8) / 6 for k in range(9))
        radius = dist(start, hub)
        drag(page, [(hub[0] + radius * sin(a), hub[1] - radius * cos(a)) for a in angles])

    move(4, 3)
    expect(page.get_by_role("alert")).to_contain_text("not an EGZ multiset")
    move(1, 2)
    assert "m=1,2,3,5,5,5" in url_of(page)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_impossible_scores_keep_their_grid_and_are_mended_by_another_drag(visit):
    page = visit(PHI + "&step=landau", reduced_motion=True)
    board, row = page.locator("#k-grid-board").bounding_box(), row_height(page)
    hold(page, line(centre(page, "#k-grid-0"), 0, -row))
    expect(page.locator("#k-chart-fault-text")).to_have_text("37 > 36")
    assert page.locator("#k-grid-board").bounding_box() == board
    page.mouse.up()
    expect(page.locator("#caption")).to_contain_text("dashed place mends it")
    drag(page, line(centre(page, "#k-grid-8"), 0, row))
    assert url_of(page).endswith("s=1,2,2,3,3,5,6,7,7&i=3&step=landau")
    drag(page, line(centre(page, "#k-grid-0"), 0, -3 * row))
    assert "s=2,2,3,3,4,5,6,7,7" in url_of(page)
    page.locator(".as-ghost").last.click()
    expect_step(page, "landau")


def test_a_player_is_dragged_and_the_link_keeps_its_place(visit):
    page = visit("#/tournament?s=1,1,2,3,3", reduced_motion=True)
    path = line(centre(page, "#k-net-0"), 10, 90)
    hold(page, path)
    assert dist(centre(page, "#k-net-0"), path[-1]) < 1
    page.mouse.up()
    link = url_of(page).partition("#")[2]
    visit("#/")
    visit(f"#{link}", reduced_motion=True)
    assert dist(centre(page, "#k-net-0"), path[-1]) < 4
    expect(page.locator("#result")).to_contain_text("(1, 1, 2, 3, 3)")


def test_keys_move_all_that_can_be_dragged(visit):
    page = visit(ROTATE, reduced_motion=True)
    page.click("#panel-clock")
    page.focus(CLOCK)
    for key in ("ArrowRight", "ArrowUp", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    assert "j=2" in url_of(page)
    visit("#/phi?s=0,1,2&i=0", reduced_motion=True)
    page.focus("[data-drag=score][tabindex='0']")
    for key in ("ArrowUp", "ArrowLeft", "ArrowDown"):
        page.keyboard.press(key)
    assert "s=1,1,1" in url_of(page)
    visit("#/normalize?m=0,1,2", reduced_motion=True)
    page.focus("[data-drag=bead][tabindex='0']")
    page.keyboard.press("ArrowDown")
    assert "m=1,2,2" in url_of(page)
    visit("#/tournament?s=1,1,1", reduced_motion=True)
    page.focus("#k-net-1")
    page.keyboard.press("ArrowLeft")
    assert "places=1," in url_of(page)


def test_a_finger_turns_drags_and_swipes_and_elsewhere_scrolls(open_page):
    page = open_page(f"#/rotate?s={S}&j=0", viewport=SMALL_PHONE, touch=True, reduced_motion=True)
    page.tap("#panel-clock")
    swipe(page, arc(page, 2, 7, 10))
    expect(page.locator("#field-j")).to_have_value("5")
    assert page.evaluate("scrollY") == 0
    page.tap("#previous")
    swipe(page, line((330, 130), -120, 5))
    expect(page.locator("#panels [aria-pressed=true]")).to_have_count(1)
    page.evaluate("link => { location.hash = link }", PHI)
    expect_step(page, "point")
    swipe(page, line(centre(page, "#k-grid-5"), 0, -row_height(page)))
    expect(page.locator("#field-s")).to_have_value("0,2,2,3,3,6,7,7,7")
    link = url_of(page)
    swipe(page, line((12, 400), 0, -200))
    page.wait_for_function("() => scrollY > 0")
    assert url_of(page) == link


def test_a_large_grid_is_magnified_until_its_dots_can_be_read_and_dragged(visit):
    page = visit(f"#/phi?s={','.join(map(str, range(100)))}&i=3", reduced_motion=True)
    expect(page.locator("#k-grid-50 text")).to_have_count(0)
    for _ in range(3):
        page.click("#zoom-in")
    expect(page.locator("#k-grid-50 text")).to_be_in_viewport()
    expect(page.locator("#zoom-in")).to_have_attribute("aria-disabled", "true")
    drag(page, line(centre(page, "#k-grid-50"), 0, -row_height(page)))
    assert "49,51,51" in url_of(page)
    expect(page.locator("#k-grid-50 text")).to_be_in_viewport()


def test_enter_and_show_work_in_a_sandboxed_frame(open_page, site):
    page = open_page("licences.html", wait=False)
    frame = (
        f'<iframe sandbox="allow-scripts allow-same-origin" src="./{PHI}" width=1200 height=700>'
    )
    page.route(
        "**/course.html",
        lambda route: route.fulfill(body=frame + "</iframe>", content_type="text/html"),
    )
    page.goto(site.url + "course.html")
    inner = page.frame_locator("iframe")
    expect(inner.locator("html[data-ready]")).to_be_attached(timeout=60_000)
    inner.locator("#field-i").fill("0")
    page.keyboard.press("Enter")
    expect(inner.locator("#result")).to_contain_text("Φ(s, 0)")
    inner.locator("#field-i").fill("7")
    inner.get_by_role("button", name="Show").click()
    expect(inner.locator("#result")).to_contain_text("Φ(s, 7)")
