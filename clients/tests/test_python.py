"""The Python client against the real server. ClientsTest runs this in a folder that
holds the result folder named in RESULTS, and names a launcher in STARRIS."""

import json
import os
import select
import signal
import subprocess
import sys
import time
import unittest
import warnings
from pathlib import Path

import numpy as np

import starris

QUICK = {"method": "direct", "schemes": "es", "traffic": "unicast", "noise": "1 W"}


def rayleigh(seed, **shapes):
    rng = np.random.default_rng(seed)
    return {k: rng.normal(size=s) + 1j * rng.normal(size=s) for k, s in shapes.items()}


def python(code, **options):
    os.environ.pop("PYTHONUNBUFFERED", None)
    command = [sys.executable, "-c", "import starris, numpy as np, os\n" + code]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options)


class Solving(unittest.TestCase):
    def assert_closed_form(self, seed, sinr_db=0):
        """One antenna and one user: all paths add up in phase."""
        links = rayleigh(seed, G=(6, 1), v_r=6)
        (row,) = starris.solve(links, QUICK | {"sinr.unicast": f"{sinr_db} dB"})
        gain = np.abs(links["G"][:, 0] * links["v_r"]).sum() ** 2
        np.testing.assert_allclose(row["power_w"], 10 ** (sinr_db / 10) / gain, 1e-6)

    def test_each_call_has_its_own_channel_and_settings(self):
        for seed in range(6):
            self.assert_closed_form(seed, sinr_db=3 * (seed % 2))

    def test_designs_meet_their_targets_on_our_arrays(self):
        links = rayleigh(
            1, G=(3, 8, 4), v_t=(3, 2, 8), v_r=(3, 8), d_t=(3, 2, 4), d_r=(3, 4)
        )
        links["G"] = np.asfortranarray(links["G"])
        rows = starris.solve(links, QUICK | {"sinr.unicast": ["0 dB", "10 dB"]})
        self.assertEqual([row["realization"] for row in rows], [0, 0, 1, 1, 2, 2])
        for row in rows:
            G, v_t, v_r, d_t, d_r = (x[row["realization"]] for x in links.values())
            v, d = np.vstack([v_t, v_r]), np.vstack([d_t, d_r])
            h = (v.conj() * row["coefficients"]) @ G + d.conj()
            heard = np.abs(h @ row["beamformers"].T) ** 2
            sinr = heard.diagonal() / (heard.sum(1) - heard.diagonal() + 1)
            np.testing.assert_allclose(10 * np.log10(sinr), row["sinr_db"], atol=1e-4)

    def test_formulas_and_unknowns_go_there_and_back(self):
        settings = {
            "maximize": "sum(rate) - sum((x - aim)^2)",
            "subject-to": ["antenna_power <= 0.3", "max(rate[0], 0) >= 0.1"],
            "constants": {"aim": np.array([0.25, 0.5])},
            "unknowns": {"x": {"from": 0, "to": 1, "per-user": True}},
            "base-station.power": "1 W",
        }
        rows = starris.solve(rayleigh(1, G=(4, 2), v_t=4, v_r=4), QUICK | settings)
        for row, aim in zip(rows, [0.25, 0.5]):
            np.testing.assert_allclose(row["unknowns"]["x"] - aim, [0, 0], atol=1e-2)
            self.assertAlmostEqual(row["objective_value"], sum(row["rates"]), 3)
            self.assertLess((abs(row["beamformers"]) ** 2).sum(0).max(), 0.30001)
        self.assertEqual(len(rows), 2)

    def test_scattering_gives_the_rates_on_our_arrays(self):
        links = rayleigh(1, G=(4, 2), v_r=(2, 4))
        settings = {"objective": "sum-rate", "users.antennas": 2}
        (row,) = starris.solve(links, QUICK | settings | {"surface.group-size": 2})
        h = links["v_r"].conj() @ row["scattering"][1] @ links["G"]
        heard = h @ row["beamformers"].T
        rate = np.log2(np.linalg.det(np.eye(2) + heard @ heard.conj().T).real)
        np.testing.assert_allclose(row["rates"], [rate])

    def test_a_mapping_applies_on_every_call(self):
        links = rayleigh(2, G=(6, 1), v_r=6)
        plain = starris.solve(links, QUICK)[0]["power_w"]
        for _ in range(2):
            (row,) = starris.solve(links, QUICK | {"channels.g.gain": "20 dB"})
            np.testing.assert_allclose(row["power_w"], plain / 100, 1e-6)

    def test_a_kept_study_gives_the_rows_of_a_new_one(self):
        Path("empty.conf").write_text("seed = 1")
        for settings in [{"schemes": ["ms", "random"]}, {"objective": "sum-rate"}]:
            for seed in range(3):
                links = rayleigh(seed, G=(6, 2), v_t=6, v_r=6)
                kept = starris.solve(links, QUICK | settings)
                new = starris.solve(links, QUICK | settings, "empty.conf")
                for row in kept + new:
                    del row["solve_seconds"]
                np.testing.assert_equal(kept, new)

    def test_a_loop_gives_each_channel_its_own_draws(self):
        settings = QUICK | {"schemes": "random"}
        links = rayleigh(6, G=(3, 6, 2), v_r=(3, 6))

        def drawn(s, **options):
            one = {name: link[s] for name, link in links.items()}
            (row,) = starris.solve(one, settings, **options)
            return row["coefficients"].tobytes()

        self.assertEqual(len({drawn(s) for s in (0, 1, 2, 1)}), 3)
        self.assertEqual(
            [drawn(s, realization=s) for s in range(3)],
            [row["coefficients"].tobytes() for row in starris.solve(links, settings)],
        )
        with self.assertWarnsRegex(UserWarning, "same random draws"):
            starris.solve(rayleigh(7, G=(3, 6, 2), v_r=(3, 6)), settings)

    def test_errors_speak_of_settings(self):
        with self.assertRaisesRegex(starris.StarrisError, "the setting noise=loud"):
            starris.solve(rayleigh(0, G=(2, 1), v_r=2), {"noise": "loud"})
        for settings in [{"noise": "loud"}, {"surface.elements": [2, 4]}]:
            with self.assertRaises(starris.StarrisError) as refusal:
                starris.channels(settings)
            self.assertNotIn("--", str(refusal.exception))

    def test_score_takes_the_settings_of_solve_without_a_word(self):
        links = rayleigh(3, G=(4, 1), v_r=4)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            (ours,) = starris.solve(links, QUICK)
            (row,) = starris.score(links, {"c_r": ours["coefficients"][0]}, QUICK)
        self.assertAlmostEqual(row["power_w"] / ours["power_w"], 1)

    def test_a_runs_warning_keeps_all_its_lines(self):
        transcript = starris._messages.Transcript(shows_progress=False)
        transcript.add(b"warning: one\n  two\nscheme\n    es\n")
        with self.assertWarnsRegex(UserWarning, "^one\n  two$"):
            transcript.conclude(0)

    def test_a_figure_needs_no_keys(self):
        words = starris._arguments.assignments({"report": {"figures": {"sweep": {}}}})
        self.assertEqual(words, ["report.figures.sweep={}"])

    def test_a_study_file_is_read_again(self):
        links = rayleigh(2, G=(6, 1), v_r=6)
        for target in (1, 2):
            Path("-a study.conf").write_text(f"sinr.unicast = {target} dB")
            (row,) = starris.solve(links, QUICK, study="-a study.conf")
            self.assertEqual(row["sinr_db"], target)

    def test_bad_input_is_explained_and_the_process_lives_on(self):
        good = rayleigh(3, G=(4, 2), v_t=4, v_r=4)
        self.assert_closed_form(0)
        process = starris._engine.server.process
        for change, settings, message in [
            ({}, {"shemes": "es"}, "schemes"),
            ({}, {"noise": "loud"}, "loud"),
            ({"v_t": np.ones(5)}, {}, "v_t must be 1×4, not 1×5"),
            ({"v_t": np.ones((2, 1, 4))}, {}, "does not go with"),
            ({"v_t": None, "v_r": []}, {}, "at least one user"),
            ({"G": np.full((4, 2), np.nan)}, {}, "finite"),
            ({"G": "text"}, {}, "not an array of numbers"),
            (rayleigh(0, G=(2, 4, 2), v_t=(3, 4), v_r=(2, 4)), {}, "3 realizations"),
            ({"d_t": np.ones(2)}, {}, "d_r must be"),
            ({"dt": np.ones(2)}, {}, "the links are"),
        ]:
            with self.subTest(message):
                with self.assertRaisesRegex(starris.StarrisError, message):
                    starris.solve(good | change, QUICK | settings)
        for request in [{}, {"command": ["run"]}, {"channels": {"G": {"data": "?"}}}]:
            self.assertRaises(
                starris.StarrisError, starris._engine.server.call, request
            )
        self.assertRaisesRegex(starris.StarrisError, "nowhere", starris.load, "nowhere")
        self.assert_closed_form(1)
        self.assertIs(starris._engine.server.process, process)

    def test_equal_sizes_leave_no_doubt_about_the_layout(self):
        for shape in [(2, 2), (2, 2, 2)]:
            links = rayleigh(5, G=shape, v_r=shape, d_r=shape)
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                rows = starris.solve(links, QUICK)
            self.assertEqual(rows[0]["reflection_users"], 2)

    def test_warnings_reach_python(self):
        with self.assertWarnsRegex(UserWarning, "path loss"):
            starris.solve(rayleigh(4, G=(4, 1), v_r=4), QUICK | {"noise": "-90 dBm"})


