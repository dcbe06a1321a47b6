"""Lecture mode, on a projector with no network."""

import re
import signal
import socket
import subprocess
import sys

import pytest
from checkout import NOTEBOOKS, ROOT
from playwright.sync_api import expect

PRESENT = [sys.executable, ROOT / "tools/present.py"]


@pytest.fixture(scope="module")
def url():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        options = ["--no-browser", "--Voila.ip=127.0.0.1", f"--port={spare.getsockname()[1]}"]
    with subprocess.Popen([*PRESENT, "12", *options], stderr=subprocess.PIPE, text=True) as server:
        try:
            yield next(line.strip() for line in server.stderr if line.startswith("http"))
        finally:
            server.send_signal(signal.SIGTERM)
            server.communicate(timeout=30)


def test_a_lesson_on_a_projector(projector, url):
    page, outside = projector, []
    elsewhere = re.compile(r"^https?://(?!127\.0\.0\.1)")
    page.route(elsewhere, lambda route: (outside.append(route.request.url), route.abort()))
    page.goto(url, timeout=120_000)

    picture = page.locator("img.widget-image")
    expect(picture).to_be_visible()
    source = picture.get_attribute("src")
    page.locator(".noUi-handle").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("src", source)
    assert page.locator(".widget-vbox").first.bounding_box()["height"] <= 720

    expect(page.locator(".jp-RenderedMarkdown mjx-container").first).to_be_attached()
    text = page.locator("body").inner_text()
    assert "The C section" in text and "import sympy" not in text and "replace the ..." not in text
    assert "$" not in text and page.locator("mjx-merror, details[open]").count() == 0
    assert "position 1" not in text
    page.locator("summary").first.click()
    assert "position 1" in page.locator("details[open]").inner_text()

    size = page.locator("p").first.evaluate("p => parseFloat(getComputedStyle(p).fontSize)")
    assert size >= 22 and page.evaluate("document.documentElement.scrollWidth") <= 1280
    assert outside == []


@pytest.mark.parametrize("lesson", NOTEBOOKS, ids=lambda path: path.name[:2])
def test_the_controls_and_formulas_fit_the_screen(projector, url, lesson):
    page = projector
    page.goto(f"{url.rpartition('/')[0]}/{lesson.name}", timeout=120_000)
    explorers = page.locator(".widget-vbox:has(.noUi-handle)")
    expect(explorers.locator("img.widget-image").last).to_be_visible()
    expect(page.locator(".jp-RenderedMarkdown mjx-container").last).to_be_attached()
    page.locator("details").evaluate_all("all => all.forEach(e => e.open = true)")

    assert all(explorer.bounding_box()["height"] <= 720 for explorer in explorers.all())
    assert all(track.bounding_box()["width"] >= 100 for track in page.locator(".noUi-base").all())
    boxes = page.locator(".jp-RenderedMarkdown, .jp-RenderedLatex, .widget-vbox, .widget-readout")
    overflowing = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText)"
    assert boxes.evaluate_all(overflowing) == []
    labels = page.locator(".widget-label, .torsion-lab button, .torsion-results td")
    sizes = labels.evaluate_all("all => all.map(e => parseFloat(getComputedStyle(e).fontSize))")
    assert min(sizes) >= 18


@pytest.mark.parametrize("arguments", [[], ["99"], ["../README.md"]])
def test_an_unknown_lesson(arguments):
    done = subprocess.run([*PRESENT, *arguments], capture_output=True, text=True)
    assert done.returncode == 1 and "from 0 to 20" in done.stderr
