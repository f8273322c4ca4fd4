"""Whole studies from Python. .ci/install-test runs this on the installed package."""

import contextlib
import io
import os
import signal
import subprocess
import sys
import time
import unittest
import warnings
from pathlib import Path

import numpy as np
import pandas

import starris

ONE_PATH = {
    "realizations": 3,
    "schemes": "es",
    "method": "direct",
    "traffic": "unicast",
    "noise": "1 W",
}


def run(settings, **options):
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(path loss|error|failed|tail)")
        return starris.run(ONE_PATH | settings, progress=False, **options)


def flat(draw):
    """Paths of equal strength and random phase, so that the best gain is known."""
    phases = np.exp(2j * np.pi * draw["rng"].random(draw["elements"]))
    return {"G": phases[:, None] * draw["constants"]["loss"], "v_r": phases**2}


def aligned(problem):
    return np.exp(-1j * np.angle(problem["v_r"][0].conj() * problem["G"][:, 0]))


def processes_with(marker):
    """Those that have inherited this variable."""
    found = []
    for path in Path("/proc").glob("[0-9]*/environ"):
        with contextlib.suppress(OSError):
            found += [path.parent.name] if marker.encode() in path.read_bytes() else []
    return found


class Running(unittest.TestCase):
    def test_functions_give_the_designs_and_the_channels(self):
        def scaled(share):
            def design(problem):
                if problem["realization"] == 2:
                    print("about to crash")
                    os._exit(7) if problem["elements"] == 2 else 1 / 0
                part = share * problem["parameters"]["part"]
                c = aligned(problem)
                steps = [
                    {"c_r": c * p**0.5, "c_t": c * (1 - p) ** 0.5}
                    for p in (0.1, part)
                ]
                return steps[-1] | {"trace": steps, "extra": {"rounds": np.int64(2)}}

            return design

        settings = {
            "surface.elements": "2:2:4",
            "constants.loss": [1, 0.5],
            "designers": {"mine": {"parameters.part": [1, 0.5]}},
            "designers.best.realizations": 1,
        }
        designers = {"mine": scaled(0.5), "best": lambda p: {"c_r": aligned(p)}}
        options = {"out": "both", "channels": flat, "designers": designers}
        with contextlib.redirect_stderr(io.StringIO()) as printed:
            results = run(settings, **options)
        self.assertIn("about to crash", printed.getvalue())
        self.assertEqual(results.rows["rates"].shape, (40, 1))
        rows = pandas.DataFrame(results.rows)
        sizes = rows.groupby("designer").size().to_dict()
        self.assertEqual(sizes, {"best": 4, "mine": 24, "starris": 12})
        errors = rows[rows.status == "error"]
        self.assertEqual(errors.message.str.contains("exit status 7").sum(), 4)
        self.assertEqual(errors.message.str.contains("ZeroDivisionError").sum(), 4)
        rows = rows[rows.status == "solved"]
        share = (rows.parameters_part / 2).fillna(1)
        gain = share * (rows.elements * rows.constants_loss) ** 2
        np.testing.assert_allclose(rows.power_w * gain, np.ones(32), 1e-6)
        self.assertEqual(rows.extra_rounds.sum(), 32)
        frame = pandas.DataFrame(results.rows.flat())
        pandas.testing.assert_frame_equal(frame, pandas.DataFrame(results.rows))
        self.assertTrue(list(Path("both/figures").glob("power-vs-*loss-*.tex")))

        designers["mine"] = scaled(0.25)
        with self.assertRaisesRegex(starris.StarrisError, 'redo="mine"'):
            run(settings, **options)
        seen = []
        options["designers"] = {
            "mine": lambda p: seen.append(p) or {"error": "no"}
            if p["realization"]
            else {"c_r": aligned(p)}
        }
        rows = run(settings, redo="mine", drop="best", fork=False, **options).rows
        self.assertEqual(set(rows["designer"]), {"", "mine"})
        self.assertEqual(len(seen), (rows["status"] == "failed").sum())
        self.assertEqual(len(seen), 16)

    def test_ctrl_c_keeps_the_rows_and_leaves_no_process(self):
        Path("slow.py").write_text(
            f"""
import numpy as np, os, time, starris
def design(p):
    if p["realization"] > 1 and "STARRIS_TEST" in os.environ:
        open("waiting", "w").close()
        time.sleep(600)
    return dict(c_t=np.full(10, 0.6), c_r=np.full(10, 0.8))
settings = {ONE_PATH}
print(*starris.run(settings, out="slow", designers=dict(slow=design))[0]["status"])"""
        )
        command = [sys.executable, "slow.py"]
        marker = f"marked-{os.getpid()}"
        with subprocess.Popen(
            command,
            env=os.environ | {"STARRIS_TEST": marker},
            stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as script:
            while script.poll() is None and not Path("waiting").exists():
                time.sleep(0.1)
            script.send_signal(signal.SIGINT)
            self.assertIn(b"KeyboardInterrupt", script.communicate(timeout=100)[1])
        self.assertEqual(processes_with(marker), [])
        again = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(again.stdout.split(), ["solved"] * 6, again.stderr)


class Training(unittest.TestCase):
    def assert_same_values(self, name, settings, axes):
        """axes has the key of each swept column."""
        settings = {"objective": "sum-rate", "noise": "-90 dBm"} | settings
        stored = {"output.designs": True, "realizations": 1}
        plain = run(settings | stored, out=name).rows
        rows = starris.load(name, training=True).rows
        np.testing.assert_allclose(
            abs(rows["coefficients"]), abs(plain["coefficients"])
        )
        for row in pandas.DataFrame(rows).to_dict("records"):
            links = {x: row[x] for x in ("G", "v_t", "v_r", "d_t", "d_r") if x in row}
            links["surface_table"] = row.get("surface_table")
            design = {"coefficients": row["coefficients"], "w": row["beamformers"]}
            if row["scheme"] == "ts":
                design["time_shares"] = row["time_shares"]
            point = {
                key: str(row[column]).replace("nan", "continuous").removesuffix(".0")
                for column, key in axes.items()
            }
            point |= {"objective": "sum-rate", "noise": "-90 dBm", "traffic": "unicast"}
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                (scored,) = starris.score(links, design, point)
            self.assertEqual(scored["status"], "solved", scored["message"])
            np.testing.assert_allclose(scored["rates"], row["rates"], atol=1e-9)
        return rows

    def test_standard_phases_keep_every_rule_and_value(self):
        settings = {
            "schemes": ["es", "ms", "ts"],
            "surface.phases": ["independent", "coupled"],
            "surface.phase-bits": ["continuous", 2],
            "direct-links.enabled": [False, True],
        }
        axes = {
            "scheme": "schemes",
            "phases": "surface.phases",
            "phase_bits": "surface.phase-bits",
        }
        settings["surface.elements"] = 4
        rows = self.assert_same_values("phases", settings, axes)
        free = (rows["scheme"] == "ts") & (rows["d_t"] == 0).all((1, 2))
        self.assertGreater(free.sum(), 0)
        np.testing.assert_allclose(rows["coefficients"][free, :, 0], 1, atol=1e-9)
        first = rows["beamformers"][:, :, 0]
        np.testing.assert_allclose(first, abs(first), atol=1e-9)

    def test_two_surfaces_turn_together(self):
        scene = {
            "per-surface.position": "[[0 m, 50 m, 0 m], [9 m, 40 m, 0 m]]",
            "per-user.position": "[[3 m, 45 m, 0 m], [3 m, 35 m, 0 m]]",
            "surface.elements": 4,
        }
        rows = self.assert_same_values("two", scene, {})
        self.assertAlmostEqual(np.angle(rows["coefficients"][0, 0, 0]), 0)


if __name__ == "__main__":
    unittest.main()
