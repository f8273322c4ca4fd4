"""The ES sum rate by L-BFGS, as a careful user would write it in JAX.

    jax_sum_rate.py CHANNELS.npz BUDGET_OVER_NOISE FLOOR_NATS STARTS

The surface and the beams are searched together. A floor above 0 holds for each
user's rate, and enters an augmented Lagrangian. Prints one line for each realization:
the sum rate in bit/s/Hz (0 if no start met the floors), and the CPU seconds without
compiling. Needs jax and scipy.
"""

import os
import sys
import time

import jax
import jax.numpy as jnp
import numpy as np
from scipy.optimize import minimize

# XLA reads this when it first computes.
os.environ[
    "XLA_FLAGS"
] = "--xla_cpu_multi_thread_eigen=false intra_op_parallelism_threads=1"
jax.config.update("jax_enable_x64", True)

ROUNDS = 20
# The search aims this far above the floors, so that it ends on their right side.
MARGIN = 1e-3


def square(z):
    return z.real**2 + z.imag**2


def rates(x, G, v, side):
    """In nats, at a budget and a noise of 1. Beams mix the regularised ZF beams."""
    users, elements = v.shape
    eye = jnp.eye(users)
    z = x[::2] + 1j * x[1::2]
    c = z[: 2 * elements].reshape(2, elements)
    mix = z[2 * elements :].reshape(users, users)
    h = (v.conj() * (c / jnp.sqrt(square(c).sum(0)))[side]) @ G
    basis = jnp.linalg.solve(users * eye + h @ h.conj().T, h).conj().T
    basis = basis / jnp.sqrt(square(basis).sum(0))
    gain = square(jnp.einsum("kn,nk->k", h, basis)) / users
    w = basis @ (mix * (eye + (1 - eye) / jnp.sqrt(1 + gain[:, None])))
    heard = square(h @ w) / square(w).sum()
    return jnp.log1p(heard.sum(1)) - jnp.log1p(heard.sum(1) - jnp.diag(heard))


@jax.jit
@jax.value_and_grad
def loss(x, channel):
    return -rates(x, *channel).sum()


@jax.jit
@jax.value_and_grad
def lagrangian(x, channel, floor, prices, stiffness):
    r = rates(x, *channel)
    pull = jnp.maximum(0, prices + stiffness * (floor - r))
    return -r.sum() + (pull**2 - prices**2).sum() / (2 * stiffness)


compiled_rates = jax.jit(rates)


def descend(function, x, *arguments):
    return minimize(
        lambda x: tuple(map(np.asarray, function(x, *arguments))),
        x,
        jac=True,
        method="L-BFGS-B",
        options=dict(ftol=1e-6, maxcor=6),
    )


def search(x, channel, floor):
    """The sum rate in nats that one start leads to."""
    if floor == 0:
        return -descend(loss, x, channel).fun
    prices, stiffness = np.zeros(len(channel[1])), 4.0
    for _ in range(ROUNDS):
        x = descend(lagrangian, x, channel, floor + MARGIN, prices, stiffness).x
        r = np.asarray(compiled_rates(x, *channel))
        if r.min() >= floor:
            return r.sum()
        prices = np.maximum(0, prices + stiffness * (floor + MARGIN - r))
        stiffness *= 2
    return 0.0


def main(file, snr, floor, starts):
    data, rng = np.load(file), np.random.default_rng(0)
    all_G = data["G"] * np.sqrt(snr)
    all_v = np.concatenate([data["v_t"], data["v_r"]], 1)
    users, elements = all_v.shape[1:]
    side = jnp.asarray(np.arange(users) >= data["v_t"].shape[1], int)

    def start():
        surface = rng.standard_normal(4 * elements) * np.sqrt(0.25 * users / elements)
        return np.r_[surface, np.eye(users, dtype=complex).ravel().view(float)]

    def solve(G, v):
        channel = (jnp.asarray(G), jnp.asarray(v), side)
        return max(search(start(), channel, floor) for _ in range(starts)) / np.log(2)

    solve(all_G[0], all_v[0])
    for G, v in zip(all_G, all_v):
        began = time.process_time()
        print(solve(G, v), time.process_time() - began)


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4]))
