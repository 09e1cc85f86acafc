"""The shape that each kind of result takes in Python."""

from typing import Any

import numpy as np
import xarray as xr

from ._labelled import labelled
from ._objects import Model, Result, Stream
from ._values import Array

# What the coordinates already say.
REPEATED = ("about", "freqs", "times", "trial_lengths")


def as_result(out: dict[str, Any], main: str, arguments: dict[str, Any] | None) -> Any:
    """`main` names the output that is the result proper. A fit keeps the samples in `arguments`."""
    if main == "model":
        x = arguments["x"] if arguments else {}
        data = x.get("data") if "format_version" in x else x
        return Model({**out, "data": data} if data else out)
    if main == "stream":
        return Stream(out["stream"], out.get("gc"))
    if not out:
        return None
    fields = {name: in_time(labelled(value, name), out) for name, value in out.items()}
    about = fields.get("about", {})
    fields = {name: value for name, value in fields.items() if name not in REPEATED or not about}
    if main and not isinstance(fields[main], xr.DataArray):
        return fields[main]
    if main:
        return with_links(one_array(fields.pop(main), fields), about)
    arrays = {name: value for name, value in fields.items() if isinstance(value, xr.DataArray)}
    has_links = any({"target", "pair"} & set(array.dims) for array in arrays.values())
    if not has_links or "trial_lengths" in out:
        return Result(fields)
    attrs = {name: value for name, value in fields.items() if name not in arrays}
    return with_links(xr.Dataset(arrays, attrs=attrs), about)


def one_array(array: xr.DataArray, details: dict[str, Any]) -> xr.DataArray:
    """The details that follow its axes become coordinates, and the rest attributes."""
    for name, value in details.items():
        if name in ("first", "last") and "window" in array.dims:
            array.coords[name] = ("window", value)
        elif isinstance(value, xr.DataArray) and set(value.dims) <= set(array.dims):
            array.coords[name] = value.variable
        else:
            array.attrs[name] = np.asarray(value) if isinstance(value, xr.DataArray) else value
    return array


def with_links(result: xr.DataArray | xr.Dataset, about: dict[str, Any]) -> xr.DataArray | xr.Dataset:
    if "pairs" in about:
        result.coords.update(
            {end: ("pair", about["pairs"][end].to_numpy(str)) for end in ("source", "target")}
        )
    result.attrs.update({name: value for name, value in about.items() if not name.startswith("pair")})
    if isinstance(result, xr.DataArray) and about:
        result.name = about["measure"]
        result.attrs.update(long_name=about["heading"], units=about["unit"])
    return result


def in_time(value: Any, out: dict[str, Any]) -> Any:
    """Gives samples the dimension time, where the result says what their times are."""
    if isinstance(value, list):
        return [in_time(item, out) for item in value]
    if not isinstance(value, xr.DataArray) or "sample" not in value.dims:
        return value
    value, length = value.rename(sample="time"), value.sizes["sample"]
    if "channel" in value.dims and isinstance(out.get("names"), Array) and not out["names"].data.size:
        value = value.drop_vars("channel")
    if "times" in out:
        value = value.assign_coords(
            time=("time", out["times"].data[:length], {"units": out["about"]["time_unit"]})
        )
        return value.squeeze("target") if value.sizes["target"] == 1 else value
    return (
        value.assign_coords(time=np.arange(length) / out["fs"]).assign_attrs(fs=out["fs"])
        if "fs" in out
        else value
    )
