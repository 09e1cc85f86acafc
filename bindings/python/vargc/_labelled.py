"""The library's arrays and tables as those of xarray and pandas."""

from typing import Any

import pandas as pd
import xarray as xr

from ._values import Array, Table


def labelled(value: Any, name: str) -> Any:
    if isinstance(value, Table):
        return pd.DataFrame({column: values.data for column, values in value.items()})
    if isinstance(value, dict):
        return {own: labelled(item, own) for own, item in value.items()}
    if isinstance(value, list):
        return [labelled(item, name) for item in value]
    if not isinstance(value, Array):
        return value
    if not any(axis.name or axis.labels is not None for axis in value.axes):
        return value.data.tolist() if value.data.dtype.kind == "U" else value.data
    dims: list[str] = []
    for index, axis in enumerate(value.axes):
        own = axis.name or f"{name}_{index}"
        dims.append(f"other_{own}" if own in dims else own)
    coords = {
        dim: (dim, axis.labels, {"units": axis.unit} if axis.unit else {})
        for dim, axis in zip(dims, value.axes, strict=True)
        if axis.labels is not None
    }
    array = xr.DataArray(value.data, coords, dims, name)
    # A list of pairs has a second axis only to keep the shape of a matrix.
    return array.squeeze("measure", drop=True) if dims[:2] == ["pair", "measure"] else array
