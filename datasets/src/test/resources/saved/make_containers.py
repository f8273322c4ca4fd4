"""Writes make.py's channels in structs, cells, folders and HDF5, and in formats that
stay unread."""
import pickle
import subprocess
from pathlib import Path

import h5py
import numpy as np
import scipy.io

from make import S, links, matlab, write_v73_header


def cells(items, shape=(1, -1)):
    array = np.empty(len(items), object)
    for index, item in enumerate(items):
        array[index] = item
    return array.reshape(shape, order="F")


def put_v73(group, name, x):
    """Stores a dict as a struct, a list of dicts as a struct array, and an object array
    as cells."""

    def references(parent, key, items):
        targets = [put_v73(refs, str(len(refs)), item).ref for item in items.T.ravel()]
        return parent.create_dataset(
            key, data=np.reshape(targets, items.T.shape), dtype=h5py.ref_dtype
        )

    refs = group.file.require_group("#refs#")
    if isinstance(x, dict):
        node, kind = group.create_group(name), "struct"
        for field, value in x.items():
            put_v73(node, field, value)
    elif isinstance(x, list):
        node, kind = group.create_group(name), "struct"
        for field in x[0]:
            references(node, field, cells([element[field] for element in x]))
    elif x.dtype == object:
        node, kind = references(group, name, x), "cell"
    else:
        node, kind = (
            group.create_dataset(
                name, data=np.rec.fromarrays([x.T.real, x.T.imag], names="real,imag")
            ),
            "double",
        )
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def save_v73(path, variables):
    with h5py.File(path, "w", userblock_size=512) as file:
        for name, x in variables.items():
            put_v73(file, name, x)
    write_v73_header(path)


def save_h5(path, prefix="", **options):
    with h5py.File(path, "w") as file:
        file["note"] = "text"
        for name, x in links.items():
            file.create_dataset(prefix + name, data=x, **options)
        if prefix:
            file[prefix + "loop"] = file["sim"]


draws = [{name: x[..., s] for name, x in matlab.items()} for s in range(S)]
in_cells = {
    name: cells([draw[name] for draw in draws], (-1, 1) if name == "G" else (1, -1))
    for name in links
}
scipy.io.savemat("cells.mat", in_cells)
save_v73("cells-v73.mat", in_cells)

by_user = {
    name: cells(
        [x[:, u : u + 1, s] for s in range(S) for u in range(x.shape[1])], (-1, S)
    )
    for name, x in matlab.items()
    if name != "G"
}
nested = dict(
    sim=dict(ch=matlab),
    boxes=cells(draws),
    users=by_user | dict(G=in_cells["G"]),
    ragged=cells([draws[0]["G"], draws[1]["G"][:4]]),
)
records = np.array(
    [tuple(draw.values()) for draw in draws], [(name, object) for name in links]
)
scipy.io.savemat("nested.mat", nested | dict(trials=records))
save_v73("nested-v73.mat", nested | dict(trials=draws))

save_h5("plain.h5")
save_h5("gzip.h5", compression="gzip", shuffle=True, fletcher32=True, dtype="c8")
save_h5("lzf.h5", compression="lzf", shuffle=True)
save_h5("groups.h5", "sim/ch/")

for folder in ("mat-draws", "npz-batches", "npy-hops", "unread"):
    Path(folder).mkdir(exist_ok=True)
for s, draw in enumerate(draws):
    scipy.io.savemat(f"mat-draws/draw_{9 + s}.mat", draw)
np.savez("npz-batches/batch2.npz", **{name: x[:2] for name, x in links.items()})
np.savez("npz-batches/batch10.npz", **{name: x[2] for name, x in links.items()})
for name, x in links.items():
    np.save(f"npy-hops/{name}.npy", x)

np.savez("unread/dict.npz", links, seed=1)
np.save("unread/dict.npy", links)
Path("unread/dict.pkl").write_bytes(pickle.dumps(links))
with h5py.File("unread/scale-offset.h5", "w") as file:
    for name, x in links.items():
        file.create_dataset(name, data=x.real, scaleoffset=2)
subprocess.run(
    [
        "octave",
        "--eval",
        """s = load('cells.mat'); save('-v7', 'cells-octave.mat', '-struct', 's');
    load v7.mat; save_header_format_string('# Created by Octave');
    for format = {'text', 'binary', 'hdf5'}
      save(['-' format{1}], ['unread/octave-' format{1} '.mat'], 'G', 'v_*', 'd_*');
    end
    G = G(:, :, 1);
    for format = {'zip', 'v4', 'ascii'}
      save(['-' format{1}], ['unread/octave-' format{1} '.mat'], 'G');
    end
    save('-zip', '-v6', 'unread/octave-zip-v6.mat', 'G');""",
    ]
)
