"""Writes the samples beside it with the HDF Group's own library, since jHDF writes no chunks, links or references."""
import zlib

import h5py
import numpy as np

T = np.arange(100) / 8
Y = 3 - T


def sample(name, **options):
    return h5py.File(name, "w", **options)


with sample("packed.h5", libver=("v110", "v110")) as f:
    f.create_dataset("t", data=T, chunks=(32,), maxshape=(None,), compression="gzip", shuffle=True, fletcher32=True)
    f.create_dataset("Y", data=Y, dtype=">f4", chunks=(32,), compression="lzf").attrs["units"] = "kN"

with sample("records.h5") as f:
    f["run"] = np.rec.fromarrays([T[:3], Y[:3].astype(">f4"), np.uint16([0, 1, 65535])], names="t,Y,speed")

with sample("unfilled.h5") as f:
    f.create_dataset("Y", (100,), "f8", chunks=(50,))[:50] = 1

with sample("overflowing.h5") as f:
    f.create_dataset("Y", (100,), "f8", chunks=(100,), compression="gzip").id.write_direct_chunk(
        (0,), zlib.compress(bytes(1 << 20)))

for name, length in ("long.h5", 1 << 30), ("endless.h5", 1 << 40):
    with sample(name) as f:
        f.create_dataset("Y", (length,), "f8", chunks=(100,))[0] = 1

with sample("cycle.h5") as f:
    f["run/Y"] = Y[:2]
    f["run/again"] = f["run"]

with sample("external-link.h5") as f:
    f["Y"] = h5py.ExternalLink("packed.h5", "Y")

with sample("external-values.h5") as f:
    f.create_dataset("Y", (10,), "f8", external=[("packed.h5", 0, 80)])

with sample("virtual.h5") as f:
    layout = h5py.VirtualLayout((100,), "f8")
    layout[:] = h5py.VirtualSource("packed.h5", "t", (100,))
    f.create_virtual_dataset("Y", layout)


def matlab(group, name, kind, value):
    """MATLAB lists an array's dimensions backwards."""
    dataset = group.create_dataset(name, data=np.atleast_2d(value).T)
    dataset.attrs["MATLAB_class"] = np.bytes_(kind)
    return dataset


with sample("matrix-7.3.mat", userblock_size=512) as f:
    contents = f.create_group("#refs#")
    run = f.create_group("run")
    run.attrs["MATLAB_class"] = np.bytes_("struct")
    matlab(run, "data", "double", np.c_[T[:3], Y[:3]])
    for field, texts in ("names", ["t", "Y"]), ("units", ["ms", "кгс"]):
        cells = [matlab(contents, field + text, "char", np.uint16([ord(c) for c in text])).ref for text in texts]
        matlab(run, field, "cell", np.array(cells, dtype=h5py.ref_dtype))
with open("matrix-7.3.mat", "r+b") as f:
    f.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
