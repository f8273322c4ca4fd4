"""Times starris.solve on one small channel at a time; see docs/benchmarks.md.

Usage: python3 benchmarks/python_call.py. It needs NumPy, and an idle machine.
"""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "clients" / "python"))
import starris  # noqa: E402

SETTINGS = {"method": "direct", "schemes": "es", "traffic": "unicast", "certify": False}
CALLS = 2000


def milliseconds(elements: int, antennas: int) -> tuple[np.ndarray, np.ndarray]:
    """Each call's time in the solver, and the rest of its wall time."""
    sizes = {"surface.elements": elements, "base-station.antennas": antennas}
    links = starris.channels(sizes | {"realizations": CALLS})
    solving, whole = np.empty(CALLS), np.empty(CALLS)
    for s in range(CALLS):
        channel = {name: link[s] for name, link in links.items()}
        started = time.perf_counter()
        (row,) = starris.solve(channel, SETTINGS)
        whole[s] = time.perf_counter() - started
        if row["status"] != "solved":
            sys.exit(f"realization {s} was not solved: {row['message']}")
        solving[s] = row["solve_seconds"]
    return 1e3 * solving, 1e3 * (whole - solving)


def report(name: str, solving: np.ndarray, beyond: np.ndarray) -> None:
    print(
        f"| {name} | {np.median(solving):.2f} ms | {np.median(beyond):.2f} ms"
        f" | {np.percentile(beyond, 99):.2f} ms |"
    )


def main() -> None:
    links = starris.channels({"realizations": 1})  # In a checkout, this may build.
    starris.close()
    started = time.perf_counter()
    starris.solve(links, SETTINGS)
    print(f"The first call, which starts Java: {time.perf_counter() - started:.1f} s\n")

    print("| calls | solving, median | beyond solving, median | 99th percentile |")
    print("|---|---|---|---|")
    solving, beyond = milliseconds(10, 2)
    report("M = 10, N = 2, the next 100", solving[:100], beyond[:100])
    report("M = 10, N = 2, warm", *milliseconds(10, 2))
    report("M = 100, N = 4, warm", *milliseconds(100, 4))


if __name__ == "__main__":
    main()
