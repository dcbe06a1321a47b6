"""Show a lesson for a lecture hall: `python run.py present 12`. Further options go to Voilà."""

import os
import sys
import threading
import webbrowser
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
NOTEBOOKS = TOOLS.parent / "notebooks"


def lesson(number: str) -> Path:
    """The notebook for "7", "07" or its file name."""
    paths = sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb"))
    for path in paths:
        if number.zfill(2) in (path.name[:2], path.stem, path.name):
            return path
    sys.exit(
        f"Give a lesson's number, from 0 to {paths[-1].name[:2]}, as in: python run.py present 12"
    )


def main(arguments: list[str]) -> None:
    page = f"voila/render/{lesson(arguments[0] if arguments else '?').name}"
    folders = [str(TOOLS / "jupyter"), os.environ.get("JUPYTER_PATH", "")]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, folders))
    from voila.app import Voila

    class Lecture(Voila):
        """Serves the whole folder, so that links between lessons work, but opens at one."""

        @property
        def display_url(self) -> str:
            return self.connection_url + page

        def launch_browser(self) -> None:
            threading.Thread(target=webbrowser.open, args=[self.display_url]).start()

    Lecture.launch_instance([str(NOTEBOOKS), "--template=lecture", *arguments[1:]])


if __name__ == "__main__":
    main(sys.argv[1:])
