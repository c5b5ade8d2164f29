"""Synthetic files that are past a limit, or claim more than they hold."""

import bz2
import gzip
import tarfile
import zipfile

from tests.support import ORBIT_START, sample, with_header, zipped

ORBIT = sample("DOR_VOR_AX")
MIB = 1 << 20
# Compressed streams can be joined, which makes a gigabyte cheaply.
GZIP_ZEROS = gzip.compress(bytes(4 * MIB)) * 256


def claiming(records):
    data = with_header(with_header(ORBIT, "NUM_DSR", records), "DS_SIZE", 129 * records)
    return with_header(data, "TOT_SIZE", ORBIT_START + 129 * records)


def tar_header(size, kind=tarfile.REGTYPE):
    info = tarfile.TarInfo("x")
    info.size, info.type = size, kind
    return info.tobuf(tarfile.GNU_FORMAT)


def before_zeros(start):
    return gzip.compress(start) + GZIP_ZEROS


def in_bzip2(start):
    return bz2.compress(start) + bz2.compress(bytes(4 * MIB)) * 256


# Each: how to make it, what its refusal says, and the megabytes that this may allocate.
OVERSIZED = {
    "a gigabyte of zeros": (lambda: GZIP_ZEROS, "not an ENVISAT product", 5),
    "zeros after a product, gzip": (lambda: before_zeros(ORBIT), "goes on far beyond", 10),
    "zeros after a product, bzip2": (lambda: in_bzip2(ORBIT), "goes on far beyond", 10),
    "zeros after a product, bzip2 in zip": (
        lambda: zipped({"x": ORBIT + bytes(150 * MIB)}, zipfile.ZIP_BZIP2),
        "goes on far beyond",
        10,
    ),
    "claims 1 GB, gzip": (lambda: before_zeros(claiming(8_000_000)), "limit of 128 MiB", 10),
    "claims just under the limit, gzip": (
        lambda: before_zeros(claiming(1_040_000)),
        "limit of 128 MiB",
        160,
    ),
    "claims just under the limit, bzip2": (
        lambda: in_bzip2(claiming(1_040_000)),
        "limit of 128 MiB",
        160,
    ),
    "a zip of 1 GB in gzip": (lambda: before_zeros(b"PK\3\4"), "limit of 128 MiB", 160),
    "a tar member of 1 GB": (lambda: before_zeros(tar_header(1 << 30)), "limit of 128 MiB", 5),
    "a tar name of 1 GB": (lambda: before_zeros(tar_header(1 << 30, b"L")), "absurd size", 5),
    "claims 1 TB": (lambda: claiming(9_000_000_000), "cut short", 5),
    "a billion DSDs": (lambda: with_header(ORBIT, "NUM_DSD", 10**9), "limit of 1,000 DSDs", 5),
    "an SPH of 9 GB": (lambda: with_header(ORBIT, "SPH_SIZE", 9 * 10**9), "over the limit", 5),
}
