"""The table that every query gives."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from .. import geodesy
from ..table import Column, Table
from ..times import TIME_TYPE, tai_to_utc
from .loading import LAYOUT
from .records import POSITION, VELOCITY, Ticks
from .trajectory import Answers


class States:
    """Rows that are missing until they are filled."""

    def __init__(self, ticks: Ticks) -> None:
        self.ticks = ticks
        self.values = np.empty((6, len(ticks)))
        self.quality = np.empty(len(ticks))
        self.products = np.empty(len(ticks), object)
        self.is_missing = np.ones(len(ticks), bool)

    def fill(self, rows: Any, answers: Answers, product: str) -> None:
        if isinstance(rows, slice):
            self.values, self.quality = answers.states, answers.quality
        else:
            self.values[:, rows], self.quality[rows] = answers.states, answers.quality
        self.products[rows] = product
        self.is_missing[rows] = answers.refused

    def table(self, *, geodetic: bool) -> Table:
        if self.is_missing.any():
            self.values[:, self.is_missing] = self.quality[self.is_missing] = np.nan
            self.products[self.is_missing] = ""
        fields = LAYOUT.fields
        utc, second_60 = tai_to_utc(self.ticks.view(TIME_TYPE))
        leaps = second_60 if second_60.any() else None
        columns = {"time": Column(utc, doc=fields["time"].doc, second_60=leaps)}
        for name, values in zip(POSITION + VELOCITY, self.values, strict=True):
            columns[name] = Column(values, fields[name].unit, fields[name].doc)
        doc = "The worst code among the records that the state rests on."
        columns["quality"] = Column(self.quality, None, doc, fields["quality"].codes, "int32")
        columns["product"] = Column(self.products, doc="The orbit product that the state is from.")
        return Table("states", columns | (self._geodetic() if geodetic else {}))

    def _geodetic(self) -> dict[str, Column]:
        longitude, latitude, height = geodesy.geodetic(*self.values[:3])
        return {
            "latitude": Column(latitude, "degrees_north", "Geodetic, on WGS84."),
            "longitude": Column(longitude, "degrees_east", "From -180 to 180."),
            "height": Column(height, "m", "Above the WGS84 ellipsoid."),
        }


def joined(tables: Sequence[Table]) -> Table:
    """The rows of several tables of states, one after the other."""
    columns = {
        name: tables[0].column(name)._replace(values=np.concatenate([one[name] for one in tables]))
        for name in tables[0]
    }
    masks = [(one.column("time").second_60, len(one)) for one in tables]
    second_60 = np.concatenate([np.zeros(n, bool) if mask is None else mask for mask, n in masks])
    columns["time"] = columns["time"]._replace(second_60=second_60 if second_60.any() else None)
    return Table(tables[0].name, columns)
