"""Plots of one recording's results. They need matplotlib."""

from typing import Any

import numpy as np
import xarray as xr

from ._conditions import refusal
from ._convert import by_pair
from ._drawing import (
    COLOURS,
    MOST_PANELS,
    SHADE,
    axis_label,
    heat_scale,
    link_title,
    name_ticks,
    panels,
    text,
    value_label,
)
from ._objects import Result
from ._study_plots import plot_cohort, plot_study

# The array that stands for a test, of those that it has.
MAIN = ("values", "value", "observed", "difference", "p_value")


def plot(result: xr.DataArray | xr.Dataset | Result, alpha: float = 0.05) -> Any:
    """Draws a result in the way that suits it, and returns the matplotlib figure.

    Matrices, spectra, bands, tracks, local GC, order criteria, cohorts and studies each have their plot.
    Entries whose p-value is at most ``alpha`` are marked. To choose links, give a part of the result, as in
    ``result.sel(source=["Cz"])``.
    """
    if isinstance(result, Result):
        if "table" in result:
            return plot_study(result)
        return plot_order(result) if "curves" in result else plot(local_values(result))
    values = main_array(result) if isinstance(result, xr.Dataset) else result
    marked = values.coords["p_value"] <= alpha if "p_value" in values.coords else xr.zeros_like(values, bool)
    values = values.assign_coords(marked=marked.variable)
    along = [str(dim) for dim in values.dims if dim in ("frequency", "window", "time")]
    if "recording" in values.dims:
        return plot_cohort(values)
    if {"source", "target"} <= set(values.dims) and not along and values.sizes["source"] > 1:
        return plot_matrices(values)
    links = by_pair(
        values if "source" in values.coords else values.assign_coords(source="+".join(values.attrs["from"]))
    )
    if not along:
        return plot_bars(links)
    if links.sizes["pair"] > MOST_PANELS and links.ndim == 2:
        return plot_rows(links, along[0])
    if links.sizes["pair"] > MOST_PANELS:
        raise refusal(f"there are {links.sizes['pair']} links; choose up to {MOST_PANELS} with .sel()")
    return plot_curves(links, along[0]) if len(along) == 1 else plot_maps(links, along)


def local_values(result: Result) -> xr.DataArray:
    values = result.get("local", result.get("average"))
    if not isinstance(values, xr.DataArray):
        raise refusal("this result has no plot; draw one of its arrays")
    return values


def main_array(result: xr.Dataset) -> xr.DataArray:
    name = next(name for name in MAIN if name in result)
    extras = {own: result[own].variable for own in ("p_value", "lower", "upper") if own in result}
    if "p_adjusted" in result:
        extras["p_value"] = result["p_adjusted"].variable
    values = result[name].assign_attrs(result.attrs)
    if name == "p_value":
        values = values.copy(data=-np.log10(np.maximum(values.values, np.finfo(float).tiny)))
        values.attrs.update(heading="−log10 p", unit="")
    return values.rename(None).assign_coords(extras)


def plot_matrices(values: xr.DataArray) -> Any:
    matrices = (
        [values.isel(band=band) for band in range(values.sizes["band"])]
        if "band" in values.dims
        else [values]
    )
    side = max(4.0, 0.11 * max(values.sizes["source"], values.sizes["target"]))
    figure, grid = panels(len(matrices), (side + 1, side))
    for axes, matrix in zip(grid, matrices, strict=True):
        matrix = matrix.transpose("target", "source")
        image = axes.imshow(matrix.values, **heat_scale(values.values))
        axes.plot(*np.nonzero(matrix["marked"].values)[::-1], "k.", markersize=3)
        name_ticks(axes.xaxis, matrix["source"].values, rotation=90)
        name_ticks(axes.yaxis, matrix["target"].values)
        axes.set(
            xlabel="source",
            ylabel="target",
            title=text(matrix["band"].item()) if "band" in values.dims else "",
        )
    figure.colorbar(image, ax=grid, label=value_label(values.attrs), shrink=0.8)
    return figure


