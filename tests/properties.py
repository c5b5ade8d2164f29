"""What must hold for any input at all. The property tests and the fuzzer both call this."""

import io
import warnings
from contextlib import suppress

import envisat_doris as doris
from envisat_doris.decoding import decode, decode_by_column, decode_by_record
from envisat_doris.decoding.rows import Rows
from envisat_doris.display import describe_product
from envisat_doris.errors import collect_warnings
from envisat_doris.export.text import write_csv
from tests.support import assert_same_columns


def assert_both_ways_agree(layout, data):
    """Equal columns, or equal errors. Says whether there were columns."""
    outcomes = []
    for way in (decode_by_record, decode_by_column):
        try:
            with collect_warnings():
                columns = decode(Rows(layout, data), way)
            outcomes.append({name: column.values for name, column in columns.items()})
        except doris.DorisError as error:
            outcomes.append(str(error))
    if any(isinstance(outcome, str) for outcome in outcomes):
        assert str(outcomes[0]) == str(outcomes[1])
        return False
    assert_same_columns(*outcomes)
    return True


def assert_result_or_doris_error(data):
    """Any other exception, or a warning from NumPy, fails. So does a fault that `check` misses."""
    with warnings.catch_warnings(), collect_warnings() as notes:
        warnings.simplefilter("error")
        findings = doris.check(data)
        texts = [str(finding) for finding in findings]
        try:
            product = doris.read(data)
            texts.append(describe_product(product))
            for name in product:
                write_csv(product[name], csv := io.StringIO())
                texts.append(csv.getvalue())
        except doris.DorisError as error:
            texts.append(refusal := str(error))
            is_choice = "Pick one" in refusal or "DSDs are named" in refusal
            assert is_choice or any(finding.severity == "error" for finding in findings), refusal
        with suppress(doris.DorisError):
            product = doris.read(data, partial=True)
            for dsd in product.dsds:
                if layout := product.headers.layout_of(dsd):
                    assert_both_ways_agree(layout, product.raw(dsd["ds_name"]))
    for text in [*texts, *map(str, notes)]:
        assert text.replace("\n", "").isprintable(), text
