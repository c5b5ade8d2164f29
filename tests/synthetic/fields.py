"""Fixed-width ASCII forms. A value that does not fit is refused, as it would shift all the rest."""


def _exactly(written: str, width: int) -> str:
    if len(written) != width:
        raise ValueError(f"{written!r} does not fit in {width} characters")
    return written


def text(value: str, width: int) -> str:
    return _exactly(value.ljust(width), width)


def right_justified(value: str | int, width: int) -> str:
    return _exactly(str(value).rjust(width), width)


def signed(value: int, width: int) -> str:
    """Ac, As, Al and Ad: 4, 6, 11 and 21 characters."""
    return _exactly(f"{value:+0{width}d}", width)


def exponential(value: float) -> str:
    """Afl."""
    return _exactly(f"{value:+.8E}", 15)


def decimal(value: float, before: int, after: int) -> str:
    """Adoxy: x digits before the point and y after it."""
    width = before + after + 2
    written = f"{value:+0{width}.{after}f}"
    return _exactly(written if before else written.replace("0.", ".", 1), width)


def quoted_line(keyword: str, value: str, width: int) -> str:
    return f'{keyword}="{text(value, width)}"\n'


def plain_line(keyword: str, value: str, unit: str = "") -> str:
    return f"{keyword}={value}<{unit}>\n" if unit else f"{keyword}={value}\n"


def spare_line(blanks: int) -> str:
    return " " * blanks + "\n"
