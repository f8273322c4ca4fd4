"""The direct method (ES, unicast, 0 dB, two users) on SciPy's L-BFGS-B.

    scipy_direct.py CHANNELS.npz

Solves each realization of the file and prints one line: the power in watts, and the
CPU seconds of the search. Needs scipy and numpy.
"""
import sys
import time

import numpy as np
from scipy.optimize import minimize

STARTS = 8


def log_power(x, H):
    """The sum of log(least power) over some surfaces, its gradient, and its terms.

    A surface is the phases of both sides, and an angle that splits each element's
    energy. With the gains a and b, and the determinant D of the users' Gram matrix,
    the least power at 0 dB is (a + b) / sqrt(a b D).
    """
    x = x.reshape(3, -1, H.shape[1])
    amplitudes = np.array([np.cos(x[2]), np.sin(x[2])])
    phasors = np.exp(1j * x[:2])
    h = (amplitudes * phasors) @ H
    conjugate = h.conj()
    a, b = gains = (h * conjugate).real.sum(2)
    cross = (h[0] * conjugate[1]).sum(1)
    D = a * b - abs(cross) ** 2
    values = np.log((a + b) / np.sqrt(a * b * D))

    by_gain = 2 / (a + b) - 1 / gains - gains[::-1] / D
    by_cross = np.array([cross.conj(), cross]) / D
    by_h = by_gain[..., None] * conjugate + by_cross[..., None] * conjugate[::-1]
    by_c = by_h @ H.swapaxes(1, 2) * phasors
    by_split = amplitudes[0] * by_c[1].real - amplitudes[1] * by_c[0].real
    gradient = np.concatenate([(-amplitudes * by_c.imag).ravel(), by_split.ravel()])
    return values.sum(), gradient, values


def descend(x, H, tolerance):
    found = minimize(
        lambda x: log_power(x, H)[:2],
        x.ravel(),
        jac=True,
        method="L-BFGS-B",
        options=dict(ftol=tolerance, gtol=0),
    )
    return found.x.reshape(x.shape)


def solve(H, random):
    scale = abs(H).max()
    H = H / scale
    strongest = np.linalg.svd(H, full_matrices=False)[2][:, 0].conj()
    x = np.full((3, STARTS, H.shape[1]), np.pi / 4)
    x[:2] = -np.angle(np.einsum("kmn,kn->km", H, strongest))[:, None]
    x[:2, 1:] += random.normal(size=x[:2, 1:].shape)
    # All starts descend as one problem, since NumPy's time goes into calls, not sums.
    x = descend(x, H, 1e-3)
    best = descend(x[:, log_power(x, H)[2].argmin()], H, 1e-5)
    return np.exp(log_power(best, H)[0]) / scale**2


def main(path):
    data = np.load(path)
    random = np.random.default_rng(1)
    for G, v_t, v_r in zip(data["G"], data["v_t"], data["v_r"]):
        H = np.array([v.conj()[:, None] * G for v in (v_t, v_r)]) / np.sqrt(1e-12)
        started = time.process_time()
        power = solve(H, random)
        print(power, time.process_time() - started)


if __name__ == "__main__":
    main(*sys.argv[1:])
