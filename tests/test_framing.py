"""Cut files, and headers that contradict themselves."""

import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import ORBIT_RECORD, ORBIT_START, put, read_all, sample, with_header

ORBIT = sample("DOR_VOR_AX")
CONFIGURATION = sample("DOR_CON_AX")
AFTER_100 = ORBIT_START + 100 * ORBIT_RECORD


@pytest.mark.parametrize("size", [1, 8, 500, 1246, 1247, 1400, 1624])
def test_cut_in_the_headers(size):
    with pytest.raises(doris.DorisError, match=f"cut short in its headers.*the file has {size:,}"):
        doris.read(ORBIT[:size])


@pytest.mark.parametrize(
    ("size", "place", "whole"),
    [
        (ORBIT_START, "just before record 1", 0),
        (AFTER_100, "just before record 101", 100),
        (AFTER_100 + 50, "in record 101", 100),
        (len(ORBIT) - 2, "in record 241", 240),
    ],
)
def test_cut_in_the_records(size, place, whole):
    cause = f"cut short {place} of 241 in state_vectors: the header gives 32,714 bytes"
    with pytest.warns(doris.DorisWarning, match=cause):
        product = doris.read(ORBIT[:size])
    assert product.mph == doris.read(ORBIT).mph
    with pytest.raises(doris.DorisError, match=cause):
        product["state_vectors"]

    product, warnings = read_all(ORBIT[:size], partial=True)
    assert f"rescued {whole} whole records of 241; {241 - whole} lost" in warnings[-1]
    expected = doris.read(ORBIT)["state_vectors"]["z"][:whole]
    assert product["state_vectors"]["z"].tolist() == expected.tolist()


def test_a_cut_is_found_without_tot_size():
    with pytest.raises(doris.DorisError, match="cut short just before record 101"):
        read_all(with_header(ORBIT, "TOT_SIZE", 0)[:AFTER_100])


def test_partial_gives_each_data_set_what_it_has():
    product, _ = read_all(CONFIGURATION[: 2465 + 31 + 396 + 70], partial=True)
    assert [len(product[name]) for name in product] == [1, 4, 1, 0]


@pytest.mark.parametrize("partial", [False, True])
@pytest.mark.parametrize("change", [b"", b"77"])
@pytest.mark.filterwarnings("ignore:.*rescued")
def test_a_byte_lost_or_added_in_the_middle_is_located_and_not_repaired(partial, change):
    with pytest.warns(doris.DorisWarning, match="the header gives 32,714 bytes"):
        product = doris.read(
            ORBIT[: AFTER_100 + 50] + change + ORBIT[AFTER_100 + 51 :], partial=partial
        )
    with pytest.raises(doris.DorisError, match="state_vectors record 101"):
        product["state_vectors"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (with_header(ORBIT, "NUM_DSR", 240), "DS_SIZE 31,089 contradicts NUM_DSR and DSR_SIZE"),
        (with_header(ORBIT, "NUM_DSR", 0), "contradicts NUM_DSR"),
        (with_header(ORBIT, "DS_SIZE", 0), "DS_SIZE 0 contradicts"),
        (with_header(ORBIT, "DSR_SIZE", 0), "contradicts NUM_DSR and DSR_SIZE"),
        (with_header(ORBIT, "NUM_DSR", -241), "negative"),
        (with_header(ORBIT, "DS_OFFSET", 1496), "DS_OFFSET 1,496 contradicts SPH_SIZE"),
        (with_header(ORBIT, "DS_OFFSET", 1754), "TOT_SIZE 32,714 contradicts the DSDs"),
        (with_header(ORBIT, "TOT_SIZE", 40_000), "TOT_SIZE 40,000 contradicts the DSDs"),
        (with_header(ORBIT, "TOT_SIZE", 32_715), "TOT_SIZE 32,715 contradicts the DSDs"),
        (with_header(ORBIT, "TOT_SIZE", 30_000), "TOT_SIZE 30,000 contradicts the DSDs"),
        (
            with_header(with_header(ORBIT, "NUM_DSR", 240), "DS_SIZE", 240 * 129),
            "contradicts the DSDs, whose data end at 32,585",
        ),
        (with_header(CONFIGURATION, "DS_OFFSET", 2470), "the two overlap"),
        (with_header(ORBIT, "NUM_DSD", 2), "NUM_DSD 2 contradicts SPH_SIZE 378"),
        (with_header(ORBIT, "SPH_SIZE", 379), "no line ends where SPH_SIZE 379"),
        (with_header(ORBIT, "DSD_SIZE", 279), "DSD_SIZE is 279"),
        (with_header(ORBIT, "DS_SIZE", 10**19), "DSD 1, field ds_size .* is too large"),
        (ORBIT + ORBIT, "longer than it should be"),
        (put(ORBIT, 480, "x"), r'MPH, field cycle \(byte 478\): "\+0x.*" is not a number'),
        (put(ORBIT, 351, "31-APR"), "MPH, field sensing_start .* not a date in the calendar"),
        (put(ORBIT, 464, "F"), r'MPH \(byte 464\): expected "PHASE=", found "FHASE="'),
        (put(ORBIT, 1345, " "), r"DSD 1 \(byte 1,345\): expected 'DS_NAME=\"'"),
        (put(ORBIT, 1345 + 215, "x"), r"DSD 1, field num_dsr \(byte 1,552\)"),
        (put(sample("DOR_DOP_0P"), 1247 + 60, "x"), r"SPH, field start_lat \(byte 1,303\)"),
    ],
    ids=range(23),
)
def test_a_contradiction_is_named(data, cause):
    with pytest.raises(doris.DorisError, match=cause):
        read_all(data)


def test_two_data_sets_of_one_name_are_no_choice_to_make_silently():
    twice = synthetic.characterization_product(arrange=lambda entries: entries * 2)
    with pytest.raises(doris.DorisError, match='2 DSDs are named "characterization"'):
        read_all(twice)
