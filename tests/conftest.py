import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import settings

NOTEBOOKS = Path(__file__).parents[1] / "notebooks"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@contextmanager
def _browser_or_skip(opening):
    from lab import NoBrowser
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    try:
        with opening as opened:
            yield opened
    except NoBrowser as error:
        if os.environ.get("TORSION_REQUIRE_BROWSER"):
            raise
        pytest.skip(f"Chromium is not installed, or cannot start: {error}")


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """For the tests in course/: JupyterLab in a browser, serving a copy of the lessons."""
    from lab import jupyterlab

    folder = shutil.copytree(NOTEBOOKS, tmp_path_factory.mktemp("lab") / "notebooks")
    with _browser_or_skip(jupyterlab(folder)) as opened:
        yield opened


@pytest.fixture
def projector():
    """For the tests in course/: a blank page of a projector's size."""
    from lab import chromium

    with _browser_or_skip(chromium()) as browser:
        yield browser.new_page(viewport={"width": 1280, "height": 720})
