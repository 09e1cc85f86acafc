"""Results as tidy data frames, and as the containers of mne-connectivity."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ._conditions import refusal


def by_pair(result: xr.DataArray | xr.Dataset) -> Any:
    """The result with its links along one dimension, pair. An empty diagonal is left out."""
    if "pair" in result.dims:
        return result
    if not {"source", "target"} <= set(result.coords):
        raise refusal("the result has no links; give one with the coordinates source and target")
    whole = result.expand_dims([end for end in ("source", "target") if end not in result.dims])
    pairs = whole.stack(pair=("source", "target")).reset_index("pair")
    return (
        pairs if result.attrs.get("has_diagonal") else pairs.isel(pair=(pairs.source != pairs.target).values)
    )


def to_frame(result: xr.DataArray | xr.Dataset) -> pd.DataFrame:
    """A tidy table, with a row for each link and each frequency, band, window or recording."""
    arrays = by_pair(result).to_dataset(name="value") if isinstance(result, xr.DataArray) else by_pair(result)
    arrays = arrays.drop_dims([dim for dim in ("edge", "replicate") if dim in arrays.dims])
    frame = arrays.to_dataframe(["pair", *(dim for dim in arrays.dims if dim != "pair")]).reset_index()
    first = ["source", "target", *(dim for dim in arrays.dims if dim != "pair"), *arrays.data_vars]
    return pd.DataFrame(frame[first + [name for name in frame if name not in (*first, "pair")]])


def to_mne_connectivity(values: xr.DataArray) -> Any:
    """A container of mne-connectivity, whose seeds are the sources."""
    import mne_connectivity

    pairs = by_pair(values)
    if "recording" in pairs.dims:
        raise refusal("a container holds one recording; choose one with .sel(recording=...)")
    names = list(dict.fromkeys([*values.attrs.get("names", []), *pairs.source.values, *pairs.target.values]))
    indices = tuple(
        np.array([names.index(name) for name in pairs[end].values]) for end in ("source", "target")
    )
    spectral = [dim for dim in ("frequency", "band") if dim in pairs.dims]
    temporal = [dim for dim in ("window", "time") if dim in pairs.dims]
    axes = {"times": pairs[temporal[0]].values} if temporal else {}
    if "band" in spectral and "edges" not in values.attrs:
        raise refusal("the edges of the bands are lost; convert the result as it came")
    for dim in spectral:
        axes["freqs"] = pairs[dim].values if dim == "frequency" else np.mean(values.attrs["edges"], axis=1)
    prefix = ["", "Temporal", "Spectral", "SpectroTemporal"][2 * len(spectral) + len(temporal)]
    data = pairs.transpose("pair", *spectral, *temporal).values
    container = getattr(mne_connectivity, f"{prefix}Connectivity")
    labels = [str(name) for name in names]
    return container(
        data, n_nodes=len(names), names=labels, indices=indices, method=values.attrs.get("measure"), **axes
    )
