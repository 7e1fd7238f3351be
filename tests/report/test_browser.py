"""The interactive page, opened from a file in headless Chromium. The wells are synthetic."""

import shutil

import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import expect, sync_playwright

import rpvs
from tests.support import TOPS, WELL_A, read_with_lasio

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
CHROMIUM = next(filter(None, map(shutil.which, NAMES)), None)
HOSTILE = "</script><img src=x onerror=alert(1)><b>井 Скважина"

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no Chromium on the PATH")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def opened(browser, tmp_path):
    """Plots a well and opens it. Any console error, dialog or request then fails the test."""
    page, faults = browser.new_page(viewport={"width": 1600, "height": 900}, offline=True), []
    path = tmp_path / "well.html"
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on("request", lambda sent: sent.url.startswith("http") and faults.append(sent.url))

    def open_(source, **options):
        rpvs.plot(source, path, **options)
        page.goto(path.as_uri())
        page.wait_for_selector("body[data-state=ready]")
        return page

    yield open_
    page.close()
    assert faults == []


def view(page):
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50)))")
    return page.evaluate("[...document.getElementById('tracks').layout.yaxis.range].reverse()")


def at(page, across, down, plot="#tracks"):
    box = page.locator(plot).bounding_box()
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def drag(page, *points):
    page.mouse.move(*points[0])
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*point, steps=4)
    page.mouse.up()


def test_it_zooms_scrolls_and_reads_the_logs_value(opened):
    page = opened(WELL_A, tops=TOPS)
    assert view(page) == [2400, 2549.75]
    drag(page, at(page, 0.5, 0.4), at(page, 0.5, 0.6))
    assert view(page) == pytest.approx([2460, 2490], abs=1)
    page.mouse.wheel(0, 300)
    page.wait_for_function("() => +document.getElementById('top').value > 2465")
    top, base = view(page)
    assert base - top == pytest.approx(30, abs=1)
    page.mouse.move(*at(page, 0.3, 0.5))
    depth = float(page.inner_text("#depth"))
    assert depth == pytest.approx((top + base) / 2, abs=0.3)
    wanted = {
        "GR (gAPI)": read_with_lasio(WELL_A).df()["GR"][depth],
        "VS_PRED (m/s)": rpvs.predict(WELL_A).to_frame()["VS_PRED"][depth],
    }
    for label, value in wanted.items():
        shown = page.inner_text(f".trace[title='{label}'] output")
        assert float(shown) == pytest.approx(value, rel=1e-3)
    page.select_option("#zones", "Chalk")
    assert view(page) == pytest.approx([2426, 2474])
    page.click("#whole")
    assert view(page) == [2400, 2549.75]


def test_points_chosen_on_the_crossplot_light_up_in_the_tracks(opened):
    page = opened(WELL_A)
    page.select_option("#x", "calcite (v/v)")
    corners = [(0.6, 0.01), (0.999, 0.01), (0.999, 0.999), (0.6, 0.999), (0.6, 0.02)]
    drag(page, *(at(page, *corner, "#crossplot .nsewdrag") for corner in corners))
    expect(page.locator("#selected")).not_to_have_text("0 rows selected")
    lit = page.evaluate(
        "document.getElementById('tracks').data.find((t) => t.name === 'selected').y"
    )
    depths = [depth for depth in lit if depth is not None]
    assert (min(depths), max(depths)) == pytest.approx((2430, 2470), abs=1)  # the chalk
    page.click("#clear")
    expect(page.locator("#selected")).to_have_text("0 rows selected")


def test_names_stay_text(opened):
    tops = pd.DataFrame({"Formation": ["<b>A</b> & <a href=x>B</a>"], "Top": [2450]})
    page = opened(read_with_lasio(WELL_A).df(), well=HOSTILE, tops=tops)
    assert HOSTILE in page.inner_text("h1")
    assert page.text_content(".annotation-text") == "<b>A</b> & <a href=x>B</a>"
    assert page.locator("img, b, .annotation a").count() == 0


def test_a_long_well_is_drawn_with_few_points_until_it_is_zoomed(opened):
    frame = pd.concat([read_with_lasio(WELL_A).df()] * 30)
    frame.index = pd.Index(1000 + 0.125 * np.arange(len(frame)), name="DEPT (m)")
    page = opened(frame, recipe="greenberg-castagna")
    points = "document.getElementById('tracks').data[0].y"
    assert 300 < len(page.evaluate(points)) < 700
    page.fill("#top", "1500")
    page.keyboard.press("Tab")
    view(page)
    page.keyboard.type("1510\n")
    assert view(page) == [1500, 1510]
    assert set(np.diff(page.evaluate(points))) == {0.125}
