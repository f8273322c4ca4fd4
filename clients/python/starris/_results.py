"""Reads a result folder."""

from __future__ import annotations

import csv
import re
import sys
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import FileName
from ._engine import written


class Table(dict[str, NDArray[Any]]):
    """An array for each column, by its name. pandas.DataFrame takes it as it is."""

    def flat(self) -> dict[str, NDArray[Any]]:
        """Columns with one axis each, as any library of data frames takes them."""
        return {name: _flat(name, column) for name, column in self.items()}

    def __getitem__(self, name: str) -> NDArray[Any]:
        column = super().__getitem__(name)
        # pandas reads a dict as any program does, and refuses arrays of several axes,
        # which other programs rely on. So only the caller tells which form is wanted.
        caller = sys._getframe(1).f_globals.get("__name__", "")
        return _flat(name, column) if caller.startswith("pandas.") else column


def _flat(name: str, column: NDArray[Any]) -> NDArray[Any]:
    """With an array in each cell in place of further axes, and a name for our rows."""
    if name == "designer":
        return np.where(column == "", "starris", column)
    if np.ndim(column) < 2:
        return column
    cells = np.empty(len(column), object)
    for row, array in enumerate(column):
        cells[row] = array
    return cells


class Results(NamedTuple):
    """A result folder's two tables."""

    rows: Table
    summary: Table


def load(folder: FileName, *, training: bool = False) -> Results:
    """Reads a result folder on the local disk.

    With training, each row also has its channel, and its design has standard phases.
    """
    options = ["--training"] if training else []
    with written("export", options, folder) as path, np.load(path) as arrays:
        rows = Table(arrays)
    rows.setdefault("designer", np.full(len(rows["realization"]), ""))
    path = Path(folder, "summary.csv")
    if not path.exists():
        warnings.warn(f"{path} is missing: starris report writes it", stacklevel=2)
        return Results(rows, Table())
    with path.open(newline="", encoding="utf-8-sig") as file:
        columns = {name: cells for name, *cells in zip(*csv.reader(file))}
    texts = {name for name, column in rows.items() if column.dtype.kind == "U"}
    summary = {
        name: _texts(cells) if name.replace(".", "_") in texts else _typed(cells)
        for name, cells in columns.items()
    }
    return Results(rows, Table(summary))


def _texts(cells: list[str]) -> NDArray[Any]:
    """Without the apostrophe that keeps a spreadsheet from running a formula."""
    return np.array([re.sub(r"^'(?=[-=+@])", "", cell) for cell in cells])


def _typed(cells: list[str]) -> NDArray[Any]:
    if set(cells) <= {"true", "false"}:
        return np.array([cell == "true" for cell in cells])
    spelled = {"": "nan", "true": "1", "false": "0"}
    try:
        return np.array([float(spelled.get(cell, cell)) for cell in cells])
    except ValueError:
        return np.array(cells)
