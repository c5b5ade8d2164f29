"""The products that every language must read alike, sound and damaged."""

import gzip
import random
import re
import zipfile

from tests import synthetic

ORBIT = synthetic.orbit_product(start="2008-03-01T23:30:27", count=3)
RECORDS = "/datasets/0/records"
DATA = "/datasets/0/data"

# What DS_OFFSET says, and its value; None is an error.
INTEGERS = {
    "+00000000000000001625": 1625,
    "                 1625": 1625,
    "1625                 ": 1625,
    "       +1625         ": 1625,
    "                     ": 0,
    "-00000000000000000001": -1,
    "                   -0": 0,
    "000000000000000000010": 10,
    "+00000000002147483648": 2**31,
    "+00000000004294968921": 2**32 + 1625,
    "          -5678673241": -5_678_673_241,
    "+00000999999999999999": 10**15 - 1,
    "+00001000000000000000": None,
    "     9007199254740993": None,
    "999999999999999999999": None,
    "                    +": None,
    "-                    ": None,
    "                 12x4": None,
    "                 12 4": None,
    "                + 124": None,
    "                +-124": None,
    "                 0x10": None,
    "                  1e3": None,
    "                  1.0": None,
    "                1_000": None,
    "                  \t12": None,
    "                   1\xb2": None,
    "                  12\0": None,
}


def with_number(content, keyword, value):
    """The product with the first number of this keyword replaced."""
    start, end = re.search(rb"\n%b=([ +\-\d]+)" % keyword.encode(), content).span(1)
    text = value if isinstance(value, str) else f"{value:+0{end - start}d}"
    assert len(text) == end - start
    return content[:start] + text.encode("latin-1") + content[end:]


def samples():
    paths = sorted(synthetic.SAMPLES_DIRECTORY.glob("*_*"))
    return {path.name: path.read_bytes() for path in paths}


def edge_cases():
    reference = synthetic.Reference("ORBIT", synthetic.NOT_USED)
    return synthetic.edge_case_products() | {
        "no_sph_and_no_dsds": synthetic.product("ABC_DEF_1P", b"", []),
        "short_name": synthetic.product("AB", synthetic.auxiliary_sph("SHORT"), [reference]),
        # Go measures text in bytes of UTF-8, the others in characters.
        "accent_in_product_id": ORBIT.replace(b'"DOR_VOR', b'"D\xd6R_VOR'),
        "only_accents_in_product_id": ORBIT.replace(b'"DOR_VOR_AX', b'"' + b"\xe9" * 10),
    }


def integers():
    return {text: with_number(ORBIT, "DS_OFFSET", text) for text in INTEGERS}


