"""What `check` reports."""

from dataclasses import dataclass

from ..errors import DorisError

ERROR, WARNING = "error", "warning"


@dataclass(frozen=True)
class Finding:
    """One thing wrong with one file. Records count from 1, and the offset counts bytes from 0."""

    severity: str
    message: str
    file: str | None
    dataset: str | None = None
    record: int | None = None
    field: str | None = None
    offset: int | None = None

    def __str__(self) -> str:
        located = DorisError(
            self.message,
            file=self.file,
            dataset=self.dataset,
            record=self.record,
            field=self.field,
            offset=self.offset,
        )
        return f"{self.severity}: {located}"


def finding(severity: str, error: DorisError) -> Finding:
    return Finding(
        severity, error.cause, error.file, error.dataset, error.record, error.field, error.offset
    )
