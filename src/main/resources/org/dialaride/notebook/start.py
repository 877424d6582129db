"""Starts the kernel: start.py JDK ARGUMENT... runs Java from that JDK or, if an update has removed it, from another."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys

OLDEST_JAVA = 17
INSTALL_JDK = {
    "darwin": "brew install --cask temurin",
    "win32": "winget install EclipseAdoptium.Temurin.21.JDK",
    "linux": "sudo apt install default-jdk-headless",
}


def tool(name: str, jdk: str) -> str | None:
    return shutil.which(name, path=os.path.join(jdk, "bin"))


def has_jshell(java: str) -> bool:
    try:
        modules = subprocess.run([java, "--list-modules"], capture_output=True, timeout=30).stdout
    except (OSError, subprocess.TimeoutExpired):
        return False
    version = re.search(rb"jdk\.jshell@(\d+)", modules)
    return version is not None and int(version[1]) >= OLDEST_JAVA


def find_java(recorded: str) -> str | None:
    if tool("jshell", recorded):
        return tool("java", recorded)
    candidates = [tool("java", jdk) for jdk in (recorded, os.environ.get("JAVA_HOME")) if jdk]
    candidates += [shutil.which("java", path=folder) for folder in os.get_exec_path()]
    return next((java for java in candidates if java and has_jshell(java)), None)


def run_as_child(command: list[str]) -> int:
    """Windows has no exec, and names the server by a handle. So we watch the server, and Java watches us."""
    from multiprocessing.connection import wait

    server = os.environ.get("JPY_PARENT_PID")
    kernel = subprocess.Popen(command, env=os.environ | {"JPY_PARENT_PID": str(os.getpid())})
    while server and kernel.poll() is None:
        if wait([int(server)], timeout=0.5):
            kernel.kill()
    return kernel.wait()


def main(recorded: str, *arguments: str) -> None:
    java = find_java(recorded)
    if java is None:
        sys.exit(
            f"The Dial-a-Ride kernel cannot start: its JDK at {recorded} is gone, and neither JAVA_HOME nor the PATH "
            f"has a JDK {OLDEST_JAVA} or newer. Install one, then start Jupyter again. For example:\n"
            f"    {INSTALL_JDK.get(sys.platform, INSTALL_JDK['linux'])}"
        )
    if os.name == "nt":
        sys.exit(run_as_child([java, *arguments]))
    os.execv(java, [java, *arguments])


if __name__ == "__main__":
    main(*sys.argv[1:])