def damaged():
    """By name: a product, and the errors that it must give."""
    raw = ORBIT.replace(b"DORIS PRECISE ORBIT", b"SOMETHING DIFFERENT")
    other_sph = synthetic.product("ABC_DEF_1P", b"KEY=1\nKEY=2", [])
    spare = synthetic.product("ABC_DEF_1P", b"", [synthetic.SPARE])
    negative = with_number(with_number(ORBIT, "DS_SIZE", -3 * 129), "NUM_DSR", -3)
    many = with_number(with_number(ORBIT, "DS_SIZE", 129 * (2**32 + 3)), "NUM_DSR", 2**32 + 3)
    cases = {
        "empty": (b"", "", "end"),
        "not_a_product": (b"<html>" * 400, "", "invalid"),
        "crlf": (ORBIT.replace(b"\n", b"\r\n"), "", "invalid"),
        "cut_in_mph": (ORBIT[:600], "", "end"),
        "cut_in_dsd": (ORBIT[:1500], "", "end"),
        "cut_after_headers": (ORBIT[:1625], RECORDS, "end"),
        "cut_between_records": (ORBIT[:-129], RECORDS, "end"),
        "cut_by_one_byte": (ORBIT[:-1], RECORDS, "end"),
        "cut_raw_data": (raw[:-1], DATA, "invalid"),
        "byte_lost_in_record": (ORBIT[:1800] + ORBIT[1801:] + b" ", RECORDS, "invalid"),
        "byte_added_in_record": (ORBIT[:1800] + b"0" + ORBIT[1800:], RECORDS, "invalid"),
        "sph_line_without_end": (other_sph, "", "end"),
        "text_in_spare_dsd": (spare[:-9] + b"x" + spare[-8:], "", "invalid"),
        "negative_size_and_count": (negative, RECORDS, "invalid"),
        "count_beyond_32_bits": (many, RECORDS, "end"),
    }
    # Each 2**32 + n would pass for the right value n if narrowed to 32 bits.
    for keyword, values in {
        "SPH_SIZE": [-378, 279, 2**31 - 1, 2**32 + 378],
        "NUM_DSD": [-1, 2, 2**32 + 1],
        "DSD_SIZE": [0, 279, 2**32 + 280],
    }.items():
        for value in values:
            cases[f"{keyword}={value}"] = (with_number(ORBIT, keyword, value), "", "invalid")
    for keyword, values in {
        "DS_OFFSET": [-1, 0, 1624, len(ORBIT) + 1, 2**32 + 1625],
        "DS_SIZE": [-1, 388, 2**31 - 9, 2**32 + 387, 10**15 - 1],
    }.items():
        for value in values:
            cases[f"{keyword}={value}"] = (with_number(ORBIT, keyword, value), RECORDS, "invalid")
            cases[f"raw {keyword}={value}"] = (with_number(raw, keyword, value), DATA, "invalid")
    for value in [0, 2, 4, 2**32 + 3]:
        cases[f"NUM_DSR={value}"] = (with_number(ORBIT, "NUM_DSR", value), RECORDS, "invalid")
    return {name: (content, {place: kind}) for name, (content, place, kind) in cases.items()}


def garbled(per_product=150):
    """Small products of each kind, cut or with one byte changed, lost or added."""
    chance = random.Random(1)
    # Not 0x80 to 0x9F, which JavaScript may decode as windows-1252.
    strays = b' \n\r\0"+-.0123456789DRx\xa0\xe9\xff'
    originals = [
        ORBIT,
        synthetic.configuration_product(),
        synthetic.characterization_product(),
        synthetic.level0_product(synthetic.PacketStream("DOR_DOP_0P", count=2)),
        synthetic.scene_product(synthetic.product_name(ORBIT)),
        *(
            synthetic.doppler_product(synthetic.OBSERVATIONS[:3], ending=ending, numbers="blank")
            for ending in synthetic.ENDINGS
        ),
    ]
    cases = {}
    for index, content in enumerate(originals):
        for _ in range(per_product):
            # From the MPH's sizes on, where damage does more than stop the header.
            at, stray = chance.randrange(1060, len(content)), bytes([chance.choice(strays)])
            changes = {
                "cut": b"",
                "lost": content[at + 1 :],
                f"added {stray}": stray + content[at:],
                f"became {stray}": stray + content[at + 1 :],
            }
            [change] = chance.choices(list(changes), weights=[1, 1, 1, 7])
            cases[f"product {index}, byte {at} {change}"] = content[:at] + changes[change]
    return cases


def real(folder):
    """Every file as found, and the products that can be made of those that are none."""
    cases = {}
    for path in sorted(folder.glob("*/**/*")):
        if not path.is_file():
            continue
        name, content = path.relative_to(folder).as_posix(), path.read_bytes()
        cases[name] = content
        if path.suffix == ".gz":
            cases[f"{name}, unpacked"] = gzip.decompress(content)
        elif path.suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                cases[f"{name}, unpacked"] = archive.read(archive.namelist()[0])
        elif content[72:74] == b"\r\n":
            cases[f"{name}, without CRs"] = content.replace(b"\r\n", b"\n")
        elif path.parent.name == "range-rate":
            for ending in synthetic.ENDINGS:
                cases[f"{name}, framed {ending}"] = synthetic.doppler_product_from_lines(
                    content.splitlines(), ending=ending
                )
    return cases
