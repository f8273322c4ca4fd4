"""starris from Python, with NumPy alone. The manual is docs/clients.md.

channels, solve and load call a starris process, which starts with the first call and
ends with this program. serve works the other way round: starris calls your function.
"""

from __future__ import annotations

import atexit
import base64
import contextlib
import csv
import json
import multiprocessing
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
import traceback
import warnings
from pathlib import Path
from typing import Any, Callable, Mapping, NamedTuple, Optional, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["Results", "StarrisError", "channels", "close", "load", "serve", "solve"]

Arrays = dict[str, NDArray[Any]]
Settings = Optional[Mapping[str, Any]]
FileName = Union[str, "os.PathLike[str]"]

_PARTS = (
    *("c_t", "c_r", "coefficients", "scattering"),
    *("w", "user_powers_w", "time_shares", "common_rates", "decoding_order"),
    "unknowns",
)
_LINKS = ("G", "v_t", "v_r", "d_t", "d_r")
_TABLE = "surface_table"


class StarrisError(Exception):
    """A call was refused, or starris could not be run. The next call starts afresh."""


class Results(NamedTuple):
    """A result folder's two tables, each with an array for each column."""

    rows: Arrays
    summary: Arrays


def channels(settings: Settings = None, study: FileName | None = None) -> Arrays:
    """Draws a study's channels: G is S×M×N, v_t and v_r S×U×M, d_t and d_r S×U×N."""
    options = [f"--set={setting}" for setting in _assignments(settings)]
    return _written("channels", options, study)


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
    answer = _server.call(
        {
            "channels": _encoded(links),
            "set": _assignments(settings),
            "study": study and os.fspath(study),
            "realization": None if realization is None else str(realization),
        }
    )
    for message in answer["warnings"]:
        warnings.warn(_reworded(message), stacklevel=2)
    return [_decoded(row) for row in answer["rows"]]


def load(folder: FileName) -> Results:
    """Reads a result folder on the local disk."""
    rows = _written("export", [], folder)
    path = Path(folder, "summary.csv")
    if not path.exists():
        warnings.warn(f"{path} is missing: starris report writes it", stacklevel=2)
        return Results(rows, {})
    with path.open(newline="", encoding="utf-8-sig") as file:
        columns = {name: cells for name, *cells in zip(*csv.reader(file))}
    texts = {name for name, column in rows.items() if column.dtype.kind == "U"}
    summary = {
        name: np.array(cells) if name in texts else _typed(cells)
        for name, cells in columns.items()
    }
    return Results(rows, summary)


def serve(design: Callable[[dict[str, Any]], Mapping[str, Any]]) -> None:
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
            problem = _decoded(json.loads(line))
            answer = {"realization": problem["realization"]}
            try:
                answer.update(_proposal(design(problem)))
            except Exception as error:
                traceback.print_exc()
                answer.update(error=f"{type(error).__name__}: {error}", crashed=True)
            print(json.dumps(answer), file=answers, flush=True)


def close() -> None:
    """Ends the starris process, to free its memory. The next call starts another."""
    with _server.lock:
        _server.stop()


def _proposal(design: Mapping[str, Any]) -> dict[str, Any]:
    known = f"a design is a dict with some of {', '.join(_PARTS)}"
    if not isinstance(design, Mapping):
        raise TypeError(f"the function returned {type(design).__name__}, but {known}")
    if design.get("error"):
        return {"error": str(design["error"])}
    answer: dict[str, Any] = {}
    for name, value in design.items():
        if name == "realization":
            answer[name] = int(value)
        elif name not in (*_PARTS, "error"):
            raise TypeError(f"the key {name!r} is unknown: {known}")
        elif name != "error" and value is not None:
            answer[name] = _pairs(value)
    return answer


def _pairs(value: Any) -> Any:
    """An array, or a dict of them, with [re, im] for each number."""
    if isinstance(value, Mapping):
        return {name: _pairs(item) for name, item in value.items()}
    array = np.asarray(value, complex)
    return np.stack([array.real, array.imag], axis=-1).tolist()


def _reworded(message: str) -> str:
    """A message about the command line's options, in the words of this module."""
    message = re.sub(r"--set (?=[^\s=]*=)", "the setting ", message)
    return message.replace("with --set", "in the settings").strip()


def _assignments(settings: Settings) -> list[str]:
    def plain(value: Any) -> Any:
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, (np.ndarray, np.generic)):
            return value.tolist()
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, range):
            return list(value)
        raise StarrisError(
            f"{value!r} cannot be a setting: give text, numbers or lists"
        )

    def text(value: Any) -> str:
        if isinstance(value, str):
            return value
        return json.dumps(value, default=plain, ensure_ascii=False)

    return [f"{key}={text(value)}" for key, value in (settings or {}).items()]


