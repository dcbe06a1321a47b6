"""A lesson in real JupyterLab."""

import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from lab import NoBrowser, jupyterlab
from playwright.sync_api import expect

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = shutil.copytree(NOTEBOOKS, tmp_path_factory.mktemp("lab") / "notebooks")
    with ExitStack() as stack:
        try:
            yield stack.enter_context(jupyterlab(folder))
        except NoBrowser as error:
            if os.environ.get("TORSION_REQUIRE_BROWSER"):
                raise
            pytest.skip(f"Chromium is not installed, or cannot start: {error}")


def test_a_slider_changes_the_picture(lab):
    lab.open("12_c_section.ipynb")
    page = lab.page
    expect(page.locator(".jp-RenderedImage img").first).to_be_visible()
    assert "model not found" not in page.locator(".jp-Notebook").inner_text()

    lab.run_all()
    picture, handle = page.locator("img.widget-image"), page.locator(".noUi-handle").first
    before, source = picture.screenshot(), picture.get_attribute("src")
    handle.press("ArrowRight")
    expect(page.locator(".widget-readout").first).to_have_text("55 mm")
    expect(picture).not_to_have_attribute("src", source)
    assert picture.screenshot() != before

    assert (
        page.locator("[data-mime-type='application/vnd.jupyter.stderr'], mjx-merror").count() == 0
    )
    assert not any("$" in text for text in page.locator(".jp-RenderedMarkdown").all_inner_texts())
