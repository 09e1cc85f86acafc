"""Samples from NumPy, pandas, xarray and MNE, with the names, the rate and the gaps that they carry."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray

from ._conditions import refusal
from ._times import in_time_order
from ._values import Array, Axis

Warn = Callable[[Warning], None]
ROLES = {"time": "time", "sample": "time", "channel": "channel", "trial": "trial", "epoch": "trial"}


def as_recording(x: Any, given: dict[str, Any], what: str, warn: Warn) -> dict[str, Any]:
    """The samples and the options that go with them. Those `given` to the call outrank what they carry."""
    covariates = given.get("covariates")
    if isinstance(x, Mapping):
        raise refusal(f"{what} is a dict; give a pandas.DataFrame of channels, or a list of trials")
    if not isinstance(x, list | tuple) or (len(x) > 0 and np.isscalar(x[0])):
        return one_trial(x, given, covariates, what, warn)
    if any(isinstance(trial, list | tuple) for trial in x):
        raise refusal(
            f"{what} is a list of lists, which may be rows or trials; give numpy.array({what}) for rows"
        )
    is_listed = isinstance(covariates, list | tuple) and not np.isscalar(covariates[0])
    each = list(covariates or ()) if is_listed else [covariates] * len(x)
    if len(each) != len(x):
        raise refusal(f"covariates has {len(each)} entries for {len(x)} trials; give one for each")
    trials = [one_trial(trial, given, own, what, warn) for trial, own in zip(x, each, strict=True)]
    rates = [trial["fs"] for trial in trials if "fs" in trial]
    if rates and np.ptp(rates) > 1e-3 * rates[0]:
        raise refusal(f"the trials of {what} differ in their rate; resample them, or give fs")
    recording = {key: value for trial in reversed(trials) for key, value in trial.items()}
    listed = ["samples"] + ["covariates"] * (covariates is not None)
    return recording | {key: [trial[key] for trial in trials] for key in listed}


def one_trial(x: Any, given: dict[str, Any], covariates: Any, what: str, warn: Warn) -> dict[str, Any]:
    carried: dict[str, Any] = {}
    if hasattr(x, "info") and hasattr(x, "get_data"):
        samples, carried = of_mne(x)
    elif isinstance(x, xr.DataArray):
        samples, carried = of_xarray(x, what)
    elif isinstance(x, pd.DataFrame | pd.Series):
        table, covariates, carried = in_time_order(pd.DataFrame(x), covariates, given, what, warn)
        samples = of_table(table, what)
    else:
        samples = of_array(x, None, what)
    if covariates is not None:
        is_table = isinstance(covariates, pd.DataFrame | pd.Series)
        own = (
            pd.get_dummies(pd.DataFrame(covariates), drop_first=True).astype(float)
            if is_table
            else covariates
        )
        carried["covariates"] = of_array(own, None, "covariates")
    return {"samples": samples, **carried}


def real(x: Any, what: str) -> NDArray[Any]:
    array = np.ma.filled(x.astype(float), np.nan) if np.ma.isMaskedArray(x) else np.asarray(x)
    if array.dtype.kind not in "biuf":
        raise refusal(f"{what} is of type {array.dtype}; give real numbers")
    return array


def of_array(x: Any, names: Any, what: str) -> Array:
    """Time x channels. Either order in memory is read where it lies."""
    array = real(x, what)
    if array.ndim > 2:
        raise refusal(
            f"{what} has {array.ndim} dimensions, whose order cannot be guessed; name them, as in "
            f'xarray.DataArray({what}, dims=("trial", "channel", "time")), or give a list of time x channels'
        )
    array, channel = array.reshape(-1, 1) if array.ndim < 2 else array, Axis("channel", names)
    return Array(array, (Axis(), channel)) if array.flags.f_contiguous else Array(array.T, (channel, Axis()))


def of_table(table: pd.DataFrame, what: str) -> Array:
    for name, dtype in table.dtypes.items():
        if not pd.api.types.is_numeric_dtype(dtype) or pd.api.types.is_complex_dtype(dtype):
            raise refusal(f"column {name!r} of {what} is of type {dtype}; drop it, or convert it to numbers")
    is_plain = all(isinstance(dtype, np.dtype) and dtype.kind == "f" for dtype in table.dtypes)
    values = table.to_numpy() if is_plain else table.to_numpy(float, na_value=np.nan)
    return of_array(
        values, None if isinstance(table.columns, pd.RangeIndex) else table.columns.to_numpy(), what
    )


def of_xarray(x: xr.DataArray, what: str) -> tuple[Array, dict[str, Any]]:
    dims = {ROLES.get(str(dim)): dim for dim in x.dims}
    if None in dims or "time" not in dims or len(dims) < x.ndim:
        raise refusal(f"{what} has the dimensions {x.dims}; name them time, channel and trial")
    carried: dict[str, Any] = {"fs": float(x.attrs["fs"])} if "fs" in x.attrs else {}
    if "time" in x.coords and x.sizes["time"] > 1:
        times = x["time"].values
        is_clock = times.dtype.kind in "mM"
        seconds = (times - times[0]) / np.timedelta64(1, "s") if is_clock else times.astype(float)
        steps = np.diff(seconds)
        if steps.min() <= 0 or np.ptp(steps) > steps.mean() / 3:
            raise refusal(f"the times of {what} are not evenly spaced and rising; resample it, or drop them")
        carried = {"fs": float(f"{1 / steps.mean():.12g}"), "start_time": float(seconds[0])}
    names = x["channel"].values if "channel" in x.coords else None
    data = real(
        x.transpose(*(dims[role] for role in ("time", "channel", "trial") if role in dims)).values, what
    )
    if "trial" not in dims:
        return of_array(data, names, what), carried
    return Array(
        data.reshape(len(data), -1, data.shape[-1]), (Axis(), Axis("channel", names), Axis())
    ), carried


def of_mne(x: Any) -> tuple[Array, dict[str, Any]]:
    """The good data channels of a Raw or of Epochs. What is annotated as bad becomes a gap."""
    import mne

    kinds = x.get_channel_types()
    is_data = [
        kind not in ("stim", "eog", "ecg", "emg", "resp", "misc", "syst", "chpi", "ref_meg") for kind in kinds
    ]
    # A recording of nothing but such channels means them.
    wanted = is_data if any(is_data) else [kind != "stim" for kind in kinds]
    picks = [index for index, name in enumerate(x.ch_names) if wanted[index] and name not in x.info["bads"]]
    channel = Axis("channel", np.array(x.ch_names)[picks])
    carried = {"fs": float(x.info["sfreq"]), "start_time": float(x.times[0])}
    if not isinstance(x, mne.io.BaseRaw):
        return Array(x.get_data(picks=picks).T, (Axis(), channel)), carried
    data = x.get_data(picks=picks, reject_by_annotation="NaN", verbose="error")
    # A join of two recordings lasts no time, but no lag may cross it.
    for note in x.annotations:
        if note["duration"] == 0 and note["description"].lower().startswith(("bad", "edge")):
            data[:, min(int(round((note["onset"] - x.first_time) * carried["fs"])), data.shape[1] - 1)] = (
                np.nan
            )
    return Array(data.T, (Axis(), channel)), carried | ({"gaps": "split"} if np.isnan(data).any() else {})
