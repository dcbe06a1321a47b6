"""Set up the course in a local environment, and open it.

python run.py           open JupyterLab at the first lesson; further options go to JupyterLab
python run.py present   show a lesson for a lecture hall, as in `present 12`
python run.py site      build the course as a static site, in build/site or the folder named
python run.py validate  print our values beside the published ones
python run.py test      run every test; further options go to pytest
python run.py lint      run ruff and mypy
python run.py execute   re-execute all notebooks, or those named, in place
python run.py bench     run all benchmarks, or those named
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENV = ROOT / ".course-env"
PYTHON = ENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = ENV / "installed.txt"  # written last, so an interrupted install leaves none

# Each command's optional dependencies, and the arguments to Python for each of its steps.
COMMANDS = {
    "lab": ("notebook", ["-m jupyterlab notebooks/00_start_here.ipynb --ServerApp.root_dir=."]),
    "present": ("present", ["tools/present.py"]),
    "site": ("site", ["tools/build_site.py"]),
    "validate": ("notebook", ["tools/validate.py"]),
    "test": ("test", ["-m pytest -n auto --maxprocesses 4 --dist loadscope"]),
    "lint": ("lint", ["-m ruff check", "-m ruff format --check", "-m mypy"]),
    "execute": ("notebook", ["tools/execute_notebooks.py"]),
    "bench": ("benchmark", ["-m benchmarks"]),
}


def set_up(extra: str) -> None:
    """Install what is missing. Start afresh if the last install was cut short or is outdated."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    key = hashlib.sha256(recipe + os.fsencode(ROOT)).hexdigest()
    done = set(STAMP.read_text().split()) if STAMP.exists() and PYTHON.exists() else set()
    if {key, extra} <= done:
        return
    STAMP.unlink(missing_ok=True)
    if key not in done:
        print(f"Creating {ENV.name}. The first install takes a few minutes.", flush=True)
        done = set()
        try:
            venv.create(ENV, clear=True, with_pip=True, symlinks=os.name != "nt")
        except subprocess.CalledProcessError:
            sys.exit("This Python cannot make environments. On Debian, install python3-venv.")
    pip = ["-m", "pip", "install", "--disable-pip-version-check", "-c", "constraints.txt"]
    if python(*pip, "-e", f".[notebook,{extra}]"):
        sys.exit("The install failed; see above. Check the network, and run this again.")
    STAMP.write_text("\n".join(sorted(done | {key, "notebook", extra})))


def python(*arguments: str) -> int:
    path = f"{PYTHON.parent}{os.pathsep}{os.environ.get('PATH', '')}"
    child = subprocess.Popen([PYTHON, *arguments], cwd=ROOT, env={**os.environ, "PATH": path})
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            continue  # the child gets Ctrl+C too, and JupyterLab asks before it stops


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The course needs Python 3.11 or later.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    command = arguments.pop(0) if arguments and not arguments[0].startswith("-") else "lab"
    if command not in COMMANDS:
        sys.exit(f"There is no command {command!r}.\n\n{__doc__}")
    extra, steps = COMMANDS[command]
    set_up(extra)
    return int(any([python(*step.split(), *arguments) for step in steps]))  # noqa: C419


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
