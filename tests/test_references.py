import gzip
import os

import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import sample, tarred, zipped

REFERENCE = "DOR_CONFIGURATION_DATA"
CONFIGURATION = sample("DOR_CON_AX")
NAME = synthetic.product_name(CONFIGURATION)


def write(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def referring_to(filename):
    return synthetic.doppler_product(synthetic.OBSERVATIONS[:1], configuration=filename)


@pytest.fixture
def product(tmp_path):
    return doris.read(write(tmp_path / "data" / "doppler", sample("DOR_DOP_1P")))


def test_beside_comes_first_then_the_arguments_then_the_variable(product, tmp_path, monkeypatch):
    monkeypatch.setenv("ENVISAT_DORIS_PATH", f"{tmp_path / 'none'}{os.pathsep}{tmp_path / 'env'}")
    for place in ("env/a/b", "given/deep", "data"):
        path = write(tmp_path / place / "renamed.txt", CONFIGURATION)
        found = product.resolve(REFERENCE, search=[tmp_path / "given"])
        assert (found.name, found.source) == (NAME, str(path))


def test_a_wrong_file_with_the_right_name_is_not_taken(product, tmp_path):
    write(tmp_path / "data" / NAME, synthetic.configuration_product(name="DOR_CON_AX_OTHER"))
    with pytest.raises(doris.UnresolvedReferenceError) as caught:
        product.resolve(REFERENCE, search=tmp_path / "absent")
    assert caught.value.status == "not found"
    looked = f"Looked in {tmp_path / 'data'}, {tmp_path / 'absent'} (which does not exist)"
    assert looked in str(caught.value)


@pytest.mark.parametrize(
    ("filename", "status"), [("NOT USED", "not used"), ("", "not used"), ("MISSING", "missing")]
)
def test_not_used_and_missing_are_answers_of_their_own(filename, status):
    with pytest.raises(doris.UnresolvedReferenceError, match=status.upper()) as caught:
        doris.read(referring_to(filename)).resolve(REFERENCE)
    assert caught.value.status == status


def test_filename_is_never_a_path(tmp_path):
    write(tmp_path / "outside", CONFIGURATION)
    product = doris.read(write(tmp_path / "data" / "doppler", referring_to("../outside")))
    with pytest.raises(doris.UnresolvedReferenceError, match="not found"):
        product.resolve(REFERENCE)


def test_a_name_that_ends_in_a_dot_matches(product, tmp_path):
    write(tmp_path / "data" / "x", synthetic.configuration_product(name=NAME + "."))
    assert product.resolve(REFERENCE.lower()).name == NAME + "."


def test_from_and_into_archives(tmp_path):
    doppler = sample("DOR_DOP_1P")
    both = write(tmp_path / "a" / "both.zip", zipped({"x/one": doppler, "y/two": CONFIGURATION}))
    assert doris.read(f"{both}::one").resolve(REFERENCE).source == f"{both}::y/two"
    packed = write(tmp_path / "b" / "one.gz", gzip.compress(doppler))
    write(tmp_path / "b" / "aux.tgz", gzip.compress(tarred({"two": CONFIGURATION})))
    assert doris.read(packed).resolve(REFERENCE).name == NAME
    assert doris.read(doppler).resolve(REFERENCE, search=both).name == NAME


def test_a_whole_copy_beats_a_cut_one(product, tmp_path):
    write(tmp_path / "data" / "cut", CONFIGURATION[:4000])
    with pytest.warns(doris.DorisWarning, match="cut short"):
        product.resolve(REFERENCE)
    whole = write(tmp_path / "aux" / "whole", CONFIGURATION)
    assert product.resolve(REFERENCE, tmp_path / "aux").source == str(whole)


def test_a_failed_download_with_the_right_name_is_pointed_out(product, tmp_path):
    write(tmp_path / "data" / NAME, b"")
    with (
        pytest.warns(doris.DorisWarning, match="has the name sought, but is no readable product"),
        pytest.raises(doris.UnresolvedReferenceError),
    ):
        product.resolve(REFERENCE)


def test_an_unknown_reference_lists_those_present(product):
    with pytest.raises(doris.DorisError, match=f'no reference "X"; it has "{REFERENCE}", '):
        product.resolve("X")


def test_references_of_one_name_are_all_kept():
    entries = [synthetic.Reference("AUX", "MISSING"), synthetic.Reference("AUX", NAME)]
    product = doris.read(synthetic.product("XYZ_ABC_1P", b"", entries))
    assert product.references == {"AUX": "MISSING", "AUX (2)": NAME}
    assert product.resolve("AUX (2)", search=CONFIGURATION).name == NAME
