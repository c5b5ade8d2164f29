"""The picture of a product that a person wants first."""

from collections.abc import Callable

import matplotlib
from matplotlib.figure import Figure

from ..contents import expected_datasets
from ..errors import DorisError, counted, printable, quoted
from ..product import Product
from ..table import Table
from .doppler import draw_doppler
from .network import draw_network
from .orbit import draw_orbit
from .packets import draw_packets

_DRAWERS: dict[str, Callable[[Figure, Table], None]] = {
    "state_vectors": draw_orbit,
    "observations": draw_doppler,
    "stations": draw_network,
    "packets": draw_packets,
}
# Text from a file must not be taken for a formula, or be handed to TeX.
_SETTINGS = {
    "text.parse_math": False,
    "text.usetex": False,
    "axes.formatter.use_mathtext": False,
    "axes.formatter.useoffset": False,
    "font.size": 9,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "0.9",
}


def draw(product: Product) -> Figure:
    name = next((name for name in expected_datasets(product) if name in _DRAWERS), None)
    if name is None:
        raise DorisError(
            f"there is no picture of a {quoted(product.type)} product, only of orbits, Doppler, "
            "configuration and Level 0. Try `info` or `dump`.",
            file=product.source,
        )
    table = product[name]
    with matplotlib.rc_context(_SETTINGS):
        figure = Figure(figsize=(10, 7), layout="constrained")
        figure.suptitle(f"{printable(product.name)}\n{name}: {counted(len(table), 'record')}")
        if len(table):
            _DRAWERS[name](figure, table)
        else:
            figure.text(0.5, 0.5, "The data set is empty.", ha="center")
    return figure


def save(figure: Figure, path: str, format_name: str) -> None:
    with matplotlib.rc_context(_SETTINGS):
        figure.savefig(path, format=format_name, dpi=120)
