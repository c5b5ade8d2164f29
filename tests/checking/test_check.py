import dataclasses
import gzip

import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import (
    DOPPLER_START,
    ORBIT_RECORD,
    ORBIT_START,
    PACKET_START,
    put,
    sample,
    with_header,
    zipped,
)

ORBIT = sample("DOR_VOR_AX")
SAMPLES = synthetic.SAMPLES_DIRECTORY


def at(record, offset=0):
    return ORBIT_START + (record - 1) * ORBIT_RECORD + offset


def places(data):
    return [(one.severity, one.record, one.field) for one in doris.check(data, search=SAMPLES)]


def packets(**options):
    return synthetic.level0_product(synthetic.PacketStream(**options))


def test_the_samples_are_sound():
    assert doris.check(SAMPLES) == []


def test_of_the_real_doris_files_only_the_wrong_sign_is_an_error(real_data):
    findings = doris.check([real_data / folder for folder in ("orbit", "level0", "as-found")])
    [error] = [finding for finding in findings if finding.severity == "error"]
    assert "DOR_POR_AXPF-P20090527" in error.file
    assert (error.record, error.field, error.offset) == (212, "vx", 28_927)


def test_real_doppler_lines_and_the_cnes_namesake_give_no_error(real_data):
    lines = next((real_data / "range-rate").iterdir()).read_bytes().splitlines()
    assert doris.check(synthetic.doppler_product_from_lines(lines)) == []
    [finding] = doris.check(list((real_data / "other").glob("DOR_POR_AX*")))
    assert (finding.severity, "another layout" in finding.message) == ("warning", True)


def test_every_fault_is_listed_and_the_rest_is_still_checked():
    data = put(put(put(ORBIT, at(3, 46), "x"), at(3, 85), "y"), at(50), "31-APR")
    data = put(put(data, at(70, 43), "7"), at(200, 126), "42")
    assert places(data) == [
        ("error", 3, "x"),
        ("error", 3, "vx"),
        ("error", 50, "time"),
        ("error", 70, None),
        ("warning", 200, "quality"),
    ]


def test_every_impossible_day_is_listed():
    data = put(sample("DOR_DOP_1P"), DOPPLER_START + 97 + 18, "400")
    data = put(data, DOPPLER_START + 5 * 97 + 18, "000")
    assert places(data) == [("error", 2, "tag.day_of_year"), ("error", 6, "tag.day_of_year")]


def test_a_flood_of_findings_is_counted():
    findings = doris.check(ORBIT[: at(10, 4)] + ORBIT[at(10, 5) :])
    assert findings[1].record == 10
    assert findings[1].field == "time"
    assert len(findings) == 102
    assert findings[-1].message.startswith("131 more findings")


@pytest.mark.parametrize(
    ("data", "severity", "text"),
    [
        (b"", "error", "the file is empty"),
        (ORBIT[:9000], "error", "cut short in record 58"),
        (gzip.compress(ORBIT)[:-4], "error", "gzip stream is cut short"),
        (with_header(ORBIT, "NUM_DSR", 3), "error", "contradicts NUM_DSR"),
        (with_header(ORBIT, "NUM_DATA_SETS", 3), "warning", "NUM_DATA_SETS 3 contradicts"),
        (
            ORBIT.replace(b"PRECISE", b"PRECISX"),
            "error",
            'no data set "state_vectors"; it has "DORIS',
        ),
        (ORBIT.replace(b"\n", b"\r\n"), "warning", "undid CRLF"),
        (put(ORBIT, 84, "Z"), "warning", 'field proc_stage: unknown code "Z"'),
        (put(ORBIT, 351 + 12, "22"), "error", "SENSING_START is 2008-03-01T22:30:27"),
        (put(ORBIT, 394 + 12, "02"), "error", "but the last record is at 2008-03-02T03:30:27"),
        (synthetic.edge_case_products()["unknown_edit_flag"], "warning", "unknown code 7"),
        (packets(bad_checksums=[4]), "error", "record 5, field checksum"),
        (packets(kind="DOR_NAV_0P", bad_checksums=[4]), "warning", "record 5, field checksum"),
        (packets(omit=[4, 5]), "warning", "a gap of 2 packets: 706 follows 703"),
        (packets(crc_errors=[0]), "warning", "CRC errors"),
        (put(packets(), PACKET_START + 24, b"\4"), "error", "length 1037, not 1293"),
        (synthetic.level0_product("DOR_DOP_0P", orbit="AUX_FPO_AXGONE"), "warning", "not found"),
        (synthetic.level0_product("DOR_DOP_0P", orbit="MISSING"), "warning", "is MISSING"),
        (
            synthetic.configuration_product(
                stations=[dataclasses.replace(synthetic.STATIONS[0], position=(1.0, 2.0, 3.0))]
            ),
            "warning",
            "not on the ground",
        ),
    ],
    ids=range(19),
)
def test_one_fault_gives_one_finding(data, severity, text):
    [finding] = doris.check(data, search=SAMPLES)
    assert finding.severity == severity
    assert text in str(finding)


def test_a_sequence_count_may_wrap():
    assert doris.check(packets(first_sequence_count=2**14 - 3)) == []


def test_second_60_is_sound_only_in_a_leap_second():
    leap = synthetic.orbit_product(start="2008-12-31T23:50:00", count=30)
    assert b"23:59:60" in leap
    assert doris.check(leap) == []
    ordinary = synthetic.orbit_product(start="2008-03-02T00:00:00", count=30)
    assert places(ordinary.replace(b"00:10:00.", b"00:09:60.")) == [("warning", 11, "time")]


@pytest.mark.parametrize(
    "data",
    [
        ORBIT[: at(100)] + ORBIT[at(101) : at(102)] + ORBIT[at(100) : at(101)] + ORBIT[at(102) :],
        put(ORBIT, at(100, 44), "+0000001.000 +0000001.000 +0000001.000"),
        put(ORBIT, at(100, 96), "+0000.000000"),
    ],
    ids=["order", "radius", "velocity"],
)
def test_orbit_faults_are_errors_at_their_record(data):
    found = places(data)
    assert found
    assert all(severity == "error" and 99 <= record <= 102 for severity, record, _ in found)


def test_a_gap_in_an_orbit():
    data = ORBIT[: at(100)] + ORBIT[at(110) :]
    for keyword, value in [("NUM_DSR", 231), ("DS_SIZE", 231 * 129), ("TOT_SIZE", len(data))]:
        data = with_header(data, keyword, value)
    [finding] = doris.check(data)
    assert (finding.severity, finding.record) == ("error", 100)
    assert "gap" in finding.message


def test_in_a_folder_strays_are_passed_over_but_failed_downloads_are_not(tmp_path):
    name = synthetic.sample_path("DOR_VOR_AX").name
    (tmp_path / "notes.txt").write_text("hello")
    (tmp_path / f"{name}.md5").write_text("0123")
    assert "holds no ENVISAT product" in str(*doris.check(tmp_path))
    assert "not an ENVISAT product" in str(*doris.check(tmp_path / "notes.txt"))
    (tmp_path / "2008.zip").write_bytes(zipped({"good": ORBIT, "cut": ORBIT[:5000]}))
    (tmp_path / name).write_text("<html>Sign in</html>")
    files = [finding.file for finding in doris.check(tmp_path)]
    assert files == [f"{tmp_path / '2008.zip'}::cut", str(tmp_path / name)]
