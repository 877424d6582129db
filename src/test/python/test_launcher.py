"""`./course` chooses one JDK and mends its own set-up. Stand-ins for Java, Maven and pip keep this quick."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT
from launcher import checks, commands, jdk, shell

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")

JAVA = """#!/bin/sh
case "$1" in
-XshowSettings*) printf '    java.home = {home}\\n    java.specification.version = {version}\\n' >&2 ;;
*) echo "kernel {version}" >> "$LOG"
   kernel="$JUPYTER_DATA_DIR/kernels/dialaride"; mkdir -p "$kernel"; cp "$2" "$kernel/" ;;
esac
"""
# Like Maven, it copies resources to target/classes and packs whatever lies there.
MAVEN = """#!/bin/sh
echo "maven ${JAVA_HOME##*/}" >> "$LOG"
[ -z "$OFFLINE" ] || exit 1
case "$*" in *-Pquick*) echo "$*" >> "$LOG"; exit ;; *clean*) echo "clean build" >> "$LOG" ;; esac
mkdir -p target/classes/course && cp -R src/main target/classes && cp -R notebooks target/classes/course
find target/classes -type f -exec cat {} + > target/dialaride.jar
"""
VENV = """import sys
sys.path = [folder for folder in sys.path if not folder.endswith("stand-ins")]
import venv
venv.create(sys.argv[1], symlinks=True)
"""
PIP = """import os, pathlib, sys, sysconfig
print("pip", file=open(os.environ["LOG"], "a"))
package = pathlib.Path(sysconfig.get_path("purelib"), "jupyterlab")
package.mkdir(exist_ok=True)
if os.environ.get("OFFLINE"):
    sys.exit("no network")
