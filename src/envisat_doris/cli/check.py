import dataclasses
import json
from collections import Counter

import click

from ..errors import counted
from .common import json_option, search_option, sources_of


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

    files, listed = 0, []
    severities: Counter[str] = Counter()
    for findings in check_each(sources_of(paths), search):
        files += 1
        for finding in findings:
            severities[finding.severity] += 1
            if as_json:
                listed.append(dataclasses.asdict(finding))
            else:
                click.echo(str(finding))
    if as_json:
        click.echo(json.dumps(listed, indent=2))
    totals = ", ".join(counted(severities[kind], kind) for kind in (ERROR, WARNING))
    click.echo(f"{counted(files, 'file')} checked: {totals}", err=True)
    if severities[ERROR]:
        raise click.exceptions.Exit(1)
