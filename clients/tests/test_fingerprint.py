"""A function's hash must change with what it computes, and with nothing else."""

import itertools
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = """
import dataclasses, functools, logging
import numpy as np
import helper
from scipy.linalg import svd
from starris._fingerprint import Fingerprint

@dataclasses.dataclass
class Method:
    step: float
    def __call__(self, p, floor=1):
        import late
        log.info(p in {"a", "b", "c"})
        return [helper.turn(x) * TABLE for x in late.order(svd(p))] + twice(self.step)

@functools.lru_cache
def twice(x):
    return x * 2 + np.load("weights.npy") + float(open("step.json").read())

log = logging.getLogger("mine")
TABLE = np.arange(3)
unused = "title"
print(Fingerprint(functools.partial(Method(0.5), floor=7)).text)
"""
FILES = {
    "script.py": SCRIPT,
    "helper.py": "from deep import GAIN\ndef turn(x): return x + GAIN  # comment",
    "deep.py": "GAIN = 4",
    "late.py": "def order(x): return sorted(x)",
    "weights.npy": "first",
    "step.json": "0.125",
}
# Each process orders its sets in another way.
HASH_SEEDS = itertools.count(1)


def fingerprint(old="", new=""):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in FILES.items():
            Path(folder, name).write_text(text.replace(old, new))
        env = os.environ | {"PYTHONHASHSEED": str(next(HASH_SEEDS))}
        return subprocess.check_output(
            [sys.executable, "script.py"], cwd=folder, env=env
        )


class Fingerprints(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.original = fingerprint()

    def test_what_cannot_change_a_row_is_left_out(self):
        for change in [("title", "caption"), ("# comment", ""), ("@data", "\n\n@data")]:
            self.assertEqual(fingerprint(*change), self.original, change)

    def test_all_that_the_function_reaches_counts(self):
        for change in [
            ("GAIN = 4", "GAIN = 5"),
            ("sorted", "list"),
            ("x * 2", "x * 3"),
            ("arange(3)", "arange(4)"),
            ("0.5", "0.6"),
            ("floor=7", "floor=8"),
            ("import svd", "import qr as svd"),
            ("0.125", "0.25"),
            ("first", "second"),
        ]:
            self.assertNotEqual(fingerprint(*change), self.original, change)


if __name__ == "__main__":
    unittest.main()
