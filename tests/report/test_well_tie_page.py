"""The well-tie page, opened from a file in headless Chromium. The well is synthetic."""

import re

import lasio
import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import expect

import rpvs
from tests.report.test_browser import HOSTILE, browser, pytestmark  # noqa: F401
from tests.seismic.layers import SHOTS_E, TRACE_E, WELL_E


def test_the_cursor_reads_time_and_depth_and_names_stay_text(browser, tmp_path):  # noqa: F811
    las, path, faults = lasio.read(WELL_E), tmp_path / "tie.html", []
    las.well["WELL"].value = HOSTILE
    tops = pd.DataFrame({"Formation": [HOSTILE], "Top (m)": [2430]})
    made = rpvs.synthetic(las, path, checkshots=SHOTS_E, seismic=TRACE_E, tops=tops)
    page = browser.new_page(viewport={"width": 1400, "height": 1100}, offline=True)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.goto(path.as_uri())
    expect(page.locator("h1")).to_have_text(f"{HOSTILE}: well tie")
    expect(page.locator("#tops td").first).to_have_text(HOSTILE)
    expect(page.locator("#summary")).to_contain_text("where chance reaches")

    tick = page.locator("svg text", has_text=re.compile("^2000$")).bounding_box()
    page.mouse.move(600, tick["y"] + tick["height"] / 2)
    reading = page.locator("#cursor").inner_text()
    time, depth = map(float, re.match(r"([\d.]+) ms, MD ([\d.]+) m", reading).groups())
    logs = made.to_frame(by_depth=True)
    assert time == pytest.approx(2000, abs=2)
    assert depth == pytest.approx(np.interp(time, logs["TWT"], logs.index), abs=0.5)
    assert faults == [] and page.evaluate("document.documentElement.scrollWidth") <= 1400
