"""`xarray.open_dataset(path, engine="envisat_doris")`.

xarray imports this module whatever it opens, so the reader is imported only when it is needed.
"""

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import xarray as xr
from xarray.backends import BackendEntrypoint

from .errors import DorisError, quoted

if TYPE_CHECKING:
    from .product import Product

_Names = str | Iterable[str] | None


class DorisBackend(BackendEntrypoint):
    description = "Open ENVISAT DORIS products"
    supports_groups = True

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: _Names = None,
        group: str | None = None,
        partial: bool = False,
    ) -> xr.Dataset:
        from .contents import offered_datasets
        from .opening import read

        product = read(filename_or_obj, partial=partial)
        named = (group or "").strip("/")
        names = [named] if named else offered_datasets(product)
        if len(names) > 1:
            choices = ", ".join(map(quoted, names))
            raise DorisError(f"choose a data set with group=: {choices}", file=product.source)
        return _dataset(product, names[0], drop_variables)

    def open_groups_as_dict(
        self, filename_or_obj: Any, *, drop_variables: _Names = None, partial: bool = False
    ) -> dict[str, xr.Dataset]:
        from .contents import offered_datasets
        from .opening import read

        product = read(filename_or_obj, partial=partial)
        names = offered_datasets(product)
        groups = {f"/{name}": _dataset(product, name, drop_variables) for name in names}
        return {"/": xr.Dataset(), **groups}

    def open_datatree(
        self, filename_or_obj: Any, *, drop_variables: _Names = None, partial: bool = False
    ) -> xr.DataTree:
        return xr.DataTree.from_dict(
            self.open_groups_as_dict(
                filename_or_obj, drop_variables=drop_variables, partial=partial
            )
        )

    def guess_can_open(self, filename_or_obj: Any) -> bool:
        """Only a plain product is claimed: an archive may hold anything."""
        if not (isinstance(filename_or_obj, str | os.PathLike) and os.path.isfile(filename_or_obj)):
            return False
        from .source.saved_text import MAGIC

        with open(filename_or_obj, "rb") as file:
            return file.read(len(MAGIC)) == MAGIC


def _dataset(product: "Product", name: str, drop_variables: _Names) -> xr.Dataset:
    return product[name].to_xarray().drop_vars(drop_variables or [], errors="ignore")
