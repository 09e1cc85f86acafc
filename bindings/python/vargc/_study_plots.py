"""The figures of a paper: conditions by measures, a cohort's spectra, and each channel's flow."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from ._analyses import compare_paired, compare_unpaired
from ._conditions import refusal
from ._convert import by_pair
from ._drawing import (
    COLOURS,
    MOST_PANELS,
    axis_label,
    link_title,
    name_ticks,
    panels,
    text,
    value_label,
    with_unit,
)
from ._objects import Result
from ._run import described


def plot_study(study: Result | pd.DataFrame, by: str | None = None) -> Any:
    """Draws each link, measure and band of a study: a point for each recording, and a box for each condition.

    ``by`` names the column that parts the recordings; by default condition, or else group. Two parts are
    compared by the signed-rank test if they have the same subjects, and otherwise by the rank-sum test.
    """
    table = study.table if isinstance(study, Result) else study
    by = by or next((column for column in ("condition", "group") if column in table), None)
    parts = list(table[by].unique()) if by else [""]
    links = list(table.groupby(["source", "target", "measure"], sort=False))
    if len(links) > MOST_PANELS:
        raise refusal(
            f"there are {len(links)} panels; give up to {MOST_PANELS} by choosing rows of the table"
        )
    figure, grid = panels(len(links), (3.4, 3))
    for axes, ((source, target, measure), rows) in zip(grid, links, strict=True):
        bands = list(rows["band"].unique())
        for place, band in enumerate(bands):
            own = rows[(rows["band"] == band) & rows["value"].notna()]
            draw_parts(axes, place, [own[own[by] == part] for part in parts] if by else [own])
        about = described()["measures"][measure]
        name_ticks(axes.xaxis, bands)
        axes.set(
            title=text(f"{source} → {target}"),
            xlabel="band",
            ylabel=with_unit(about["heading"], about["unit"]),
        )
        axes.margins(y=0.12)
    if by:
        keys = [grid[0].plot([], [], "o", color=colour)[0] for colour, _ in zip(COLOURS, parts, strict=False)]
        figure.legend(
            keys, [text(part) for part in parts], loc="outside upper center", ncols=len(parts), frameon=False
        )
    return figure


def draw_parts(axes: Any, place: int, parts: list[pd.DataFrame]) -> None:
    width = 0.8 / len(parts)
    for index, rows in enumerate(parts):
        centre = place - 0.4 + (index + 0.5) * width
        axes.boxplot(
            rows["value"],
            positions=[centre],
            widths=0.8 * width,
            showfliers=False,
            medianprops={"color": "k"},
        )
        offsets = np.linspace(-0.25, 0.25, len(rows)) * width
        axes.plot(
            centre + offsets, rows["value"], "o", markersize=3, alpha=0.6, color=COLOURS[index % len(COLOURS)]
        )
    if len(parts) == 2 and min(map(len, parts)) > 1:
        label = f"p = {p_value(*parts):.2g}"
        axes.text(place, 0.98, label, ha="center", va="top", fontsize=8, transform=axes.get_xaxis_transform())


def p_value(first: pd.DataFrame, second: pd.DataFrame) -> float:
    if "subject" not in first or not first["subject"].isin(second["subject"]).any():
        return float(compare_unpaired(first["value"].to_numpy(), second["value"].to_numpy()).p_value)
    one, other = (rows.groupby("subject")["value"].mean() for rows in (first, second))
    one, other = one.align(other, join="inner")
    return float(compare_paired(one.to_numpy(), other.to_numpy()).p_value)


def plot_cohort(cohort: xr.DataArray) -> Any:
    """Draws the spectra of ``granger_cohort`` as their median, in a band between the quartiles."""
    links = by_pair(cohort)
    if "recording" not in links.dims or links.sizes["pair"] > MOST_PANELS:
        raise refusal(
            f"give a result of granger_cohort, with up to {MOST_PANELS} links; choose them with .sel()"
        )
    figure, grid = panels(links.sizes["pair"], sharey=True)
    for axes, link in zip(grid, links.transpose("pair", ..., "recording"), strict=True):
        if "frequency" in link.dims:
            link = link.sortby("frequency")
            lower, median, upper = link.quantile([0.25, 0.5, 0.75], "recording")
            axes.fill_between(link["frequency"], lower, upper, color=COLOURS[0], alpha=0.25, linewidth=0)
            axes.plot(link["frequency"], median, color=COLOURS[0])
            axes.set_xlabel(axis_label(links["frequency"]))
        else:
            for place, values in enumerate(np.atleast_2d(link.values)):
                draw_parts(axes, place, [pd.DataFrame({"value": values}).dropna()])
            name_ticks(axes.xaxis, link["band"].values if "band" in link.dims else [""])
        axes.set(title=link_title(link), ylabel=value_label(cohort.attrs))
    return figure


def plot_flow(values: xr.DataArray) -> Any:
    """Draws the total outflow and inflow of each channel. Any other dimension is averaged."""
    if not {"source", "target"} <= set(values.dims):
        raise refusal("flows need all pairs; give a result with the dimensions source and target")
    matrix = values.mean([dim for dim in values.dims if dim not in ("source", "target")])
    matrix = matrix.where(matrix["source"] != matrix["target"])
    flows = pd.DataFrame(
        {"outflow": matrix.sum("target").to_series(), "inflow": matrix.sum("source").to_series()}
    )
    flows = flows.reindex(list(dict.fromkeys([*values["source"].values, *values["target"].values])))
    figure, (axes,) = panels(1, (max(5, 0.13 * len(flows)), 3.5))
    for side, colour, name in zip((-0.2, 0.2), COLOURS, flows, strict=False):
        axes.bar(np.arange(len(flows)) + side, flows[name], 0.4, color=colour, label=name)
    name_ticks(axes.xaxis, flows.index, rotation=90)
    axes.set(xlabel="channel", ylabel=f"total {value_label(values.attrs)}")
    axes.legend(frameon=False)
    return figure
