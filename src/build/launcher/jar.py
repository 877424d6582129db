"""Keeps the jar in step with the files that it is made from."""

import hashlib
import shutil
import sys

from .shell import ROOT, record, recorded, run, succeeds

JAR = ROOT / "target/dialaride.jar"
STAMP = ROOT / "target/dialaride.inputs"
CODE = ("pom.xml", ".mvn", "src/main", "datasets")
PACKAGE = ("mvn", "-B", "-q", "package", "-Dmaven.test.skip", "-Dmaven.javadoc.skip")


def fingerprint(*names: str) -> str:
    """A digest of the names and contents of these files and folders. Dates would miss a deletion or an older copy."""
    digest = hashlib.sha256()
    for top in (ROOT / name for name in names):
        for file in [top, *sorted(top.rglob("*"))]:
            hidden = any(part.startswith(".") for part in file.relative_to(top).parts)  # such as Jupyter's checkpoints
            if file.is_file() and not hidden:
                digest.update(bytes(file.relative_to(ROOT)) + hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()


def jar_fingerprint() -> str:
    return fingerprint(str(JAR))


def inputs() -> list[str]:
    return [fingerprint(*CODE), fingerprint("notebooks")]


def build(*command: str) -> None:
    """Runs a Maven command that makes the jar, and notes from what."""
    before = inputs()
    run(*command)
    record(STAMP, [jar_fingerprint(), *before])


def build_if_stale() -> None:
    now, then = [jar_fingerprint(), *inputs()], recorded(STAMP)
    if now == then:
        return
    only_notebooks = now[:2] == then[:2]
    print("Packing the changed notebooks..." if only_notebooks else "Building the library...", file=sys.stderr)
    # Maven would leave the copy of a deleted file there, and pack it.
    shutil.rmtree(ROOT / ("target/classes/course" if only_notebooks else "target/classes"), ignore_errors=True)
    if not only_notebooks:
        build(*PACKAGE)
    elif succeeds(*PACKAGE, "-Dengine.phase=none"):
        record(STAMP, [jar_fingerprint(), *now[1:]])
    elif jar_fingerprint() == now[0]:
        print("course: carrying on with the jar as it was; only its `init` has the older notebooks", file=sys.stderr)
    else:
        sys.exit("course: the jar could not be written, for the reason above")
