from dataclasses import replace
from xml.etree import ElementTree

import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import KINDS, ORBIT_START, put, sample

FIRST = synthetic.OBSERVATIONS[0]


@pytest.fixture(autouse=True)
def _terminal_of_80_columns(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")


def cells(thing):
    rows = ElementTree.fromstring(thing._repr_html_()).iter("tr")
    return [[cell.text for cell in row] for row in rows]


def test_a_product_prints_without_decoding_its_records():
    product = doris.read(put(sample("DOR_VOR_AX"), ORBIT_START + 46, "?"))
    assert repr(product).startswith(synthetic.sample_path("DOR_VOR_AX").name)
    assert "state_vectors  241 records" in repr(product)
    assert ["sensing_start", "2008-03-01T23:30:27.000000"] in cells(product)


def test_a_long_table_shows_its_ends():
    table = doris.read(sample("DOR_VOR_AX"))["state_vectors"]
    title, _, units, *rows, rest = repr(table).splitlines()
    assert title.startswith("state_vectors: 241 rows of DOR_VOR_AX")
    assert units.split() == ["[s]", "[m]"]
    clocks = [row.split()[0][11:16] for row in rows]
    assert clocks[:1] + clocks[4:7] + clocks[-1:] == ["23:30", "23:34", "", "03:26", "03:30"]
    assert rest == "and y, z, vx, vy, vz, quality"
    assert cells(table)[0] == table.columns


@pytest.mark.parametrize("kind", KINDS)
def test_every_table_fits_the_terminal_and_names_every_column(kind):
    product = doris.read(sample(kind))
    for name in product:
        _, *lines = repr(product[name]).splitlines()
        assert max(map(len, lines)) <= 80
        assert set(product[name].columns) <= set(" ".join(lines).replace(",", "").split())


def test_a_blank_and_a_leap_second_show_as_they_are():
    observation = replace(FIRST, time="2006-01-01T00:00:32.5", pressure="")
    names, _, row, *_ = cells(doris.read(synthetic.doppler_product([observation]))["observations"])
    assert row[names.index("time")] == "2005-12-31T23:59:60.500000"
    assert row[names.index("pressure")] == "--"


def test_a_table_with_no_rows():
    table = doris.read(synthetic.level0_product(synthetic.PacketStream(count=0)))["packets"]
    assert repr(table).startswith("packets: 0 rows")
    assert cells(table)[0] == table.columns


def test_text_from_a_file_stays_text():
    data = synthetic.doppler_product(
        [replace(FIRST, satellite="<b>\x1b[2J")], name="DOR_DOP_1P<b>\x1b", configuration="<b>\x1b"
    )
    product = doris.read(data)
    for thing in (product, product["observations"]):
        assert "\x1b" not in repr(thing) + thing._repr_html_()
        assert "<b>" not in thing._repr_html_()
        assert thing._repr_html_().count(r"&lt;b&gt;\x1b") >= 2
