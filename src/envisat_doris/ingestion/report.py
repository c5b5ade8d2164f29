"""Counts what became of each file, shows it, and notes in the index what is settled."""

import copy
import shutil
import sys
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..errors import DorisError, warn
from .index import Index, Mark
from .jobs import Outcome, Verdict


@dataclass(frozen=True)
class Summary:
    """What became of each file and each member of an archive."""

    read: int
    unchanged: int
    passed_over: int
    failures: tuple[DorisError, ...]

    @property
    def failed(self) -> int:
        return len(self.failures)

    def __str__(self) -> str:
        return (
            f"{self.read:,} read, {self.unchanged:,} unchanged, "
            f"{self.passed_over:,} passed over, {self.failed:,} failed"
        )


@dataclass
class InputFile:
    """A file on disk. It is settled once all that it holds is stored or passed over."""

    mark: Mark | None
    counts: Counter[Verdict] = field(default_factory=Counter)
    unfinished: int = 1  # its jobs, and the walk through it


class Report:
    def __init__(self, index: Index, count_files: Callable[[], int] | None) -> None:
        """Progress is shown if there is a way to count the files."""
        self._index = index
        self._counts: Counter[Verdict] = Counter()
        self._failures: list[DorisError] = []
        self._expected: deque[tuple[InputFile, Mark | None]] = deque()
        self._is_shown = count_files is not None
        self._bar: Any = None
        if count_files and sys.stderr.isatty():
            from tqdm import tqdm

            # Left to itself, tqdm shows nothing on a terminal that gives its size as 0.
            columns, lines = shutil.get_terminal_size()
            self._bar = tqdm(
                total=count_files(),
                unit="file",
                leave=False,
                miniters=0,
                ncols=columns - 1,
                nrows=lines,
            )

    def __enter__(self) -> "Report":
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def summary(self) -> Summary:
        read, unchanged = self._counts[Verdict.READ], self._counts[Verdict.UNCHANGED]
        failures = tuple(sorted(self._failures, key=str))
        return Summary(read, unchanged, self._counts[Verdict.PASSED_OVER], failures)

    def add(self, outcome: Outcome, file: InputFile | None = None) -> None:
        self._count(outcome.verdict, 1, file)
        if self._bar is not None and (outcome.error or outcome.warnings):
            self._bar.clear()
        for note in outcome.warnings:
            warn(note.cause, file=note.file, dataset=note.dataset)
        if outcome.error:
            # A copy has no traceback, which would keep the file's bytes alive.
            self._failures.append(copy.copy(outcome.error))
            if self._is_shown:
                print(f"error: {outcome.error}", file=sys.stderr)
        self._advance(0)

    def add_settled(self, products: int, others: int, file: InputFile | None = None) -> None:
        self._count(Verdict.UNCHANGED, products, file)
        self._count(Verdict.PASSED_OVER, others, file)

    def expect(self, file: InputFile, member: Mark | None) -> None:
        """A job has been made. Outcomes come back in the order of the jobs."""
        file.unfinished += 1
        self._expected.append((file, member))

    def add_expected(self, outcome: Outcome) -> None:
        file, member = self._expected.popleft()
        self.add(outcome, file)
        self._settle(member, Counter([outcome.verdict]))
        self.close(file)

    def close(self, file: InputFile) -> None:
        file.unfinished -= 1
        if not file.unfinished:
            self._settle(file.mark, file.counts)
            self.file_done()

    def file_done(self) -> None:
        self._advance(1)

    def _count(self, verdict: Verdict, count: int, file: InputFile | None) -> None:
        self._counts[verdict] += count
        if file:
            file.counts[verdict] += count

    def _settle(self, mark: Mark | None, counts: Counter[Verdict]) -> None:
        if mark and not counts[Verdict.FAILED]:
            products = counts[Verdict.READ] + counts[Verdict.UNCHANGED]
            self._index.settle(mark, products, counts[Verdict.PASSED_OVER])

    def _advance(self, files: int) -> None:
        if self._bar is not None:
            # One file may be an archive of thousands, so the products are shown too.
            self._bar.set_postfix_str(f"{self._counts[Verdict.READ]:,} read", refresh=False)
            self._bar.update(files)
