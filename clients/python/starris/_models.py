"""Turns a user's channel model into the files that a study reads."""

from __future__ import annotations

import hashlib
import json
import shutil
import tempfile
from pathlib import Path
from typing import Any, Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import TABLE, Arrays, FileName, stacked
from ._engine import written
from ._messages import StarrisError
from ._workers import seed_generators

Model = Callable[[dict[str, Any]], Mapping[str, ArrayLike]]

_AXES = {"G": "g.axes=SMN", "v": "v.axes=SUM", "d": "d.axes=SUN"}


def draw_all(
    model: Model, options: list[str], study: FileName, home: Path
) -> list[str]:
    """Writes a file for each case of the study, and gives the options that read them.

    Their folder is named after their content, so that a changed model cannot overwrite
    the channels of stored rows.
    """
    with written("channels", ["--plan", *options], study, "json") as path:
        plan = json.loads(path.read_text(encoding="utf-8"))
    home.mkdir(parents=True, exist_ok=True)
    content = hashlib.sha256()
    with tempfile.TemporaryDirectory(dir=home) as scratch:
        drawn = Path(scratch, "drawn")
        drawn.mkdir()
        for case in plan["cases"]:
            name = case.pop("name")
            arrays = _drawn(model, case, plan["seed"], plan["realizations"])
            np.savez(drawn / f"{name}.npz", **arrays)
            for link, array in arrays.items():
                content.update(f"{name}{link}{array.shape}".encode() + array.tobytes())
        folder = home / content.hexdigest()[:16]
        shutil.copytree(drawn, folder, dirs_exist_ok=True, copy_function=shutil.move)
    # Equal sizes would leave the layout in doubt.
    hops = sorted({link[0] for link in arrays} & set(_AXES))
    return [f"--channels={folder}/{{}}.npz"] + [
        f"--set=channels.{_AXES[hop]}" for hop in hops
    ]


def _drawn(model: Model, case: dict[str, Any], study_seed: int, count: int) -> Arrays:
    """Every case gets the same seeds, which makes its curves smooth."""
    draws: list[Arrays] = []
    for realization in range(count):
        entropy = np.random.SeedSequence([study_seed, realization])
        seed = int(entropy.generate_state(1)[0])
        seed_generators(seed)
        rng = np.random.default_rng(entropy)
        links = stacked(
            model({"realization": realization, "seed": seed, "rng": rng, **case})
        )
        # The model may fill the same arrays again.
        draws.append({name: array.copy() for name, array in links.items()})
        if _shapes(links) != _shapes(draws[0]) or len(links["G"]) != 1:
            raise StarrisError(
                "the channel function must give one realization, always of the same"
                f" size, but gave {_shapes(links)} for realization {realization}"
            )
    return {
        name: first if name == TABLE else np.concatenate([x[name] for x in draws])
        for name, first in draws[0].items()
    }


def _shapes(links: Arrays) -> dict[str, Any]:
    return {name: array.shape for name, array in links.items()}
