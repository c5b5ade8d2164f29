"""`dump` as Parquet and NetCDF."""

import os
import shutil
import subprocess
import sys

import netCDF4
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from click.testing import CliRunner

from envisat_doris.cli import main
from tests import synthetic

ORBIT = synthetic.sample_path("DOR_VOR_AX")
ROWS = {
    "parquet": lambda data: pq.read_table(pa.BufferReader(data)).num_rows,
    "netcdf": lambda data: len(netCDF4.Dataset("in memory", memory=data)["x"]),
}
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX")


def call(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def in_a_process(*arguments, **options):
    command = [sys.executable, "-B", "-m", "envisat_doris", "dump", ORBIT, *arguments]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, check=False, **options)


@pytest.mark.parametrize(
    ("name", "options", "kind"),
    [
        ("é 1.parquet", [], "parquet"),
        ("é 1.NC", [], "netcdf"),
        ("out.nc", ["--format", "parquet"], "parquet"),
        ("out", ["--format", "netcdf"], "netcdf"),
    ],
)
def test_the_format_follows_the_option_or_else_the_extension(tmp_path, name, options, kind):
    assert call("dump", ORBIT, "-o", tmp_path / name, *options).exit_code == 0
    assert ROWS[kind]((tmp_path / name).read_bytes()) == 241
    assert os.listdir(tmp_path) == [name]


@pytest.mark.parametrize("kind", ROWS)
def test_a_pipe_gets_the_file(kind):
    assert ROWS[kind](call("dump", ORBIT, "--format", kind).stdout_bytes) == 241


@posix_only
@pytest.mark.parametrize("kind", ROWS)
def test_a_terminal_gets_no_binary_format(kind):
    ends = os.openpty()
    result = in_a_process("--format", kind, stdout=ends[1])
    for end in ends:
        os.close(end)
    assert result.returncode == 2
    assert "do not go to a terminal" in result.stderr


@posix_only
@pytest.mark.parametrize("name", ["out.parquet", "out.nc"])
def test_a_full_disk_leaves_the_old_file(tmp_path, name):
    def fill_the_disk():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))

    (tmp_path / name).write_text("old")
    result = in_a_process("-o", tmp_path / name, preexec_fn=fill_the_disk)
    assert result.returncode == 1
    assert result.stderr.startswith(f"error: {tmp_path / name}: cannot be written")
    assert "Traceback" not in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(("command", "name"), [("dump", "in.nc"), ("plot", "in.png")])
def test_an_input_is_not_replaced(tmp_path, command, name):
    path = shutil.copy(ORBIT, tmp_path / name)
    assert "is an input" in call(command, path, "-o", path).stderr
    assert path.read_bytes() == ORBIT.read_bytes()


@pytest.mark.parametrize(
    ("library", "arguments"),
    [
        ("pyarrow", ["dump", "-o", "out.parquet"]),
        ("netCDF4", ["dump", "-o", "out.nc"]),
        ("matplotlib", ["plot", "-o", "out.png"]),
        ("pyarrow", ["ingest", "-o", "out"]),
        ("distributed", ["ingest", "-o", "out", "--scheduler", "unused"]),
    ],
)
def test_a_missing_extra_gives_the_install_command(tmp_path, monkeypatch, library, arguments):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, library, None)
    result = call(*arguments, ORBIT)
    assert result.exit_code == 1
    assert f"Run `pip install {library}`" in result.stderr
    assert os.listdir(tmp_path) == []