def _encoded(links: Mapping[str, ArrayLike]) -> dict[str, Any]:
    if "G" not in links or not set(links) <= {*_LINKS, _TABLE}:
        raise StarrisError(f"the links are {', '.join(_LINKS)}, not {list(links)}")
    arrays = {name: _numbers(name, x) for name, x in links.items() if x is not None}
    table = arrays.pop(_TABLE, np.empty(0))
    axes = np.ndim(arrays.get("G", 0))
    if axes not in (2, 3):
        raise StarrisError(f"G must be M×N or S×M×N, but has {axes} axes")
    encoded: dict[str, Any] = {_TABLE: table.real.tolist()}
    for name, array in arrays.items():
        if array.size == 0:
            continue
        if array.ndim not in (axes, axes - 1):
            raise StarrisError(
                f"{name} has the shape {array.shape}, which does not go with"
                f" {arrays['G'].shape} of G: give all links the axis S, or none"
            )
        users = array.shape[-2] if array.ndim == axes else 1
        encoded[name] = {
            "shape": [len(array) if axes == 3 else 1, users, array.shape[-1]],
            "data": base64.b64encode(array.tobytes()).decode(),
        }
    return encoded


def _numbers(name: str, value: ArrayLike) -> NDArray[Any]:
    try:
        return np.asarray(value, "<c16")
    except (TypeError, ValueError) as error:
        raise StarrisError(f"{name} is not an array of numbers: {error}") from None


def _decoded(fields: dict[str, Any]) -> dict[str, Any]:
    """A row or a problem, with arrays in place of JSON's lists."""
    for name, value in fields.items():
        if isinstance(value, dict):
            _decoded(value)
        elif isinstance(value, list) and name != "constraints":
            array = np.array(value)
            if array.ndim >= 3:
                array = array.astype(float).view(complex)[..., 0]
            elif name in _LINKS:
                # A side without users: JSON has lost the length of its rows.
                array = fields["G"].T[:0] if name[0] == "v" else fields["G"][:0]
            fields[name] = array
        elif name.endswith(("_db", "_dbm")) and isinstance(value, str):
            fields[name] = float(value)
    return fields


def _typed(cells: list[str]) -> NDArray[Any]:
    if set(cells) <= {"true", "false"}:
        return np.array([cell == "true" for cell in cells])
    spelled = {"": "nan", "true": "1", "false": "0"}
    try:
        return np.array([float(spelled.get(cell, cell)) for cell in cells])
    except ValueError:
        return np.array(cells)


def _written(command: str, options: list[str], source: FileName | None) -> Arrays:
    """The arrays that a command writes with --to."""
    with tempfile.TemporaryDirectory(prefix="starris-") as folder:
        path = os.path.join(folder, "arrays.npz")
        sources = [] if source is None else ["--", os.fspath(source)]
        answer = _server.call(
            {"command": [command, f"--to={path}", *options, *sources]}
        )
        if answer["status"] != 0:
            raise StarrisError(_reworded(answer["messages"].split("error: ", 1)[-1]))
        notes = answer["messages"].rpartition("Wrote ")[0]
        for message in notes.split("warning: ")[1:]:
            warnings.warn(_reworded(message), stacklevel=3)
        with np.load(path) as arrays:
            return dict(arrays)


class _Server:
    """The process `starris serve`, which answers each line of JSON with another."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        """A forked child must not speak on its parent's pipes."""
        self.lock = threading.Lock()
        self.process: subprocess.Popen[bytes] | None = None
        self.folder = ""

    def call(self, request: dict[str, Any]) -> Any:
        with self.lock:
            try:
                answer = self._exchange(json.dumps(request).encode() + b"\n")
            except BaseException:
                # After Ctrl-C, the next call would otherwise get this call's answer.
                self.stop()
                raise
        if "error" in answer:
            raise StarrisError(_reworded(answer["error"]))
        return answer

    def stop(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            # Leaving the block closes the pipes, and waits for the end.
            with contextlib.suppress(OSError), process:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGTERM)

    def _exchange(self, request: bytes) -> Any:
        process = self._running()
        assert process.stdin and process.stdout
        with contextlib.suppress(BrokenPipeError):
            process.stdin.write(request)
            process.stdin.flush()
        for line in process.stdout:
            if line.startswith(b"{") and line.endswith(b"\n"):
                return json.loads(line)
            sys.stderr.write(line.decode(errors="replace"))  # The JVM's own messages.
        raise StarrisError(
            f"starris ended with status {process.wait()}: see its standard error"
        )

    def _running(self) -> subprocess.Popen[bytes]:
        # A process keeps its working folder, and relative paths must follow ours.
        folder = os.getcwd()
        if self.process and self.process.poll() is None and folder == self.folder:
            return self.process
        self.stop()
        try:
            self.process = subprocess.Popen(
                [_launcher(), "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,  # Ctrl-C at Python's prompt must spare it.
            )
        except OSError as error:
            message = f"cannot start starris: set STARRIS to its launcher ({error})"
            raise StarrisError(message) from None
        self.folder = folder
        return self.process


def _launcher() -> str:
    beside = Path(__file__).resolve().parent.parent.parent / "starris"
    return os.environ.get("STARRIS") or (str(beside) if beside.is_file() else "starris")


_server = _Server()
atexit.register(_server.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_server.forget)
