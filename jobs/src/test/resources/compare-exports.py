"""Checks rows.MAT and rows.npz against rows.csv, value by value."""

import csv
import json

import numpy as np
import scipy.io

TEXTS = {"scheme", "traffic", "method", "point_id", "status", "message"}
DESIGNS = {"coefficients", "beamformers", "time_shares", "rates", "decoding_order"}
WORDS = {"": "nan", "true": "1", "false": "0"}


def padded(cell, like):
    expected = np.full(like.shape, np.nan, dtype=like.dtype)
    if cell:
        given = np.array(json.loads(cell))
        given = given @ [1, 1j] if given.ndim == 3 else given
        expected[tuple(slice(size) for size in given.shape)] = given
    return expected


with open("rows.csv", newline="", encoding="utf-8") as file:
    rows = list(csv.DictReader(file))
npz = np.load("rows.npz", allow_pickle=False)
mat = scipy.io.loadmat("rows.MAT", appendmat=False)
assert list(npz) == list(rows[0]) == [name for name in mat if not name.startswith("__")]
assert npz["elements"].dtype == np.int64 and mat["elements"].dtype == np.float64
assert npz["coefficients"].shape == (len(rows), 2, 12)

for name in npz:
    cells = [row[name] for row in rows]
    if name in TEXTS:
        assert npz[name].tolist() == cells, name
        assert ["".join(text) for text in mat[name][:, 0]] == cells, name
    elif name in DESIGNS:
        expected = [padded(cell, npz[name][0]) for cell in cells]
        np.testing.assert_array_equal(npz[name], expected, name)
        np.testing.assert_array_equal(mat[name], expected, name)
    else:
        expected = [float(WORDS.get(cell, cell)) for cell in cells]
        np.testing.assert_array_equal(npz[name], expected, name)
        np.testing.assert_array_equal(mat[name][:, 0], expected, name)
print(len(rows), "rows of", len(rows[0]), "columns agree")
