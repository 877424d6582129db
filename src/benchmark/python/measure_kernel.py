"""Measures the installed kernel: how soon the first picture comes after some idle seconds, and in how much memory."""

import statistics
import sys
import time
from typing import Any

import psutil  # type: ignore[import-untyped, unused-ignore]
from jupyter_client.manager import start_new_kernel

FIRST_CELL = "var city = Instances.random(4).vehicles(1).capacity(2).seed(3).build();\ncity"
RUNS = 5


def first_picture(idle_seconds: float) -> tuple[float, float]:
    """Seconds from sending lesson 0's first cell to a new kernel until its reply, and resident megabytes then."""
    manager, client = start_new_kernel(kernel_name="dialaride")
    try:
        time.sleep(idle_seconds)
        outputs: list[dict[str, Any]] = []
        start = time.perf_counter()
        client.execute_interactive(FIRST_CELL, output_hook=outputs.append, timeout=120)
        seconds = time.perf_counter() - start
        if not any("text/html" in output["content"].get("data", {}) for output in outputs):
            sys.exit(f"The kernel drew no picture: {outputs}")
        (java,) = (child for child in psutil.Process().children(recursive=True) if child.name().startswith("java"))
        return seconds, java.memory_info().rss / 2**20
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def main() -> None:
    print(f"| Kernel idle for | First picture (median of {RUNS}) | Resident memory (largest) |\n|---|---|---|")
    for idle_seconds in (0, 5):
        seconds, megabytes = zip(*(first_picture(idle_seconds) for _ in range(RUNS)), strict=True)
        print(f"| {idle_seconds} s | {statistics.median(seconds):.2f} s | {max(megabytes):.0f} MB |")


if __name__ == "__main__":
    main()
