import dataclasses
import json
from collections import Counter

import click

from ..errors import counted
from .common import json_option, print_verdict, search_option, sources_of


@click.command("check")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@search_option
@json_option
def command(paths: tuple[str, ...], search: tuple[str, ...], as_json: bool) -> None:
    """List all that is wrong with files, folders and archives.

    It checks sizes and syntax, and then meaning: header times, orbit continuity, checksums, codes
    and references. The exit status is 1 if there is an error; warnings leave it 0. Files in a
    folder that are no products are passed over. The JSON is a list of findings.

    \b
    Example:
      envisat-doris check orbits/ 2008.zip
    """
    from ..checking import check_each
    from ..checking.findings import ERROR, WARNING

    files, listed, is_read = 0, [], True
    severities: Counter[str] = Counter()
    for findings in check_each(sources_of(paths), search):
        files += 1
        for finding in findings:
            severities[finding.severity] += 1
            if as_json:
                listed.append(dataclasses.asdict(finding))
            else:
                is_read = is_read and print_verdict(str(finding))
        if severities[ERROR] and not is_read:
            break
    if as_json:
        is_read = print_verdict(json.dumps(listed, indent=2))
    if is_read:
        totals = ", ".join(counted(severities[kind], kind) for kind in (ERROR, WARNING))
        click.echo(f"{counted(files, 'file')} checked: {totals}", err=True)
    if severities[ERROR]:
        raise click.exceptions.Exit(1)
