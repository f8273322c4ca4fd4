"""Aligns the paths from antenna 0 to each side's first user with their direct link."""

import cmath
import json
import sys

for line in sys.stdin:
    problem = json.loads(line)
    sides = [side for side in "tr" if problem[f"v_{side}"]]
    answer = {}
    for side in sides:
        direct = complex(*problem[f"d_{side}"][0][0]).conjugate() or 1
        paths = [
            complex(*v).conjugate() * complex(*g[0])
            for v, g in zip(problem[f"v_{side}"][0], problem["G"])
        ]
        c = [cmath.rect(len(sides) ** -0.5, cmath.phase(direct / p)) for p in paths]
        answer[f"c_{side}"] = [[entry.real, entry.imag] for entry in c]
    print(json.dumps(answer), flush=True)
