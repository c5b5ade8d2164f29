import csv
import gzip
import io
import json
import os
import shutil
import subprocess
import sys

import pytest
from click.testing import CliRunner

from envisat_doris.cli import COMMANDS, main
from tests import synthetic
from tests.support import DOPPLER_START, KINDS, ORBIT_START, put, run, sample

ORBIT, DOPPLER = (synthetic.sample_path(kind) for kind in ("DOR_VOR_AX", "DOR_DOP_1P"))


def call(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)


def records(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(command):
    assert command in call("--help").stdout
    assert f"  envisat-doris {command} " in call(command, "-h").stdout


@pytest.mark.parametrize("kind", KINDS)
def test_info(kind):
    path = synthetic.sample_path(kind)
    assert call("info", path).stdout.startswith(path.name + "\n")
    headers = json.loads(call("info", path, "--json").stdout)
    assert list(headers) == ["mph", "sph", "dsds"]
    assert headers["mph"]["tot_size"] == path.stat().st_size


def test_info_json_has_iso_times_and_nulls():
    mph = json.loads(call("info", ORBIT, "--json").stdout)["mph"]
    assert (mph["sensing_start"], mph["leap_utc"]) == ("2008-03-01T23:30:27.000000", None)


def test_dump_gives_the_numbers_of_the_file():
    lines = [line.split() for line in ORBIT.read_text()[ORBIT_START:].splitlines()]
    as_csv = records(call("dump", ORBIT).stdout)
    as_json = json.loads(call("dump", ORBIT, "--format", "json").stdout)
    assert [[*record.values()][1:] for record in as_json] == [[*map(float, w[2:])] for w in lines]
    assert as_csv == [{key: str(value) for key, value in record.items()} for record in as_json]
    assert (as_csv[0]["time"], as_csv[0]["quality"]) == ("2008-03-01T23:30:27.000000", "3")


def test_dump_writes_blank_as_empty_or_null():
    data = put(sample("DOR_DOP_1P"), DOPPLER_START + 56, "    ")
    assert records(call("dump", "-", input=data).stdout)[0]["pressure"] == ""
    assert json.loads(call("dump", "-", "--format=json", input=data).stdout)[0]["pressure"] is None


def test_dump_keeps_second_60():
    data = synthetic.orbit_product(start="2008-12-31T23:50:00", count=30)
    assert records(call("dump", "-", input=data).stdout)[10]["time"] == "2008-12-31T23:59:60.000000"


def test_dump_asks_for_a_data_set_where_there_are_several():
    path = synthetic.sample_path("DOR_CON_AX")
    result = call("dump", path)
    assert (result.exit_code, '"attitude", "stations"' in result.stderr) == (2, True)
    assert len(records(call("dump", path, "--dataset", "stations").stdout)) == 13
    assert call("dump", path, "--dataset", "nothing").exit_code == 1


def test_dump_raw():
    assert call("dump", ORBIT, "--format", "raw").stdout_bytes == ORBIT.read_bytes()[ORBIT_START:]


def test_dump_with_stations(tmp_path):
    alone = shutil.copy(DOPPLER, tmp_path)
    result = call("dump", alone, "--with-stations")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "not found" in result.stderr
    first = records(call("dump", alone, "--with-stations", "--search", DOPPLER.parent).stdout)[0]
    [station] = [one for one in synthetic.STATIONS if one.code == first["station"]]
    position = [float(first[f"station_{axis}"]) for axis in "xyz"]
    assert position == pytest.approx(station.position_at(first["time"]), abs=1e-5)


def test_a_cut_file_needs_partial():
    cut = ORBIT.read_bytes()[:10_000]
    assert call("info", "-", input=cut).exit_code == 0
    result = call("dump", "-", input=cut)
    assert (result.exit_code, result.stdout) == (1, "")
    assert "--partial" in result.stderr
    result = call("dump", "-", "--partial", input=cut)
    assert (result.exit_code, len(records(result.stdout))) == (0, 64)
    assert "177 lost" in result.stderr


def test_an_output_appears_whole_or_not_at_all(tmp_path):
    (output := tmp_path / "out.json").write_text("old")
    assert call("dump", "-", "-o", output, input=put(ORBIT.read_bytes(), 9000, "x")).exit_code == 1
    assert output.read_text() == "old"
    assert call("dump", ORBIT, "-o", output).exit_code == 0
    assert len(json.loads(output.read_text())) == 241
    assert "cannot be written" in call("dump", ORBIT, "-o", tmp_path / "no" / "out").stderr
    assert list(tmp_path.iterdir()) == [output]


def test_no_product_is_overwritten(tmp_path):
    (path := tmp_path / "orbit").write_bytes(ORBIT.read_bytes())
    for source in (path, DOPPLER):
        assert call("dump", source, "-o", path).exit_code == 1
    assert path.read_bytes() == ORBIT.read_bytes()


def test_text_from_a_file_stays_text():
    data = put(
        put(sample("DOR_DOP_1P"), DOPPLER_START, "=1+1   "), DOPPLER_START + 11, "\x1b[2J\x9b"
    )
    data = data.replace(b"SYNTHETIC ", b"\x1b]0;hello\x07", 1).replace(
        b"DOR_CON_AX", b"\x1b[31mRED  "
    )
    first = records(call("dump", "-", input=data).stdout)[0]
    assert (first["satellite"], first["station"]) == ("'=1+1", r"\x1b[2J\x9b")
    for arguments in (["info"], ["info", "--json"], ["refs"], ["check"], ["dump", "--format=json"]):
        output = call(*arguments, "-", input=data, color=True).output
        assert "1b" in output
        assert output.replace("\n", "").isprintable()


def test_refs(tmp_path):
    alone = shutil.copy(synthetic.sample_path("DOR_DOP_0P"), tmp_path)
    result = call("refs", alone)
    assert result.exit_code == 1
    assert "LEVEL_0_CONFIGURATION_FILE: not used\n" in result.stdout
    assert f"looked in: {tmp_path}\n" in result.stdout
    result = call("refs", alone, "--json", env={"ENVISAT_DORIS_PATH": str(ORBIT.parent)})
    assert result.exit_code == 0
    assert [(one["status"], one["path"]) for one in json.loads(result.stdout)] == [
        ("not used", None),
        ("found", str(synthetic.sample_path("AUX_FPO_AX"))),
    ]


def test_check_fails_on_errors_only():
    result = call("check", "-", input=ORBIT.read_bytes() + b"\n")
    assert (result.exit_code, result.stderr) == (0, "1 file checked: 0 errors, 1 warning\n")
    result = call("check", ORBIT, "-", "--json", input=put(ORBIT.read_bytes(), 28_930, "O"))
    [finding] = json.loads(result.stdout)
    assert (result.exit_code, finding["record"], finding["field"]) == (1, 212, "vx")


def test_standard_input_of_a_real_process():
    result = run("dump", "-", input=gzip.compress(ORBIT.read_bytes()))
    assert (result.returncode, result.stdout.count(b"\n"), result.stderr) == (0, 242, b"")


def test_a_closed_pipe_ends_quietly(tmp_path):
    (path := tmp_path / "day").write_bytes(synthetic.daily_orbit_product("2008-03-02"))
    command = [sys.executable, "-m", "envisat_doris", "dump", path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"time,")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["check", "alone"], 0),
        (["check", "alone", "cut"], 1),
        (["check", "alone", "cut", "--json"], 1),
        (["refs", "alone"], 1),
        (["ingest", "cut", "-o", "out"], 1),
    ],
)
def test_a_closed_pipe_hides_no_failure(tmp_path, arguments, status):
    (tmp_path / "alone").write_bytes(sample("DOR_DOP_1P"))
    (tmp_path / "cut").write_bytes(sample("DOR_VOR_AX")[:-1000])
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "envisat_doris", *arguments]
    result = subprocess.run(command, cwd=tmp_path, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert result.returncode == status
    assert b"pipe" not in result.stderr