def plot_bars(links: xr.DataArray) -> Any:
    links = links if "band" in links.dims else links.drop_vars("band", errors="ignore").expand_dims(band=[""])
    figure, (axes,) = panels(1, (max(5, 0.15 * links.size), 4))
    width = 0.8 / links.sizes["band"]
    for index, band in enumerate(links["band"].values):
        places = np.arange(links.sizes["pair"]) - 0.4 + (index + 0.5) * width
        axes.bar(places, links.isel(band=index), width, color=COLOURS[index % len(COLOURS)], label=text(band))
    name_ticks(axes.xaxis, [link_title(link) for link in links.transpose("pair", ...)], rotation=90)
    axes.set_ylabel(value_label(links.attrs))
    if links["band"].values[0]:
        axes.legend(frameon=False)
    return figure


def plot_curves(links: xr.DataArray, along: str) -> Any:
    figure, grid = panels(links.sizes["pair"], sharey=links.attrs.get("measure") not in ("power", "gain"))
    for axes, link in zip(grid, links.sortby(along).transpose("pair", along, ...), strict=True):
        at = link[along].values
        axes.set_prop_cycle(color=COLOURS)
        lines = axes.plot(at, link.values)
        if "band" in link.dims:
            axes.legend(lines, [text(band) for band in link["band"].values], frameon=False, fontsize=8)
        elif "lower" in link.coords:
            axes.fill_between(at, link["lower"], link["upper"], alpha=0.25)
        elif link["marked"].any():
            axes.fill_between(
                at, 0, 1, where=link["marked"], color=SHADE, transform=axes.get_xaxis_transform()
            )
        axes.set(title=link_title(link), xlabel=axis_label(links[along]), ylabel=value_label(links.attrs))
    return figure


def plot_rows(links: xr.DataArray, along: str) -> Any:
    """Too many links for panels: a row for each of those that peak highest."""
    strongest = np.argsort(-links.fillna(-np.inf).max(along).values)[:MOST_PANELS]
    shown = links.isel(pair=strongest).sortby(along).transpose("pair", along)
    figure, (axes,) = panels(1, (7, 6))
    image = axes.pcolormesh(shown[along], range(MOST_PANELS), shown.values, **heat_scale(shown.values))
    name_ticks(axes.yaxis, [link_title(link) for link in shown])
    axes.set(
        xlabel=axis_label(links[along]), title=f"The {MOST_PANELS} strongest of {links.sizes['pair']} links"
    )
    axes.invert_yaxis()
    figure.colorbar(image, label=value_label(links.attrs))
    return figure


def plot_maps(links: xr.DataArray, along: list[str]) -> Any:
    time = next(dim for dim in along if dim != "frequency")
    figure, grid = panels(links.sizes["pair"])
    for axes, link in zip(grid, links.sortby("frequency").transpose("pair", "frequency", time), strict=True):
        image = axes.pcolormesh(link[time], link["frequency"], link.values, **heat_scale(links.values))
        if link["marked"].any():
            axes.contour(
                link[time], link["frequency"], link["marked"], levels=[0.5], colors="black", linewidths=1
            )
        axes.set(
            title=link_title(link), xlabel=axis_label(links[time]), ylabel=axis_label(links["frequency"])
        )
    figure.colorbar(image, ax=grid, label=value_label(links.attrs))
    return figure


def plot_order(result: Result) -> Any:
    figure, (axes,) = panels(1)
    for colour, (criterion, best) in zip(COLOURS, result.best.items(), strict=False):
        axes.plot(result.order, result[criterion], color=colour, label=f"{criterion.upper()}: {best}")
        axes.plot(best, result[criterion][best], "o", color=colour)
    axes.set(xlabel="order (lags)", ylabel="criterion")
    axes.legend(frameon=False)
    return figure
