"""Keeps .venv working, with the pinned packages, the kernel and JupyterLab's settings in it."""

import json
import os
import shutil
import sys
from pathlib import Path

from .jar import JAR, jar_fingerprint
from .shell import ROOT, answer, record, recorded, run

VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STATE = VENV / "state"  # the user's JupyterLab settings and workspaces, which outlive a renewal
STAMP = VENV / "installed.txt"
FIRST_NOTEBOOK = "/lab/tree/notebooks/00-start-here.ipynb"
INVENTORY = """import os, sys, sysconfig
print(sys.implementation.cache_tag, sysconfig.get_platform())
print(*(name for name in os.listdir(sysconfig.get_path("purelib")) if name.isidentifier() and name[0] != "_"))"""


def inventory() -> list[str]:
    """The kind of Python in .venv and the packages that it sees; nothing if it no longer starts."""
    return [f"has {word}" for word in answer(PYTHON, "-c", INVENTORY).split()]


def renew() -> None:
    base = Path(getattr(sys, "_base_executable", sys.executable)).resolve()  # this Python may be the one in .venv
    if VENV.is_symlink() or VENV.is_file():
        VENV.unlink()
    for path in set(VENV.glob("*")) - {STATE}:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
    run(base, "-m", "venv", VENV)


def install_packages(for_tests: bool) -> None:
    lists = [
        ROOT / folder / "requirements.txt" for folder in (["binder", "src/test/python"] if for_tests else ["binder"])
    ]
    pins = [f"pin {line}" for file in lists for line in file.read_text("utf-8").splitlines() if line[:1].isalnum()]
    stamp = recorded(STAMP)
    had, place = {line for line in stamp if line.startswith("has ")}, f"made in {VENV}"
    # A move breaks only the scripts in .venv/bin. The tests alone use those, so a moved course still starts offline.
    sound = had and had <= set(inventory()) and (place in stamp or not for_tests)
    if sound and set(pins) <= set(stamp):
        return
    print("Installing JupyterLab into .venv...", file=sys.stderr)
    try:
        if not sound or place not in stamp:
            renew()
    except OSError as error:
        sys.exit(f"course: cannot renew .venv ({error}); close JupyterLab, delete that folder and start again")
    STAMP.unlink(missing_ok=True)
    files = [word for file in lists for word in ("-r", file)]
    run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile", *files)
    record(STAMP, [place, *inventory(), *pins])


def configure(prefix: Path) -> None:
    """Puts the kernel and JupyterLab's settings into one Python environment."""
    kernel = prefix / "share/jupyter/kernels/dialaride"

    def state() -> list[str]:
        files = sorted(f"{file.name} {file.stat().st_size}" for file in kernel.glob("*") if file.name != "made-from")
        return [str(prefix), os.environ["JAVA_HOME"], jar_fingerprint(), *files]

    if recorded(kernel / "made-from") != state():  # otherwise left alone, as a running kernel may be reading it
        run("java", "-jar", JAR, "init", "--kernel-only", ".", JUPYTER_DATA_DIR=str(prefix / "share/jupyter"))
        record(kernel / "made-from", state())
    settings = {
        "etc/jupyter/jupyter_lab_config.json": {
            "LabApp": {"default_url": FIRST_NOTEBOOK},
            "LanguageServerManager": {"autodetect": False},  # would run npm, which logs to the home folder
        },
        "share/jupyter/lab/settings/overrides.d/dialaride.json": {
            "@jupyterlab/apputils-extension:notification": {"fetchNews": "false", "checkForUpdates": False}
        },
    }
    for name, content in settings.items():
        (prefix / name).parent.mkdir(parents=True, exist_ok=True)
        (prefix / name).write_text(json.dumps(content))
    shutil.copy(ROOT / "src/build/export_config.py", prefix / "etc/jupyter/jupyter_lab_config.py")


def prepare(for_tests: bool = False) -> None:
    """Gets .venv ready, and keeps everything that Jupyter writes inside it."""
    install_packages(for_tests)
    configure(VENV)
    for variable in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
        folder = STATE / variable.lower()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        os.environ[variable] = str(folder)
