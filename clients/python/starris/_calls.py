"""Draws, solves and scores channels that fit in memory."""

from __future__ import annotations

import os
import tempfile
import warnings
from typing import Any, Mapping

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import Arrays, FileName, Settings, assignments, encoded, numbers
from ._engine import server, written
from ._messages import StarrisError, reworded
from ._protocol import arrays_of, decoded


def channels(settings: Settings = None, study: FileName | None = None) -> Arrays:
    """Draws a study's channels: G is S×M×N, v_t and v_r S×U×M, d_t and d_r S×U×N."""
    options = [f"--set={setting}" for setting in assignments(settings)]
    with written("channels", options, study) as path, np.load(path) as arrays:
        return dict(arrays)


def solve(
    links: Mapping[str, ArrayLike],
    settings: Settings = None,
    study: FileName | None = None,
    *,
    realization: int | None = None,
) -> list[dict[str, Any]]:
    """Solves the links, and gives a row for each realization and each point.

    The links are shaped as channels() gives them. For one realization, leave out the
    axis S of them all. For one user on a side, the axis U may be left out.

    realization is the index of the first channel, and decides the random draws. Without
    it, several channels count from 0, and a single one has draws of its own.
    """
    return _rows(links, settings, study, realization)


def score(
    links: Mapping[str, ArrayLike],
    design: Mapping[str, Any],
    settings: Settings = None,
    study: FileName | None = None,
    *,
    realization: int | None = None,
) -> list[dict[str, Any]]:
    """Checks and scores your design for the links, and gives rows as solve() does.

    The design's arrays have the axis S if the links do. The setting schemes names the
    rule that the design must keep, which is es without it.
    """
    try:
        arrays = arrays_of(design, "extra", "trace")
    except TypeError as error:
        raise StarrisError(str(error)) from None
    for name, values in arrays.pop("unknowns", {}).items():
        arrays[f"unknowns.{name}"] = values
    # The settings of solve may be given as they are.
    given = {key: x for key, x in (settings or {}).items() if key != "method"}
    rule = {"designers.mine.scheme": given.pop("schemes", "es"), "schemes": []}
    with tempfile.TemporaryDirectory(prefix="starris-") as folder:
        path = os.path.join(folder, "design.npz")
        np.savez(path, **{name: numbers(name, x) for name, x in arrays.items()})
        return _rows(links, rule | given, study, realization, path)


def _rows(
    links: Mapping[str, ArrayLike],
    settings: Settings,
    study: FileName | None,
    realization: int | None,
    designs: str | None = None,
) -> list[dict[str, Any]]:
    answer = server.call(
        {
            "channels": encoded(links),
            "set": assignments(settings),
            "study": study and os.fspath(study),
            "realization": None if realization is None else str(realization),
            "designs": designs,
        }
    )
    for message in answer["warnings"]:
        warnings.warn(reworded(message), stacklevel=3)
    return [decoded(row) for row in answer["rows"]]
