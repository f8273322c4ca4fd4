"""Turns settings and arrays into what the engine reads."""

from __future__ import annotations

import base64
import json
import os
from typing import Any, Iterator, Mapping, Optional, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._messages import StarrisError
from ._protocol import LINKS

Arrays = dict[str, NDArray[Any]]
Settings = Optional[Mapping[str, Any]]
FileName = Union[str, "os.PathLike[str]"]

TABLE = "surface_table"


def assignments(settings: Settings) -> list[str]:
    """KEY=VALUE for each key. A text at the top is read as on the command line."""
    return [
        assignment
        for key, value in (settings or {}).items()
        for assignment in (
            [f"{key}={value}"] if isinstance(value, str) else _group(key, value)
        )
    ]


def _group(key: str, value: Any) -> Iterator[str]:
    if isinstance(value, Mapping) and value:
        for name, member in value.items():
            yield from _group(f"{key}.{name}", member)
    else:
        yield f"{key}={json.dumps(value, default=_plain, ensure_ascii=False)}"


def _plain(value: Any) -> Any:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, range):
        return list(value)
    raise StarrisError(f"{value!r} cannot be a setting: give text, numbers or lists")


def stacked(links: Mapping[str, ArrayLike]) -> Arrays:
    """The links with all three axes, and the surface's table if there is one."""
    given = list(links) if isinstance(links, Mapping) else [type(links).__name__]
    if "G" not in given or not set(given) <= {*LINKS, TABLE}:
        raise StarrisError(f"the links are {', '.join(LINKS)}, not {given}")
    arrays = {name: numbers(name, x) for name, x in links.items() if x is not None}
    axes = np.ndim(arrays.get("G", 0))
    if axes not in (2, 3):
        raise StarrisError(f"G must be M×N or S×M×N, but has {axes} axes")
    whole: Arrays = {TABLE: arrays.pop(TABLE).real} if TABLE in arrays else {}
    for name, array in arrays.items():
        if array.size == 0:
            continue
        if array.ndim not in (axes, axes - 1):
            raise StarrisError(
                f"{name} has the shape {array.shape}, which does not go with"
                f" {arrays['G'].shape} of G: give all links the axis S, or none"
            )
        whole[name] = array.reshape(len(array) if axes == 3 else 1, -1, array.shape[-1])
    return whole


def encoded(links: Mapping[str, ArrayLike]) -> dict[str, Any]:
    arrays = stacked(links)
    return {TABLE: arrays.pop(TABLE, np.empty(0)).tolist()} | {
        name: {"shape": array.shape, "data": base64.b64encode(array.tobytes()).decode()}
        for name, array in arrays.items()
    }


def numbers(name: str, value: ArrayLike) -> NDArray[Any]:
    try:
        return np.asarray(value, "<c16")
    except (TypeError, ValueError) as error:
        raise StarrisError(f"{name} is not an array of numbers: {error}") from None
