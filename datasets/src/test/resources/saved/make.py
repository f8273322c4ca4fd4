"""Writes the files beside it with NumPy, SciPy and h5py.

Numbered.java has the same formula.
"""
import h5py
import numpy as np
import scipy.io
import scipy.sparse

S, M, N, T, R = 3, 5, 4, 1, 2


def numbered(link, *shape):
    s, i, j = np.indices(shape)
    real = 1 + link + 7 * i + j + 100 * s
    return real + 1j * (link - real / 4)


links = dict(
    G=numbered(0, S, M, N),
    v_t=numbered(1, S, T, M),
    v_r=numbered(2, S, R, M),
    d_t=numbered(3, S, T, N),
    d_r=numbered(4, S, R, N),
)
matlab = {
    name: x.transpose(1, 2, 0) if name == "G" else x.T for name, x in links.items()
}


def each(change, arrays):
    return {name: change(x) for name, x in arrays.items()}


def save_v73(path, arrays, **options):
    """As MATLAB's save -v7.3: a header before the HDF5 file, and the axes reversed."""
    with h5py.File(path, "w", userblock_size=512) as file:
        file.create_group("#refs#")
        file.create_group("options").attrs["MATLAB_class"] = np.bytes_("struct")
        file.create_dataset("note", data=np.uint16([[104], [105]])).attrs[
            "MATLAB_class"
        ] = np.bytes_("char")
        for name, x in arrays.items():
            part = x.real.dtype
            data = (
                np.rec.fromarrays([x.T.real, x.T.imag], names="real,imag")
                if np.iscomplexobj(x)
                else x.T
            )
            kind = {"float64": "double", "float32": "single"}.get(part.name, part.name)
            file.create_dataset(name, data=data, **options).attrs[
                "MATLAB_class"
            ] = np.bytes_(kind)
    write_v73_header(path)


def write_v73_header(path):
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


np.savez("plain.npz", **links)
np.savez_compressed(
    "compressed.npz", note="text", options={"pickled": True}, seed=1, **links
)
np.savez("fortran.npz", **each(np.asfortranarray, links))
np.savez("single.npz", **each(np.complex64, links))
np.savez("big-endian.npz", **each(lambda x: x.astype(">c16"), links))
np.savez("real.npz", **each(lambda x: x.real.astype(">f4"), links))
np.savez("real-uint8.npz", **each(lambda x: np.uint8(x.real), links))
np.savez("one.npz", **each(lambda x: x[0].squeeze(), links))
np.savez("pickled.npz", **each(lambda x: x.astype(object), links))

unrelated = dict(
    note="text",
    options={"a": 1},
    cells=np.array([1, "b"], dtype=object),
    sparse=scipy.sparse.eye(3),
)
scipy.io.savemat("v6.mat", {**unrelated, **matlab})
scipy.io.savemat("v7.mat", {**unrelated, **matlab}, do_compression=True)
scipy.io.savemat("single.mat", each(np.complex64, matlab))
scipy.io.savemat("real-uint8.mat", each(lambda x: np.uint8(x.real), matlab))
scipy.io.savemat("one.mat", each(lambda x: x[..., 0], matlab))
scipy.io.savemat("numpy-order.mat", links)

save_v73("v73.mat", matlab, compression="gzip")
save_v73("v73-single.mat", each(np.complex64, matlab))
save_v73("real-v73.mat", each(lambda x: np.uint8(x.real), matlab))
save_v73("one-v73.mat", each(lambda x: x[..., 0], matlab))

# All users are on the R side, and the T side is saved as empty arrays.
np.savez(
    "empty-side.npz",
    **{**links, "v_t": np.zeros((S, 0, M)), "d_t": np.zeros((S, 0, N))},
)
scipy.io.savemat(
    "empty-side.mat", {**matlab, "v_t": np.zeros((0, 0)), "d_t": np.zeros((0, 0))}
)

# G is the second hop, all users share a variable with an R user first, and nothing is
# conjugated.
users = [
    np.concatenate([links[x + "_r"][:, :1], links[x + "_t"], links[x + "_r"][:, 1:]], 1)
    for x in "vd"
]
scipy.io.savemat(
    "other-hop.mat",
    dict(
        H=10 * matlab["G"],
        G=users[0].conj().transpose(1, 2, 0),
        D=users[1].conj().transpose(1, 2, 0),
    ),
)