(package / "__main__.py").write_text("print('JupyterLab runs')")
"""
TOOL = """import os, sys
print(os.path.basename(sys.argv[0]).removesuffix(".py"), *sys.argv[1:], file=open(os.environ["LOG"], "a"))
"""


def write(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)
    file.chmod(0o755)


def make_java(home, version, parts=("bin/javac", "lib/ct.sym")):
    write(home / "bin/java", JAVA.format(home=home, version=version))
    for part in parts:
        write(home / part, "")
    return home


@pytest.fixture
def javas(tmp_path, monkeypatch):
    """A machine that has only the Javas which a test puts in JAVA_HOME, on the PATH or in `usual`."""
    monkeypatch.setattr(jdk, "USUAL_HOMES", [f"{tmp_path}/usual/*"])
    monkeypatch.setenv("JAVA_HOME", "")
    monkeypatch.setenv("PATH", "")
    make_java(tmp_path / "good", 17)
    make_java(tmp_path / "other", 25)
    make_java(tmp_path / "old", "1.8")
    make_java(tmp_path / "runtime", 21, parts=[])
    make_java(tmp_path / "cut", 21, parts=["bin/javac"])
    write(tmp_path / "shim/bin/java", f'#!/bin/sh\nexec "{tmp_path}/good/bin/java" "$@"')

    def arrange(home, path):
        monkeypatch.setenv("JAVA_HOME", home and str(tmp_path / home))
        monkeypatch.setenv("PATH", os.pathsep.join(str(tmp_path / name / "bin") for name in path.split()))

    return arrange


@pytest.mark.parametrize(
    ("home", "path"),
    [("", "runtime good"), ("", "cut old good"), ("good", "other"), ("old", "good"), ("gone", "good"), ("", "shim")],
)
def test_one_suitable_jdk_serves_maven_java_and_javac(javas, tmp_path, home, path):
    javas(home, path)
    jdk.select()
    assert os.environ["JAVA_HOME"] == str(tmp_path / "good")
    assert {Path(shutil.which(tool)).parent for tool in ("java", "javac")} == {tmp_path / "good/bin"}


def test_a_jdk_is_found_off_the_path(javas, tmp_path):
    javas("", "runtime")
    home = make_java(tmp_path / "usual/jdk", 21)
    jdk.select()
    assert os.environ["JAVA_HOME"] == str(home)


def test_the_launcher_names_what_is_missing_and_the_fault_of_each_java(javas, tmp_path):
    javas("gone", "old runtime cut")
    with pytest.raises(SystemExit) as stop:
        commands.main([])
    for expected in (
        "Maven (mvn)",
        "With micromamba",
        "a JDK, version 17 or newer",
        f"{tmp_path}/gone/bin holds no java that runs",
        f"{tmp_path}/old is Java 8, which is too old",
        f"{tmp_path}/runtime is Java 21, but not a whole JDK: it lacks bin/javac and lib/ct.sym",
        f"{tmp_path}/cut is Java 21, but not a whole JDK: it lacks lib/ct.sym",
    ):
        assert expected in stop.value.code


def test_on_windows_maven_is_mvn_cmd_and_not_the_unix_script_beside_it(tmp_path, monkeypatch):
    """Here shutil.which takes the bare name first, as it does in Python 3.12.0 on Windows."""
    write(tmp_path / "mvn", "not a program")
    write(tmp_path / "mvn.CMD", "#!/bin/sh\n")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("PATHEXT", ".COM;.EXE;;.CMD")
    assert shell.succeeds("mvn") and shell.succeeds(tmp_path / "mvn") and shell.succeeds("mvn.CMD")


def test_an_old_python_is_told_so():
    old = "import runpy, sys; sys.version_info = (3, 9); runpy.run_path('course', run_name='__main__')"
    result = subprocess.run([sys.executable, "-c", old], cwd=ROOT, capture_output=True, text=True)
    assert result.stderr.startswith("course: please run this with Python 3.10 or newer")


def test_install_refuses_options_before_it_writes_anything():
    with pytest.raises(SystemExit, match="install takes no options"):
        commands.install(["--help"])


class Checkout:
    def __init__(self, folder):
        self.folder, self.root, self.jdk = folder, folder / "my course", make_java(folder / "jdk17", 17)
        shutil.copytree(ROOT / "src/build", self.root / "src/build")
        shutil.copy(ROOT / "course", self.root)
        for name in ("pom.xml", "src/main/A.java", "datasets/a.json", "notebooks/a.ipynb"):
            write(self.root / name, f"first {name}")
        write(self.root / "binder/requirements.txt", "jupyterlab==1")
        for name, text in {"mvn": MAVEN, "venv.py": VENV, "pip.py": PIP}.items():
            write(folder / "stand-ins" / name, text)

    def course(self, *words, python=sys.executable, **extra):
        """Runs `./course`, and returns its result and the costly steps that it took."""
        log, tools = self.folder / "log", str(self.folder / "stand-ins")
        log.write_text("")
        environment = {"PATH": tools + os.pathsep + os.defpath, "PYTHONPATH": tools, "JAVA_HOME": self.jdk, "LOG": log}
        command = [python, self.root / "course", *words]
        result = subprocess.run(command, env=environment | extra, capture_output=True, text=True)
        assert "Traceback" not in result.stderr, result.stderr
        return result, log.read_text().splitlines()

    def start(self, works=True, **options):
        result, steps = self.course(**options)
        assert ("JupyterLab runs" in result.stdout) == works, result.stderr
        return steps

    def jar(self):
        return (self.root / "target/dialaride.jar").read_text()


@pytest.fixture
def checkout(tmp_path):
    checkout = Checkout(tmp_path)
    assert checkout.start() == ["maven jdk17", "pip", "kernel 17"]
    return checkout


def test_a_second_start_repeats_nothing(checkout):
    (checkout.root / "pom.xml").touch()
    write(checkout.root / "notebooks/.ipynb_checkpoints/a.ipynb", "autosaved")
    assert checkout.start() == []


@pytest.mark.parametrize("name", ["pom.xml", "src/main/A.java", "datasets/a.json", "notebooks/a.ipynb"])
def test_a_changed_or_deleted_input_renews_the_jar(checkout, name):
    write(checkout.root / name, "second")
    os.utime(checkout.root / name, (0, 0))
    assert "maven jdk17" in checkout.start()
    (checkout.root / name).unlink()
    assert "maven jdk17" in checkout.start()
    assert "second" not in checkout.jar() and name not in checkout.jar()


def test_a_damaged_jar_is_rebuilt(checkout):
    write(checkout.root / "target/dialaride.jar", "half")
    checkout.start()
    assert "first notebooks/a.ipynb" in checkout.jar()


def test_an_edited_notebook_needs_no_network_but_edited_code_must_build(checkout):
    write(checkout.root / "notebooks/a.ipynb", "my answer")
    checkout.start(OFFLINE="1")
    checkout.start()
    assert "my answer" in checkout.jar()
    write(checkout.root / "src/main/A.java", "second")
    checkout.start(OFFLINE="1", works=False)


def lose_the_interpreter(venv):
    (venv / "bin/python").unlink()
    (venv / "bin/python").symlink_to("a Python that was removed")


def lose_a_package(venv):
    shutil.rmtree(next(venv.glob("lib/*/site-packages/jupyterlab")))


def upgrade_python(venv):
    next(venv.glob("lib/python*")).rename(venv / "lib/python3.0")


@pytest.mark.parametrize("damage", [lose_the_interpreter, lose_a_package, upgrade_python])
def test_a_stale_venv_is_renewed_and_keeps_the_users_settings(checkout, damage):
    settings = checkout.root / ".venv/state/jupyter_config_dir/theme"
    settings.write_text("dark")
    damage(checkout.root / ".venv")
    assert checkout.start() == ["pip", "kernel 17"]
    assert settings.read_text() == "dark"


def test_a_venv_renews_itself_from_its_own_python(checkout):
    lose_a_package(checkout.root / ".venv")
    assert "pip" in checkout.start(python=checkout.root / ".venv/bin/python")


def test_a_half_made_venv_is_finished(checkout):
    shutil.rmtree(checkout.root / ".venv")
    checkout.start(OFFLINE="1", works=False)
    assert checkout.start() == ["pip", "kernel 17"]


def test_new_pins_are_installed(checkout):
    write(checkout.root / "binder/requirements.txt", "jupyterlab==2")
    assert checkout.start() == ["pip"]


def test_a_moved_checkout_starts_offline(checkout):
    checkout.root = checkout.root.rename(checkout.folder / "elsewhere")
    assert checkout.start(OFFLINE="1") == ["kernel 17"]


def test_the_kernel_follows_an_updated_jdk(checkout):
    shutil.rmtree(checkout.jdk)
    checkout.jdk = make_java(checkout.folder / "jdk21", 21)
    assert checkout.start() == ["kernel 21"]


def test_the_quick_tests_run_maven_alone_and_leave_the_jar_to_the_next_start(checkout):
    write(checkout.root / "src/main/A.java", "second")
    deleted, compiled = (checkout.root / "target/quick/target/classes" / name for name in ("gone.json", "A.class"))
    for file in (deleted, compiled):
        write(file, "from the last run")
    result, steps = checkout.course("test", "--quick", "-Dtest=ATest")
    assert result.returncode == 0
    assert steps == ["maven jdk17", "-B --no-transfer-progress -Pquick test -Dtest=ATest"]
    assert compiled.exists() and not deleted.exists()
    assert checkout.course("test", "--quick", OFFLINE="1")[0].returncode == 1
    assert "maven jdk17" in checkout.start()
    assert "second" in checkout.jar() and "quick" not in checkout.jar()


def test_chosen_python_tests_get_a_fresh_jar_but_no_clean_build_and_no_linters(checkout):
    for name in ("notebooks/05-cut.ipynb", "src/test/python/test_a.py", "src/test/python/requirements.txt"):
        write(checkout.root / name, "# new")
    for tool in ("pytest.py", "ruff.py", "mypy.py"):
        write(checkout.folder / "stand-ins" / tool, TOOL)
    write(checkout.root / ".venv/bin/npm", "#!/bin/sh\n")
    lesson = "pytest src/test/python/test_notebooks.py --lesson=05-cut.ipynb"
    assert checkout.course("test", "--lesson", "5")[1] == ["maven jdk17", "kernel 17", lesson]
    for words, step in {
        "-x --lesson=05": f"{lesson} -x",
        "-k clicker": "pytest src/test/python -k clicker",
        "-k test_a.py": "pytest src/test/python -k test_a.py",
        "test_a.py::test_b": "pytest src/test/python/test_a.py::test_b",
        "src/test/python/test_a.py -k b": "pytest src/test/python/test_a.py -k b",
    }.items():
        assert checkout.course("test", *words.split())[1] == [step]
    everything = [step.split()[0] for step in checkout.course("test", "--ignore", "src/test/python/test_a.py")[1]]
    assert everything == ["maven", "clean", "ruff", "ruff", "mypy", "pytest"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--lesson", "--lesson needs a lesson's number, from 0 to"),
        ("--lesson 99", "and not '99'"),
        ("--lesson five", "and not 'five'"),
        ("--lesson -1", "and not '-1'"),
        ("--quick --lesson 5", "--quick takes only Maven's -D options, and not '--lesson'"),
        ("test_nothing.py", "there is no file src/test/python/test_nothing.py"),
        ("--quik", "test has no option '--quik'"),
        ("5", "test has no option '5'"),
    ],
)
def test_a_bad_choice_of_tests_is_named_before_anything_is_built(monkeypatch, words, message):
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: pytest.fail("a program was started"))
    with pytest.raises(SystemExit, match=message):
        checks.test(words.split())


def test_the_linters_settings_name_only_paths_that_exist():
    lists = re.findall(r"(?m)^(?:files|include) = (.*)", (ROOT / checks.SETTINGS).read_text())
    patterns = [pattern for line in lists for pattern in json.loads(line)]
    assert len(lists) == 2 and [pattern for pattern in patterns if not any(ROOT.glob(pattern))] == []
