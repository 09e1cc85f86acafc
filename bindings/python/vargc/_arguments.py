"""Python's own kinds of value, as the plain ones that the library takes."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ._conditions import VargcError, refusal
from ._objects import Model, Stream
from ._samples import as_recording
from ._values import Array, Axis

Warn = Callable[[Warning], None]
# The order of the axes that the library expects, where an array names them.
AXES = ("target", "source", "pair", "frequency", "band", "window", "time", "recording")


def as_arguments(given: dict[str, Any], types: dict[str, str], warn: Warn) -> dict[str, Any]:
    """`types` has the type of each input of the analysis. The library refuses any other argument."""
    arguments, seen = {}, set()

    def warn_once(warning: Warning) -> None:
        if type(warning) not in seen:
            seen.add(type(warning))
            warn(warning)

    has_samples = any(not isinstance(given.get(name), Model | None) for name in ("x", "recordings"))
    for name, value in given.items():
        kind = types.get(name)
        if name == "covariates" and kind and has_samples:
            continue  # They go with their samples, whose rows they follow.
        if kind == "recordings":
            arguments[name] = as_recordings(value, given, warn_once)
        elif kind == "samples" and isinstance(value, Model):
            arguments[name] = plain(value, name)
        elif kind == "samples" and name in ("x", "y") and "stream" not in types:
            arguments[name] = as_recording(value, given, name, warn_once)
        elif kind == "samples":
            arguments[name] = as_recording(value, {"fs": 1}, name, warn_once)["samples"]
        elif kind == "subjects":
            arguments[name] = as_subjects(value, name)
        elif kind in ("array", "reals", "complex") and isinstance(value, list | tuple):
            arguments[name] = plain(np.asarray(value), name)
        else:
            arguments[name] = plain(value, name)
    return arguments


def as_recordings(recordings: Any, given: dict[str, Any], warn: Warn) -> Any:
    def convert(key: Any, recording: Any) -> Any:
        covariates = given.get("covariates")
        own = {**given, "covariates": covariates[key]} if isinstance(covariates, Mapping | list) else given
        try:
            is_fit = isinstance(recording, Model)
            return plain(recording, "x") if is_fit else as_recording(recording, own, "the recording", warn)
        except VargcError as error:  # The library decides whether one bad recording stops the rest.
            return {"error": str(error)}

    try:
        if isinstance(recordings, Mapping):
            return {str(key): convert(key, recording) for key, recording in recordings.items()}
        listed = recordings if isinstance(recordings, list | tuple) else [recordings]
        return [convert(index, recording) for index, recording in enumerate(listed)]
    except LookupError as error:
        raise refusal("covariates lacks a recording; give those of each, under its name or place") from error


def as_subjects(values: Any, name: str) -> Any:
    """A measure, with what the library needs to know of the fits behind it."""
    if isinstance(values, list | tuple) and values and isinstance(values[0], xr.DataArray):
        return [as_subjects(own, name) for own in values]
    if not isinstance(values, xr.DataArray):
        return plain(np.asarray(values) if isinstance(values, list | tuple) else values, name)
    ordered = values.transpose(..., *(axis for axis in AXES if axis in values.dims))
    if "recording" not in values.dims:
        ordered = values
    known = {"freqs": "frequency", "orders": "orders", "observations": "observations"}
    details = {field: plain(values[own].values, name) for field, own in known.items() if own in values.coords}
    return {"values": plain(ordered, name), **details}


def plain(value: Any, name: str) -> Any:
    if isinstance(value, Model):
        return value._fields
    if isinstance(value, Stream):
        return value._handle
    if isinstance(value, bool | int | float | str):
        return value
    if isinstance(value, Mapping | pd.DataFrame) and not isinstance(value, xr.Dataset):
        columns = isinstance(value, pd.DataFrame)
        return {str(key): plain(item.to_numpy() if columns else item, name) for key, item in value.items()}
    if isinstance(value, xr.DataArray):
        labels = [value[dim].values if dim in value.coords else None for dim in value.dims]
        return Array(checked(value.values, name), tuple(map(Axis, map(str, value.dims), labels)))
    if isinstance(value, pd.Series):
        is_named = not pd.api.types.is_numeric_dtype(value.index)
        return Array(
            checked(value.to_numpy(), name), (Axis("", value.index.to_numpy() if is_named else None),)
        )
    if isinstance(value, list | tuple):
        is_text = [isinstance(item, str) for item in value]
        if not all(np.isscalar(item) for item in value) or any(is_text) != all(is_text) and value:
            return [plain(item, name) for item in value]
    return Array(checked(np.asarray([] if value is None else value), name))


def checked(array: Any, name: str) -> Any:
    if array.dtype.kind == "O" and any(isinstance(item, str) for item in array.flat):
        return np.where(pd.isna(array), "", array)
    if array.dtype.kind not in "biufcUT":
        raise refusal(f"{name} holds something other than numbers and text; give one of those")
    return array
