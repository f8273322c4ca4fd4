"""A hash of what a function computes, by which a folder knows its stale rows.

It covers the code and the values that the function can reach, as they are in memory: a
module's file may have changed since it was imported. Comments and line numbers are left
out, and so is the rest of the script, so that editing a figure costs no rows.
"""

from __future__ import annotations

import dis
import hashlib
import os
import site
import sys
import sysconfig
from pathlib import Path, PurePath
from types import CodeType, FunctionType, MappingProxyType, ModuleType
from typing import Any, Iterator

import numpy as np

_PLAIN = (type(None), type(...), bool, int, float, complex, bytes, range)
# Not .csv or .txt, to which a function may well write its log.
_DATA = (
    *(".npy", ".npz", ".mat", ".h5", ".hdf5", ".pkl", ".pickle", ".joblib"),
    *(".pt", ".pth", ".onnx", ".keras", ".safetensors"),
    *(".json", ".yaml", ".yml", ".toml", ".ini", ".py", ".m", ".so"),
)
_LOADERS = {"import_module", "__import__", "exec", "globals", "exec_module"}
_STANDARD = os.path.dirname(os.__file__)
_INSTALLED = (
    *site.getsitepackages(),
    site.getusersitepackages(),
    sysconfig.get_path("purelib"),
)


class Fingerprint:
    """text is the hash. doubts names what the function uses that it cannot cover."""

    def __init__(self, function: object) -> None:
        self.doubts: set[str] = set()
        # With the objects themselves, whose ids could otherwise be used again.
        self._known: dict[int, tuple[object, str]] = {}
        self.text = self._hash(function)[:16]

    def _hash(self, value: Any) -> str:
        if type(value) in _PLAIN:
            return repr(value)
        if id(value) not in self._known:
            self._known[id(value)] = value, "itself"
            whole = hashlib.sha256(type(value).__name__.encode())
            for part in self._parts(value):
                whole.update(self._hash(part).encode() + b",")
            self._known[id(value)] = value, whole.hexdigest()
        return self._known[id(value)][1]

    def _parts(self, value: Any) -> Iterator[Any]:
        if isinstance(value, (str, PurePath)):
            yield str(value).encode(errors="backslashreplace")
            if str(value).endswith(_DATA) and os.path.isfile(value):
                yield _digest(Path(value).read_bytes())
        elif type(value) in (list, tuple):
            yield from value
        elif type(value) in (dict, MappingProxyType):
            yield from list(value.items())
        elif isinstance(value, (set, frozenset)):
            yield from sorted(map(self._hash, value))
        elif type(value) is np.ndarray and not value.dtype.hasobject:
            yield from (value.shape, str(value.dtype), _digest(value.tobytes()))
        elif isinstance(value, CodeType):
            yield from (value.co_code, value.co_consts, value.co_names)
            yield value.co_varnames, value.co_freevars
        elif isinstance(value, ModuleType):
            yield from _of_module(value)
        elif isinstance(value, FunctionType):
            yield from self._of_function(value)
        elif isinstance(value, type):
            home = sys.modules.get(value.__module__)
            if home and _is_library(home):
                yield value.__qualname__, home
            else:
                yield value.__bases__, _members(value)
        elif isinstance(value, property):
            yield value.fget
        elif isinstance(value, (staticmethod, classmethod)):
            yield value.__func__
        else:
            yield from _of_object(value)

    def _of_function(self, function: FunctionType) -> Iterator[Any]:
        yield function.__code__, function.__defaults__, function.__kwdefaults__
        yield vars(function)
        for cell in function.__closure__ or ():
            try:
                yield cell.cell_contents
            except ValueError:
                yield None
        names = function.__globals__
        home = sys.modules.get(names.get("__name__", ""))
        if home and _is_library(home):
            yield home
            return
        for code in _nested(function.__code__):
            self.doubts |= _LOADERS.intersection(code.co_names)
            steps = [
                s for s in dis.get_instructions(code) if s.opname != "EXTENDED_ARG"
            ]
            for i, step in enumerate(steps):
                if step.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
                    yield names.get(step.argval)
                elif step.opname == "IMPORT_NAME":
                    level, wanted = steps[i - 2].argval, steps[i - 1].argval
                    yield self._imported(step.argval, names, wanted, level)

    def _imported(self, name: str, names: Any, wanted: Any, level: int) -> Any:
        """Imports now what the function would import later, so that both see one."""
        try:
            return __import__(name, names, None, wanted, level)
        except Exception:
            self.doubts.add(f"import {name}")
            return None


def _of_module(module: ModuleType) -> Iterator[Any]:
    top = sys.modules.get(module.__name__.partition(".")[0], module)
    file = getattr(module, "__file__", None) or ""
    if not _is_library(module):
        yield _members(module)
        if file and not file.endswith(".py"):
            yield _digest(Path(file).read_bytes())
    elif top is not module:
        yield module.__name__, top
    else:
        yield module.__name__
        if file.startswith(_INSTALLED) and module.__name__ != __package__:
            is_package = hasattr(module, "__path__")
            files = Path(file).parent.rglob("*.py") if is_package else [Path(file)]
            yield from (_digest(path.read_bytes()) for path in sorted(files))


def _of_object(value: Any) -> Iterator[Any]:
    """Its state as pickle sees it. A lock or an open file has none."""
    yield type(value)
    try:
        state = value.__reduce_ex__(4)
    except Exception:
        state = ()
    if isinstance(state, str) or not state:
        yield state, getattr(value, "__dict__", None)
    else:
        yield state[:3], [list(items or ()) for items in state[3:5]]


def _is_library(module: ModuleType) -> bool:
    """Whether nobody edits it in place. A notebook's own module has no file."""
    file = getattr(module, "__file__", None) or ""
    top = module.__name__.partition(".")[0]
    if top in sys.builtin_module_names or top == __package__:
        return True
    return top != "__main__" and file.startswith((_STANDARD + os.sep, *_INSTALLED))


def _members(owner: Any) -> dict[str, Any]:
    """Without what Python itself notes there, such as paths and caches."""
    return {
        name: member
        for name, member in sorted(vars(owner).items())
        if not name.startswith(("__", "_abc_")) or isinstance(member, FunctionType)
    }


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()
