"""`python -m tools.demo PATH...`: the headers and first records of every product in the paths."""

import io
import itertools
import sys

from envisat_doris import DorisError, Product
from envisat_doris.display import describe_product
from envisat_doris.errors import collect_warnings
from envisat_doris.export.text import write_csv
from envisat_doris.opening import read_entry
from envisat_doris.source import walk

RECORDS_SHOWN = 3
LINE_WIDTH = 400


def show(product: Product) -> None:
    print(describe_product(product))
    for dsd in product.dsds:
        if product.headers.layout_of(dsd):
            table = product[dsd["ds_name"]]
            write_csv(table, text := io.StringIO())
            print(f"\n{table.name}, first {min(RECORDS_SHOWN, len(table))} of {len(table):,}")
            for line in itertools.islice(text.getvalue().splitlines(), RECORDS_SHOWN + 1):
                print(f"  {line[:LINE_WIDTH]}{'...' * (len(line) > LINE_WIDTH)}")


def main(paths: list[str]) -> int:
    read = failed = 0
    for entry in walk(paths):
        if entry.is_stray and entry.source.label not in paths:
            continue
        print("=" * 100)
        with collect_warnings() as notes:
            try:
                show(read_entry(entry))
                read += 1
            except DorisError as error:
                print(f"error: {error}", file=sys.stderr)
                failed += 1
        sys.stdout.flush()
        for note in notes:
            print(f"warning: {note}", file=sys.stderr)
    print(
        f"{'=' * 100}\n{read} read, {failed} failed. `envisat-doris dump FILE` gives all records."
    )
    return 1 if failed or not read else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except BrokenPipeError:
        sys.stdout = io.StringIO()
