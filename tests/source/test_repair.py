"""Each text product, in every way that editors and systems save it."""

import codecs
import dataclasses
import itertools
import re

import pytest

import envisat_doris as doris
from envisat_doris.source import walk
from tests import synthetic
from tests.support import (
    ORBIT_START,
    TEXT_KINDS,
    assert_same_columns,
    assert_same_product,
    put,
    read_all,
    sample,
    with_header,
)

EDGE_CASES = synthetic.edge_case_products()
PRODUCTS = {kind: sample(kind) for kind in TEXT_KINDS} | {
    name: EDGE_CASES[name]
    for name in ("doppler_ut_and_lf", "doppler_lf", "spare_and_blank_numbers")
}
BLANKS = [
    lambda text: text,
    lambda text: re.sub(b" +(?=\n)", b"", text),
    lambda text: text.replace(b"\n", b" \n"),
]
ENDS = [
    lambda text: text,
    lambda text: text.removesuffix(b"\n"),
    lambda text: text + b"\n\n",
    lambda text: text + b"  \n\x1a",
    lambda text: text + bytes(700),
]
NEWLINES = [b"\n", b"\r\n", b"\r", b"\r\r\n"]
ENCODINGS = [
    (b"", "latin-1"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
]


def strip_blanks(text):
    return BLANKS[1](text)


@pytest.mark.parametrize("name", PRODUCTS)
def test_every_way_of_saving_gives_the_clean_result_and_a_warning(name):
    clean, _ = read_all(PRODUCTS[name])
    for blanks, end, newline, (mark, encoding) in itertools.product(
        BLANKS, ENDS, NEWLINES, ENCODINGS
    ):
        saved = mark + end(blanks(PRODUCTS[name])).replace(b"\n", newline).decode().encode(encoding)
        product, warnings = read_all(saved)
        assert product._content.data == PRODUCTS[name]
        assert any("undid" in warning for warning in warnings) == (saved != PRODUCTS[name])
        assert [entry.product_name for entry in walk(saved)] == [clean.name]
    assert_same_product(product, clean)


def test_the_warning_says_what_was_undone():
    saved = codecs.BOM_UTF8 + strip_blanks(sample("DOR_CON_AX"))[:-1].replace(b"\n", b"\r\n")
    undone = "a byte-order mark, CRLF line ends, stripped trailing blanks, a missing last newline"
    with pytest.warns(doris.DorisWarning, match=f"undid {undone};"):
        doris.read(saved)


def test_only_some_lines_converted():
    clean = sample("DOR_VOR_AX")
    for saved in (
        clean.replace(b"\n", b"\r\n", 50),
        clean[:-300] + clean[-300:].replace(b"\n", b"\r\n"),
    ):
        assert_same_product(read_all(saved)[0], doris.read(clean))


def test_a_product_larger_than_the_first_read_is_repaired_too():
    clean = synthetic.orbit_product(start="2008-03-02T00:00:27", count=9000)
    for saved in (clean, clean + b"\n", strip_blanks(clean), clean.decode().encode("utf-16")):
        assert_same_product(read_all(saved)[0], doris.read(clean))
    assert len(doris.read(clean)["state_vectors"]) == 9000


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8", "utf-8-sig", "utf-16"])
def test_a_stray_letter_in_a_text_field(encoding):
    text = sample("DOR_CON_AX").decode().replace("SYNTHETIC ", "SYNTHÉTIC ")
    product, _ = read_all(text.encode(encoding))
    assert product.mph["acquisition_station"] == "SYNTHÉTIC"
    assert set(product["stations"]["position_source"]) == {"SYNTHÉTIC FRAME"}


@pytest.mark.parametrize(
    "options",
    [
        {"arrange": lambda entries: [synthetic.SPARE, *entries]},
        {"arrange": lambda entries: [*entries[:2], synthetic.SPARE, *entries[2:], synthetic.SPARE]},
        {"arrange": lambda entries: entries[::-1]},
        {"reverse_data": True},
        {"arrange": lambda es: [dataclasses.replace(e, name="  " + e.name.lower()) for e in es]},
        {"arrange": lambda entries: [synthetic.Reference("X"), *entries], "numbers": "blank"},
        {"numbers": "padded"},
        {"mph": {"TOT_SIZE": "+" + "0" * 20}},
        {"mph": {"TOT_SIZE": " " * 21}},
    ],
)
def test_loose_headers_need_no_repair(options):
    clean = doris.read(synthetic.configuration_product())
    loose = synthetic.configuration_product(**options)
    for product in (doris.read(loose), read_all(strip_blanks(loose).replace(b"\n", b"\r\n"))[0]):
        for name in clean:
            assert_same_columns(product[name], clean[name])


def test_a_repair_that_the_sizes_do_not_prove_gives_no_data():
    clean = sample("DOR_VOR_AX")
    one_line_less = clean[:ORBIT_START] + clean[ORBIT_START + 129 :]
    with pytest.raises(doris.DorisError, match=r"cut short.*after undoing CRLF line ends"):
        read_all(one_line_less.replace(b"\n", b"\r\n"))


@pytest.mark.parametrize("name", ["DOR_VOR_AX", "doppler_lf", "DOR_INS_AX"])
def test_a_lost_digit_is_not_taken_for_a_stripped_blank(name):
    stripped = strip_blanks(PRODUCTS[name])
    with pytest.raises(doris.DorisError):
        read_all(stripped[:-40] + stripped[-39:])


def test_a_lost_last_character_is_not_taken_for_a_newline():
    with pytest.raises(doris.DorisError, match="cut short in record 421 of 421"):
        read_all(sample("DOR_DOP_1P")[:-1])


@pytest.mark.parametrize("partial", [False, True])
def test_a_binary_product_after_lf_to_crlf_gives_only_its_headers(partial):
    with pytest.warns(doris.DorisWarning, match="damaged by newline"):
        product = doris.read(sample("DOR_DOP_0P").replace(b"\n", b"\r\n"), partial=partial)
    assert product.mph == doris.read(sample("DOR_DOP_0P")).mph
    with pytest.raises(doris.DorisError, match="binary product damaged by newline"):
        product["packets"]


def test_a_binary_product_after_crlf_to_lf():
    converted = put(sample("DOR_DOP_0P"), 5000, b"\r\n").replace(b"\r\n", b"\n")
    with pytest.raises(doris.DorisError, match="Newline conversion of a binary product"):
        read_all(converted)


def test_blanks_are_not_made_on_a_headers_word():
    many = with_header(with_header(sample("DOR_VOR_AX"), "NUM_DSR", 10**7), "DS_SIZE", 129 * 10**7)
    with pytest.warns(doris.DorisWarning):
        product = doris.read(strip_blanks(many) + b"\n" * 500_000)
    assert len(product._content.data) < 3_000_000