class Reading(unittest.TestCase):
    def test_channels_have_the_path_loss_of_their_settings(self):
        settings = {"realizations": np.int64(500), "users.transmission": 3}
        links = starris.channels(settings | {"users.distance": "4 m"})
        self.assertEqual(links["v_t"].shape, (500, 3, 10))
        for name, metres in [("G", 50), ("v_r", 4)]:
            gain = np.mean(np.abs(links[name]) ** 2)
            np.testing.assert_allclose(gain, 1e-3 * metres**-2.2, 0.05)

    def test_the_summary_is_that_of_the_rows(self):
        rows, summary = starris.load(os.environ["RESULTS"])
        self.assertEqual(list(summary["scheme"]), ["es", "ts"])
        self.assertEqual(summary["heavy_tail"].dtype, bool)
        self.assertTrue(np.isnan(summary["mean_rate_gap"]).all())
        for scheme, dbm in zip(summary["scheme"], summary["mean_power_dbm"]):
            watts = rows["power_w"][rows["scheme"] == scheme]
            self.assertEqual(len(watts), 4)
            self.assertAlmostEqual(10 * np.log10(watts.mean()) + 30, dbm, 3)


class Lifetime(unittest.TestCase):
    def test_an_interrupted_call_leaves_no_answer_behind(self):
        starris.channels({"realizations": 1})
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.2)
        with self.assertRaises(KeyboardInterrupt):
            links = rayleigh(0, G=(50, 200, 2), v_t=(50, 200), v_r=(50, 200))
            starris.solve(links, QUICK | {"search.effort": 1000})
        self.assertEqual(len(starris.solve(rayleigh(0, G=(2, 1), v_r=2), QUICK)), 1)

    def test_a_busy_server_ends_with_its_parent(self):
        code = f"""
starris.channels({{"realizations": 1}})
print(flush=True)
x = np.random.default_rng(0).normal(size=(500, 200, 4))
links = dict(G=x[..., :2], v_t=x[..., 2], v_r=x[..., 3])
starris.solve(links, {QUICK | {"search.effort": 1000}})"""
        with python(code, stderr=subprocess.PIPE) as parent:
            self.assertEqual(parent.stdout.readline(), "\n")
            time.sleep(1)
            parent.kill()
            # The server shares this standard error, which ends only when it does.
            parent.communicate(timeout=60)
            self.assertEqual(parent.returncode, -signal.SIGKILL)


