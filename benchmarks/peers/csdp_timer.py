"""Times CSDP through its library, which leaves out its start and reading the file.

    csdp_timer.py FILE.dat-s...

Prints one line for each file: the objective, and the median CPU seconds of several
solves. Run it in a scratch folder.
"""
import ctypes
import ctypes.util
import statistics
import sys
import time
from ctypes import byref, c_double, c_int, c_void_p
from pathlib import Path

SOLVES = 5


class BlockMatrix(ctypes.Structure):
    _fields_ = [("count", c_int), ("blocks", c_void_p)]


def solve(csdp, path):
    n, k, a, constraints, y = c_int(), c_int(), c_void_p(), c_void_p(), c_void_p()
    C, X, Z = BlockMatrix(), BlockMatrix(), BlockMatrix()
    primal, dual = c_double(), c_double()
    if csdp.read_prob(
        path.encode(), byref(n), byref(k), byref(C), byref(a), byref(constraints), 0
    ):
        sys.exit(f"CSDP cannot read {path}")
    started = time.process_time()
    csdp.initsoln(n, k, C, a, constraints, byref(X), byref(y), byref(Z))
    csdp.easy_sdp(
        n,
        k,
        C,
        a,
        constraints,
        c_double(0),
        byref(X),
        byref(y),
        byref(Z),
        byref(primal),
        byref(dual),
    )
    seconds = time.process_time() - started
    csdp.free_prob(n, k, C, a, constraints, X, y, Z)
    return dual.value, seconds


def main(paths):
    library = ctypes.util.find_library("sdp")
    if library is None:
        sys.exit("CSDP's library was not found")
    csdp = ctypes.CDLL(library)
    Path("param.csdp").write_text("printlevel=0\n")
    for path in paths:
        objectives, seconds = zip(*(solve(csdp, path) for _ in range(SOLVES)))
        print(objectives[0], statistics.median(seconds))


if __name__ == "__main__":
    main(sys.argv[1:])
