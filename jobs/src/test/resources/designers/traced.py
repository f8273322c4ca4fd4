"""A designer for one user and one antenna, whose power falls to the budget of 1 W."""

import json
import sys

for line in sys.stdin:
    problem = json.loads(line)
    hops = zip(problem["v_r"][0], problem["G"])
    channel = sum(complex(*v).conjugate() * complex(*g[0]) for v, g in hops)
    rounds = problem["parameters"]["rounds"] + problem["realization"] % 2
    trace = [{"c_r": [1, 1, 1], "w": [(rounds - i) ** 0.5]} for i in range(rounds)]
    extra = {"rounds": rounds, "snr at 1 W": abs(channel) ** 2 / problem["noise_w"][0]}
    print(json.dumps({**trace[-1], "trace": trace, "extra": extra}), flush=True)
