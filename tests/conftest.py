import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from hypothesis import settings

NOTEBOOKS = Path(__file__).parents[1] / "notebooks"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """For the tests in course/: JupyterLab in a browser, serving a copy of the lessons."""
    from lab import NoBrowser, jupyterlab
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    folder = shutil.copytree(NOTEBOOKS, tmp_path_factory.mktemp("lab") / "notebooks")
    with ExitStack() as stack:
        try:
            yield stack.enter_context(jupyterlab(folder))
        except NoBrowser as error:
            if os.environ.get("TORSION_REQUIRE_BROWSER"):
                raise
            pytest.skip(f"Chromium is not installed, or cannot start: {error}")
