"""What the index or the time column of a data frame means for its rows."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._conditions import error_of, refusal, warning_of

TIME_NAME = re.compile(r"(t|times?|timestamp)[ _(\[]*(?P<unit>m?s(ec)?)?[)\]]?", re.IGNORECASE)
# Times may have been rounded by this share of a step.
ROUNDING = 1 / 3
DAY = 86400


def clock_of(values: Any, name: Any) -> tuple[NDArray[Any], str] | None:
    """Times as numbers, with their unit. Plain numbers need such a name, and must run one way."""
    index = pd.Index(values.to_timestamp() if isinstance(values, pd.PeriodIndex) else values)
    if isinstance(index, pd.DatetimeIndex | pd.TimedeltaIndex) and len(index) > 2:
        seconds = np.asarray(pd.to_timedelta(np.asarray(index - index[0])).total_seconds())
        shortest = np.abs(np.diff(seconds)).min()
        if not isinstance(index, pd.DatetimeIndex) or not shortest >= 23 * 3600:
            return seconds, "s"
        if shortest >= 28 * DAY:
            return np.asarray(index.year + (index.month - 1) / 12), "year"
        days = index.tz_localize(None).to_numpy("datetime64[D]")
        is_weekdays = np.is_busday(days).all() and np.median(np.abs(np.diff(days))) == np.timedelta64(1, "D")
        return (np.busday_count(days[0], days) if is_weekdays else days - days[0]).astype(float), "day"
    named = TIME_NAME.fullmatch(str(name))
    runs_one_way = index.is_unique and (index.is_monotonic_increasing or index.is_monotonic_decreasing)
    if named and runs_one_way and len(index) > 2 and pd.api.types.is_numeric_dtype(index):
        return index.to_numpy(float) / (1000 if (named["unit"] or "").lower().startswith("m") else 1), "s"
    return None


def in_time_order(
    table: pd.DataFrame, covariates: Any, given: dict[str, Any], what: str, warn: Callable[[Warning], None]
) -> tuple[pd.DataFrame, Any, dict[str, Any]]:
    """The channels and covariates with a row for each moment, and the options that their times imply."""
    if isinstance(covariates, pd.DataFrame | pd.Series) and not covariates.index.equals(table.index):
        if not table.index.isin(covariates.index).all() or not covariates.index.is_unique:
            raise refusal(
                f"the index of covariates differs from that of {what}; give it a row for each of those"
            )
        covariates = covariates.loc[table.index]
    clock = clock_of(table.index, table.index.name)
    for name, column in table.items() if clock is None and table.shape[1] > 1 else ():
        could_be_times = column.dtype.kind in "mM" or TIME_NAME.fullmatch(str(name))
        if could_be_times and (clock := clock_of(column, name)):
            table = table.drop(columns=[name])
            break
    if clock is None:
        return table, covariates, {}
    rows, carried = rows_in_time(*clock, given, what, warn)
    if np.array_equal(rows, np.arange(len(table))):
        return table, covariates, carried

    def arranged(values: Any) -> pd.DataFrame:
        return pd.DataFrame(values).reset_index(drop=True).reindex(rows)

    return arranged(table), None if covariates is None else arranged(covariates), carried


def rows_in_time(
    times: NDArray[Any], unit: str, given: dict[str, Any], what: str, warn: Callable[[Warning], None]
) -> tuple[NDArray[Any], dict[str, Any]]:
    """The row of each moment, or -1 where one is missing."""
    rows, subject = np.arange(len(times)), f"the times of {what}"
    if times[0] > times[-1]:
        rows, times = rows[::-1], times[::-1]
        warn(warning_of("times", f"{subject} run newest first, so the rows were reversed"))
    steps = np.diff(times)
    if not (steps > 0).all():
        raise refusal(f"{subject} repeat, are missing or turn back; sort the rows, or give a list of trials")
    if "beats" in given:
        return rows, {}
    step = steps[steps < 1.5 * np.median(steps)].mean()
    places = np.r_[0, np.cumsum(np.round(steps / step))].astype(int)
    even = times[0] + places * (times[-1] - times[0]) / places[-1]
    if np.abs(times - even).max() > ROUNDING * step or len(set(places)) < len(places):
        places = np.arange(len(rows))
        if "fs" not in given:
            cure = "resample them, give fs, or for heartbeats give beats"
            warn(warning_of("times", f"{subject} are unevenly spaced, and were taken as even; {cure}"))
    rate = float(f"{places[-1] / (times[-1] - times[0]):.9g}")
    carried: dict[str, Any] = {"fs": rate, "time_unit": unit, "start_time": float(times[0])}
    if places[-1] < len(rows):
        return rows, carried
    if given.get("gaps") == "error":
        raise error_of("not_finite", f'{subject} skip samples; give gaps="split"')
    if "gaps" not in given:
        warn(
            warning_of(
                "times", f'{subject} skip samples, which count as gaps; give gaps="split" if that is meant'
            )
        )
    # Past ten times the record, whole holes would mostly cost memory.
    places = places if places[-1] < 10 * len(rows) else np.r_[0, np.cumsum(np.minimum(np.diff(places), 2))]
    filled = np.full(places[-1] + 1, -1)
    filled[places] = rows
    return filled, carried | {"gaps": "split"}
