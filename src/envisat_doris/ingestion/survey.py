"""Goes through the inputs in their order, and makes a job of each product not yet settled."""

import itertools
import os
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ..errors import DorisError
from ..layouts import PRODUCT_RECORDS
from ..source import Entry, Source, load, walk
from ..source.places import archive_or_self, files_in
from ..source.saved_text import mph_value
from .index import Mark, stamp_of
from .jobs import Job, Outcome, Verdict
from .report import InputFile, Report
from .store import Store

_DORIS_IDS = tuple(PRODUCT_RECORDS)


class Survey:
    def __init__(self, sources: list[Source], store: Store) -> None:
        self._sources = sources
        self._store = store
        self._real_folder = cache(os.path.realpath)

    def count_files(self) -> int:
        return sum(not isinstance(found, DorisError) for found in self._files())

    def jobs(self, report: Report) -> Iterator[Job]:
        """What needs no worker goes straight to `report`."""
        for found in self._files():
            if isinstance(found, DorisError):
                report.add(Outcome(Verdict.FAILED, found))
                continue
            sources, real_path, is_named = found
            stamp = stamp_of(real_path) if sources[0].data is None else None
            mark = Mark(os.fsencode(real_path), stamp) if stamp else None
            whole = None if sources[0].members else mark
            counts = whole and self._store.index.settled(whole)
            if counts and (counts[0] or not is_named):
                report.add_settled(*counts)
                report.file_done()
                continue
            file = InputFile(whole)
            for entry in walk(sources):
                is_meant = is_named and any(entry.source.label == one.label for one in sources)
                member = _member_mark(mark, entry.source)
                if member and (counts := self._store.index.settled(member)):
                    report.add_settled(*counts, file)
                elif isinstance(step := _step(entry, real_path, is_meant), Job):
                    report.expect(file, member)
                    yield step
                else:
                    report.add(step, file)
            report.close(file)

    def _files(self) -> Iterator[tuple[list[Source], str, bool] | DorisError]:
        """What to take of each file, its real path, and whether the user named it."""
        for _, group in itertools.groupby(self._sources, key=archive_or_self):
            sources = list(group)
            origin = sources[0].origin
            if sources[0].data is not None or not os.path.isdir(origin):
                yield sources, self._real_path(origin), True
                continue
            for found in files_in(origin):
                path = found if isinstance(found, str) else found.file or origin
                if not self._store.owns(real_path := self._real_path(path)):
                    yield ([Source(found)], real_path, False) if isinstance(found, str) else found

    def _real_path(self, path: str) -> str:
        folder, name = os.path.split(path)
        return os.path.join(self._real_folder(folder), name)


def _member_mark(archive: Mark | None, source: Source) -> Mark | None:
    if archive is None or not source.members:
        return None
    route = "".join(f"\0{member.position}" for member in source.members)
    return archive._replace(key=archive.key + route.encode())


def _step(entry: Entry, real_path: str, is_meant: bool) -> Job | Outcome:
    if entry.error:
        if entry.is_stray and not is_meant:
            return Outcome(Verdict.PASSED_OVER)
        return Outcome(Verdict.FAILED, entry.error)
    name, label = entry.product_name, entry.source.label
    if name and not name.startswith(_DORIS_IDS):
        return Outcome(Verdict.PASSED_OVER)
    # A worker may have another working directory.
    place = entry.source._replace(origin=real_path)
    size = mph_value(entry.mph, "tot_size") or 0
    if name and size > 0 and not place.members and place.data is None:
        return Job(name, label, place, size)
    # A worker would have to unpack the archive up to this member, and the next one again.
    try:
        content = load(entry)
    except DorisError as error:
        return Outcome(Verdict.FAILED, error)
    if len(content.data) == content.size:
        place = place._replace(data=None)
    name = content.headers.mph["product"] or ""
    return Job(name, label, replace(content, source=place), content.size or content.headers.size)
