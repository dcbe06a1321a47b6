"""A private JupyterLab on loopback, seen through Chromium."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from playwright.sync_api import Error, sync_playwright

KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"


class NoBrowser(Exception):
    pass


class Lab:
    def __init__(self, page, url):
        self.page, self.url = page, url

    def open(self, name):
        self.page.goto(f"{self.url}lab/tree/{name}?reset")
        self.wait()

    def wait(self):
        self.page.wait_for_function(f"{KERNEL}?.status === 'idle'", timeout=90_000)

    def command(self, name):
        self.page.evaluate("async name => { await jupyterapp.commands.execute(name) }", name)

    def run_all(self):
        self.command("notebook:run-all-cells")
        self.wait()


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        installed = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
        try:
            browser = playwright.chromium.launch(executable_path=installed, args=["--disable-gpu"])
        except Error as error:
            raise NoBrowser(str(error).splitlines()[0]) from None
        with closing(browser):
            yield browser


@contextmanager
def jupyterlab(folder, width=1400, height=1000):
    """Serve a folder. Nothing of the user's own Jupyter settings is read or changed."""
    with ExitStack() as stack:
        browser = stack.enter_context(chromium())
        url, token = stack.enter_context(_server(folder))
        page = browser.new_page(viewport={"width": width, "height": height})
        page.goto(f"{url}api/status?token={token}")
        yield Lab(page, url)


@contextmanager
def _server(folder):
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        home = Path(name)
        settings = home / "lab/user-settings/@jupyterlab/notebook-extension"
        settings.mkdir(parents=True)
        (settings / "tracker.jupyterlab-settings").write_text('{"windowingMode": "none"}')
        private = dict.fromkeys(("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"), name)
        options = [
            "--no-browser",
            "--allow-root",
            "--expose-app-in-browser",
            "--ip=127.0.0.1",
            "--port=0",
            f"--ServerApp.root_dir={folder}",
            "--LabApp.news_url=None",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        ]
        with open(home / "log", "w") as log:
            command = [sys.executable, "-m", "jupyterlab", *options]
            server = subprocess.Popen(command, env=os.environ | private, stdout=log, stderr=log)
        try:
            deadline = time.monotonic() + 90
            while "is running at" not in (said := (home / "log").read_text()):
                if server.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"JupyterLab did not start:\n{said}")
                time.sleep(0.2)
            info = json.loads(next(home.glob("jpserver-*.json")).read_text())
            yield info["url"], info["token"]
        finally:
            server.terminate()
            server.wait(30)
