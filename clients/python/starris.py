"""A designer's side of starris, which reads problems and writes designs.

This file needs only NumPy, so it can be sent to a cluster's executors by itself. The
package beside it has it as starris._protocol, and is what Python imports from here.
"""

from __future__ import annotations

import contextlib
import importlib.util
import json
import multiprocessing
import os
import shutil
import sys
import traceback
from pathlib import Path
from typing import Any, Callable, Mapping

import numpy as np

Designer = Callable[[dict[str, Any]], Mapping[str, Any]]

LINKS = ("G", "v_t", "v_r", "d_t", "d_r")
PARTS = (
    *("c_t", "c_r", "coefficients", "scattering"),
    *("w", "user_powers_w", "time_shares", "common_rates", "decoding_order"),
    "unknowns",
)


def serve(design: Designer) -> None:
    """Answers --designer with design(problem): a dict of c_t, c_r and perhaps w.

    {"error": reason} makes the row failed, and an exception makes it an error. What is
    printed goes to standard error.
    """
    # A new process of multiprocessing runs the script again to find its functions. If
    # the script has no main guard, that process must not wait here for requests.
    if getattr(multiprocessing.current_process(), "_inheriting", False):
        return
    # By descriptor, so that C libraries and child processes reach neither pipe.
    requests = os.fdopen(os.dup(0), "rb")
    answers = os.fdopen(os.dup(1), "w")
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    sys.stdout.flush()
    with requests, answers, contextlib.redirect_stdout(sys.stderr):
        for line in requests:
            print(answer(design, line), file=answers, flush=True)


def answer(design: Designer, request: bytes) -> str:
    """The line of JSON with which the function answers this one."""
    problem = decoded(json.loads(request))
    fields = {"realization": problem["realization"]}
    try:
        fields.update(_proposal(design(problem)))
    except Exception as error:
        traceback.print_exc()
        fields.update(error=f"{type(error).__name__}: {error}", crashed=True)
    return json.dumps(fields)


def arrays_of(design: Mapping[str, Any], *others: str) -> dict[str, Any]:
    """The parts that a design has. It may have the other keys too."""
    known = f"a design is a dict with some of {', '.join((*PARTS, *others))}"
    if not isinstance(design, Mapping):
        raise TypeError(f"{type(design).__name__} was given, but {known}")
    for name in design:
        if name not in (*PARTS, *others):
            raise TypeError(f"the key {name!r} is unknown: {known}")
    return {name: design[name] for name in PARTS if design.get(name) is not None}


def decoded(fields: dict[str, Any]) -> dict[str, Any]:
    """A row or a problem, with arrays in place of JSON's lists."""
    for name, value in fields.items():
        if isinstance(value, dict):
            decoded(value)
        elif isinstance(value, list) and name != "constraints":
            array = np.array(value)
            if array.ndim >= 3:
                array = array.astype(float).view(complex)[..., 0]
            elif name in LINKS:
                # A side without users: JSON has lost the length of its rows.
                array = fields["G"].T[:0] if name[0] == "v" else fields["G"][:0]
            fields[name] = array
        elif name.endswith(("_db", "_dbm")) and isinstance(value, str):
            fields[name] = float(value)
    return fields


def _proposal(design: Mapping[str, Any]) -> dict[str, Any]:
    fields: dict[str, Any]
    if isinstance(design, Mapping) and design.get("error"):
        fields = {"error": str(design["error"])}
    else:
        fields = _pairs(arrays_of(design, "extra", "trace", "error", "realization"))
        if design.get("trace") is not None:
            fields["trace"] = [_step(step) for step in design["trace"]]
        if "realization" in design:
            fields["realization"] = int(design["realization"])
    if design.get("extra"):
        fields["extra"] = {str(name): float(x) for name, x in design["extra"].items()}
    return fields


def _step(design: Any) -> Any:
    if not isinstance(design, Mapping):
        raise TypeError("trace is a list of designs, and starris finds their values")
    return _pairs(arrays_of(design))


def _pairs(value: Any) -> Any:
    """An array, or a dict of them, with [re, im] for each number."""
    if isinstance(value, Mapping):
        return {name: _pairs(item) for name, item in value.items()}
    array = np.asarray(value, complex)
    return np.stack([array.real, array.imag], axis=-1).tolist()


def __getattr__(name: str) -> Any:
    """A copy of this file takes all else from the package beside the launcher."""
    if __name__ != "starris" or name.startswith("_"):
        raise AttributeError(name)
    if "_starris" not in sys.modules:
        launcher = shutil.which(os.environ.get("STARRIS") or "starris") or "starris"
        path = Path(launcher).resolve().parent / "clients/python/starris/__init__.py"
        spec = importlib.util.spec_from_file_location("_starris", path)
        if not (path.is_file() and spec and spec.loader):
            raise AttributeError(
                f"a copy of starris.py has serve, but no {name}: install the package,"
                " or set STARRIS to the launcher of a checkout or archive"
            )
        sys.modules["_starris"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["_starris"])
    return getattr(sys.modules["_starris"], name)