class Serving(unittest.TestCase):
    def test_prints_and_exceptions_leave_the_answers_whole(self):
        code = """
print("loading")
def design(problem):
    print("from Python")
    os.write(1, b"from C")
    assert problem["v_t"].shape == (0, 2)
    if [False, True][problem["realization"]]:
        return {"error": "no convergence"}
    c = problem["G"][:, 0] * problem["v_r"][0]
    return {"c_t": [0, 0], "c_r": c, "time_shares": [1]}
starris.serve(design)"""
        links = {"G": [[[1, 2]], [[3, 0]]], "v_t": [], "v_r": [[[0, 1], [2, 0]]]}
        lines = "".join(
            json.dumps(links | {"realization": i}) + "\n" for i in (2, 1, 0)
        )
        with python(code, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as designer:
            out, err = designer.communicate(lines)
        self.assertEqual(
            [json.loads(line) for line in out.splitlines()],
            [
                {
                    "realization": 2,
                    "error": "IndexError: list index out of range",
                    "crashed": True,
                },
                {"realization": 1, "error": "no convergence"},
                {
                    "realization": 0,
                    "c_t": [[0, 0], [0, 0]],
                    "c_r": [[-2, 1], [6, 0]],
                    "time_shares": [[1, 0]],
                },
            ],
        )
        for printed in ("loading", "from Python", "from C"):
            self.assertIn(printed, err)

    def test_a_request_states_the_whole_problem(self):
        Path("again.py").write_text(
            """
import starris
def design(p):
    assert p["roles"].tolist() == ["user", "user"] and p["beam_count"] == 3
    limits = p["unknowns"]["x"]
    (row,) = starris.solve({k: p[k] for k in ("G", "v_t", "v_r")}, {
        "method": "direct", "schemes": p["scheme"], "traffic": p["traffic"],
        "access": p["access"], "surface.group-size": p["group_size"],
        "noise": f"{p['noise_w'][0]} W", "base-station.power": f"{p['budget_w']} W",
        "rate-floor": f"{p['rate_floors'][0]} bit/s/Hz",
        "maximize" if p["maximizes"] else "minimize": p["formula"],
        "subject-to": p["constraints"], "constants": p["constants"],
        "unknowns.x": {"from": limits["from"], "to": limits["to"]},
    })
    parts = {k: row[k] for k in ("scattering", "common_rates", "unknowns")}
    return parts | {"w": row["beamformers"]}
starris.serve(design)"""
        )
        Path("again.conf").write_text(
            """
method = direct, schemes = es, traffic = unicast, realizations = 1, access = rsma
surface { elements = 4, group-size = 2 }, rate-floor = "0.01 bit/s/Hz"
maximize = "x * sum(rate)", subject-to = ["x <= top"], constants.top = 0.7
unknowns.x { from = 0, to = 1 }"""
        )
        designer = f"--designer=again={sys.executable} again.py"
        command = [os.environ["STARRIS"], "solve", "again.conf", "--json", designer]
        ours, theirs = map(json.loads, subprocess.check_output(command).splitlines())
        self.assertEqual(theirs["status"], "solved", theirs["message"])
        np.testing.assert_allclose(
            theirs["objective_value"], ours["objective_value"], 1e-3
        )

    def test_two_surfaces_take_their_coefficients_by_side(self):
        """Both users reflect at the first surface, but only one does at the second."""
        scene = {
            "per-surface.position": "[[0 m, 50 m, 0 m], [9 m, 40 m, 0 m]]",
            "per-user.position": "[[3 m, 45 m, 0 m], [3 m, 35 m, 0 m]]",
            "surface.elements": 6,
            "realizations": 2,
        }
        aim = {"objective": "min-rate", "schemes": "es", "traffic": "unicast"}
        ours = starris.solve(starris.channels(scene), aim)
        Path("sides.py").write_text(
            f"""
import numpy as np, starris
def design(p):
    table = np.column_stack([p["surface_elements"], p["transmits"]])
    links = dict(G=p["G"], v_r=p["v_r"], surface_table=table)
    (row,) = starris.solve(links, {aim})
    behind = p["transmits"].repeat(p["surface_elements"], axis=0).T
    assert behind.sum() == 3
    c = row["coefficients"]
    return dict(c_t=(c * behind).sum(0), c_r=c[1], w=row["beamformers"])
starris.serve(design)"""
        )
        command = [os.environ["STARRIS"], "solve", "--json"]
        command += [f"--set={key}={value}" for key, value in (scene | aim).items()]
        command += [f"--designer=sides={sys.executable} sides.py"]
        rows = list(map(json.loads, subprocess.check_output(command).splitlines()))
        np.testing.assert_allclose(
            [row["min_rate"] for row in rows],
            np.repeat([row["min_rate"] for row in ours], 2),
        )

    def test_a_script_without_a_main_guard_may_start_processes(self):
        Path("pool.py").write_text(
            """
import multiprocessing, starris
def design(problem):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return {"c_r": pool.map(abs, [-1])}
starris.serve(design)"""
        )
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([sys.executable, "pool.py"], **pipes) as designer:
            # The input stays open, as it does under starris.
            print('{"realization": 0}', file=designer.stdin, flush=True)
            ready, _, _ = select.select([designer.stdout], [], [], 60)
            self.assertTrue(ready)
            self.assertEqual(json.loads(designer.stdout.readline())["c_r"], [[1, 0]])


if __name__ == "__main__":
    unittest.main()
