"""The wheel is pure Python, and works away from the checkout with no Node.js on the PATH."""

import os
import subprocess
import sys
import zipfile

import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import REPOSITORY


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=REPOSITORY, check=True, capture_output=True)
    [wheel] = folder.glob("*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def python(installed, code):
    environment = os.environ | {"PYTHONPATH": str(installed), "PATH": ""}
    command = [sys.executable, "-c", code, synthetic.sample_path("DOR_VOR_AX")]
    return subprocess.check_output(
        command, cwd=installed.parent, env=environment, text=True
    ).split()


def test_the_wheel_reads_a_product_without_loading_any_extra(installed):
    code = """if True:
        import sys, envisat_doris, envisat_doris_parsers
        print(len(envisat_doris.read(sys.argv[1])["state_vectors"]))
        print(envisat_doris.__file__, envisat_doris_parsers.__file__, *sys.modules)"""
    count, wrapper, parsers, *modules = python(installed, code)
    assert count == "241"
    assert wrapper.startswith(str(installed))
    assert parsers.startswith(str(installed))
    assert not {"pandas", "pyarrow", "xarray", "matplotlib", "dask", "yaml"} & set(modules)


def test_the_parsers_need_no_wrapper(installed):
    code = """if True:
        import sys
        from envisat_doris_parsers.envisat_product import EnvisatProduct
        print(len(EnvisatProduct.from_file(sys.argv[1]).data_sets[0].records), *sys.modules)"""
    count, *modules = python(installed, code)
    assert count == "241"
    assert not {"envisat_doris", "numpy"} & set(modules)


def test_every_public_name_loads():
    for name in doris.__all__:
        assert getattr(doris, name).__name__ == name
