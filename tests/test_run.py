"""run.py's set-up, with the slow steps replaced by records of them."""

import shutil

import pytest

import run


@pytest.fixture
def steps(tmp_path, monkeypatch):
    done, env = [], tmp_path / "env"
    for name in ("pyproject.toml", "constraints.txt"):
        shutil.copy(run.ROOT / name, tmp_path)
    places = {"ROOT": tmp_path, "ENV": env, "PYTHON": env / "python", "STAMP": env / "stamp"}
    for name, place in places.items():
        monkeypatch.setattr(run, name, place)

    def create(*args, **kwargs):
        done.append("create")
        env.mkdir(exist_ok=True)
        run.PYTHON.touch()

    monkeypatch.setattr(run.venv, "create", create)
    monkeypatch.setattr(run, "python", lambda *arguments: done.append(arguments[1]) or 0)
    return done


def test_installs_once_and_adds_to_it(steps):
    assert [run.main(arguments) for arguments in ([], ["--no-browser"], ["test"], [])] == [0] * 4
    assert steps == ["create", "pip", "jupyterlab", "jupyterlab", "pip", "pytest", "jupyterlab"]


def test_an_interrupted_install_starts_afresh(steps, monkeypatch):
    run.main([])
    with monkeypatch.context() as patch:
        patch.setattr(run, "python", lambda *arguments: 1)
        with pytest.raises(SystemExit, match="run this again"):
            run.main(["test"])
    steps.clear()
    run.main([])
    assert steps == ["create", "pip", "jupyterlab"]


def test_new_pins_are_installed(steps):
    run.main([])
    (run.ROOT / "constraints.txt").write_text("numpy==99")
    run.main([])
    assert steps.count("pip") == 2


def test_a_failing_step_fails_the_command(steps, monkeypatch):
    run.main(["lint"])
    monkeypatch.setattr(run, "python", lambda *arguments: int("format" in arguments))
    assert run.main(["lint"]) == 1


def test_an_unknown_command_installs_nothing(steps):
    with pytest.raises(SystemExit, match="no command 'tset'"):
        run.main(["tset"])
    assert not steps
