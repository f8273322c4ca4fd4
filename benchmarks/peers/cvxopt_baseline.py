"""The speed baseline: Algorithm 1 (ES, unicast, 0 dB) on a general conic solver.

    cvxopt_baseline.py CHANNELS.npz MOST_SUBPROBLEMS

Solves each realization of the file and prints one line: the power in watts, the
subproblems solved, and the CPU seconds inside the solver. Scaling and stopping are
those of docs/method.md. The start aligns each side with its own user, and is to stay
so that ratios compare across releases. Needs cvxopt and numpy.
"""
import sys
import time

import numpy as np
from cvxopt import matrix, solvers

solvers.options.update(show_progress=False)


def hermitian_basis(n):
    unit = np.eye(n)
    off = [
        z * np.outer(unit[i], unit[j]) / np.sqrt(2)
        for i in range(n)
        for j in range(i)
        for z in (1, 1j)
    ]
    return np.array(
        [np.diag(e) for e in unit] + [e + e.conj().T for e in off], dtype=complex
    )


def coordinates(X, basis):
    return np.einsum("aij,ji->a", basis, X).real


def least_power_beams(h):
    gain = np.sum(abs(h) ** 2, 1)
    uplink = 1 / np.sqrt(1 - abs(np.vdot(*h)) ** 2 / gain.prod()) / gain
    U = np.linalg.solve(np.eye(h.shape[1]) + (h.conj().T * uplink) @ h, h.conj().T)
    return (
        U * np.sqrt(np.linalg.solve((2 * np.eye(2) - 1) * abs(h @ U) ** 2, np.ones(2)))
    ).T


def solve(H, most):
    _, M, N = H.shape
    c = np.array(
        [np.exp(-1j * np.angle(Hk @ np.linalg.svd(Hk)[2][0].conj())) for Hk in H]
    ) / np.sqrt(2)
    w = least_power_beams(np.einsum("km,kmn->kn", c, H))
    unit = np.sum(abs(w) ** 2)

    big, small = hermitian_basis(M), hermitian_basis(N)
    bases = [big, big, small, small]
    ends = np.cumsum([len(b) for b in bases])
    blocks = [slice(end - len(b), end) for end, b in zip(ends, bases)]
    pick = [np.eye(ends[-1])[block] for block in blocks]
    x = np.concatenate(
        [
            coordinates(np.outer(a, a.conj()), b)
            for a, b in zip([*c.conj(), *w / np.sqrt(unit)], bases)
        ]
    )
    through = [
        np.array([coordinates(unit * Hk @ E @ Hk.conj().T, big) for E in small]).T
        for Hk in H
    ]
    cones = [
        -np.array(
            [np.block([[E.real, -E.imag], [E.imag, E.real]]).ravel() for E in b]
        ).T
        @ p
        for b, p in zip(bases, pick)
    ]
    power = pick[2][:N].sum(0) + pick[3][:N].sum(0)

    seconds = count = 0
    while count < most:
        cost, rows, sides = power.copy(), [], []
        for k in range(2):
            u = np.linalg.eigh(np.einsum("a,aij->ij", x[blocks[k]], big))[1][:, -1]
            cost[blocks[k]] += 1e-4 * coordinates(
                np.eye(M) - np.outer(u, u.conj()), big
            )
            slope, constant, squares = 0, 1, []
            for j in range(2):
                sign, lifted = (-1 if j == k else 1), through[k] @ pick[2 + j]
                q, b = x[blocks[k]], lifted @ x
                s = np.sqrt(np.linalg.norm(b) / np.linalg.norm(q))
                slope, constant = (
                    slope + sign * (b @ pick[k] + q @ lifted),
                    constant - sign * q @ b,
                )
                squares.append((s * pick[k] + sign * lifted / s) / np.sqrt(2))
            R = np.vstack(squares)
            rows.append(np.vstack([slope / 2, slope / 2, -R]))
            sides.append(
                np.concatenate([[(1 - constant) / 2, (-1 - constant) / 2], -R @ x])
            )
        problem = (
            matrix(cost),
            matrix(np.vstack(rows + cones)),
            matrix(np.concatenate(sides + [np.zeros(len(g)) for g in cones])),
            dict(l=0, q=[len(s) for s in sides], s=[2 * M, 2 * M, 2 * N, 2 * N]),
            matrix(pick[0][:M] + pick[1][:M]),
            matrix(np.ones(M)),
        )
        started = time.process_time()
        solution = solvers.conelp(*problem)
        seconds, count = seconds + time.process_time() - started, count + 1
        before, x = power @ x, np.array(solution["x"]).ravel()
        if 1 - power @ x / before < 1e-2:
            break
    return unit * power @ x, count, seconds


def main(path, most):
    data = np.load(path)
    for G, v_t, v_r in zip(data["G"], data["v_t"], data["v_r"]):
        print(
            *solve(
                np.array([v.conj()[:, None] * G for v in (v_t, v_r)]) / np.sqrt(1e-12),
                int(most),
            )
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
