"""The interactive page, opened from a file in headless Chromium. The wells are synthetic."""

import shutil

import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import expect, sync_playwright

import rpvs
from tests.report.displays import FORMATIONS, QUICK, slanted_well
from tests.support import TOPS, WELL_A, read_with_lasio, shaly_sand, write_las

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


def test_a_layout_of_the_users_is_drawn_as_it_says(opened):
    gamma = {"curve": "GR", "label": HOSTILE[:36], "colour": "#8b4513", "line": "dashed"}
    tracks = [
        {"width": 3, "scale": [150, 0], "curves": gamma, "fills": {"left": "GR", "colour": "tan"}},
        {"scale": [1, 100], "logarithmic": True, "curves": {"curve": "porosity", "unit": "%"}},
    ]
    page, frame = opened(shaly_sand(), recipe=QUICK, layout={"tracks": tracks}), shaly_sand()
    fill, line, porosity = page.evaluate("document.getElementById('tracks').data")
    assert fill["fillcolor"] == "#d2b48c"
    assert line["x"] == pytest.approx(list(1 - frame["GR (gAPI)"] / 150), abs=1e-5)
    assert porosity["x"] == pytest.approx(list(np.log10(100 * frame["PHIT (v/v)"]) / 2), abs=1e-5)
    pen = page.locator("#tracks .subplot.xy .js-line").last
    expect(pen).to_have_css("stroke", "rgb(139, 69, 19)")
    expect(pen).not_to_have_css("stroke-dasharray", "none")
    wide, narrow = (one.bounding_box()["width"] for one in page.locator(".track").all())
    assert wide == pytest.approx(3 * narrow, abs=2)
    assert HOSTILE[:36] in page.inner_text("#headings")
    assert page.locator("img, b").count() == 0


@pytest.mark.parametrize(
    ("axis", "title", "top", "base"),
    [("md", "Depth", 2000, 2078), ("tvd", "TVD", 1500, 1539), ("tvdss", "TVDSS", 1470, 1509)],
)
def test_each_axis_places_the_rows_and_the_tops(opened, tmp_path, axis, title, top, base):
    page = opened(slanted_well(tmp_path / "w.las"), recipe=QUICK, axis=axis, tops=FORMATIONS)
    assert view(page) == [top, base]
    assert page.text_content("#tracks .ytitle") == f"{title} (m)"
    line = page.locator("#tracks .shapelayer path").bounding_box()  # the top at 2040 m
    page.mouse.move(line["x"] + 50, line["y"] + line["height"] / 2)
    assert float(page.inner_text("#depth")) == top + (base - top) * 20 / 39
    assert page.inner_text("#measured") == ("" if axis == "md" else "MD 2040")
    shown = float(page.inner_text(".trace[title='GR (gAPI)'] output"))
    assert shown == pytest.approx(shaly_sand()["GR (gAPI)"][20], rel=1e-3)


def test_the_qc_table_fits_a_laptop_and_a_monitor(browser, cli, tmp_path):
    name = "1211523713_20150503_Intermediate_Run2_MAIN_PASS-GenericV12 (1).las"
    well = write_las(tmp_path / name, shaly_sand().iloc[:, :2], "NORTH ANTICLINE 15/9-F-11 T2")
    cli("predict", well, "absent.las", "-r", "greenberg-castagna", "--report", "qc.html")
    page = browser.new_page()
    page.goto((tmp_path / "qc.html").as_uri())
    for width in (1280, 1400, 1920):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert max(row.bounding_box()["height"] for row in page.locator("tr").all()) < 120
    page.close()
