"""The pieces that every plot is made of."""

import math
from typing import Any

import numpy as np
import xarray as xr

COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]
SHADE = "#FDE3C3"
MOST_PANELS = 36


def text(label: Any) -> str:
    """A user's text stays text: matplotlib would take dollar signs for mathematics."""
    return str(label).replace("$", r"\$")


def with_unit(name: str, unit: str | None) -> str:
    return text(f"{name} ({unit})" if unit else name)


def value_label(attrs: dict[Any, Any]) -> str:
    return with_unit(attrs.get("heading", "value"), attrs.get("unit"))


def axis_label(coordinate: xr.DataArray) -> str:
    return with_unit(
        "time" if coordinate.name == "window" else str(coordinate.name), coordinate.attrs.get("units")
    )


def panels(count: int, size: tuple[float, float] = (3.2, 2.4), **shared: bool) -> tuple[Any, list[Any]]:
    import matplotlib.pyplot as plt

    columns = math.ceil(math.sqrt(count))
    rows = math.ceil(count / columns)
    inches = (max(size[0] * columns, 5), max(size[1] * rows, 3.5))
    figure, grid = plt.subplots(rows, columns, squeeze=False, figsize=inches, layout="constrained")
    for spare in grid.flat[count:]:
        spare.remove()
    for axes in grid.flat[1:count] if shared.get("sharey") else ():
        axes.sharey(grid.flat[0])
    return figure, list(grid.flat[:count])


def heat_scale(values: Any) -> dict[str, Any]:
    finite = np.asarray(values)[np.isfinite(values)]
    largest = float(np.abs(finite).max(initial=0)) or 1
    is_signed = finite.min(initial=0) < -1e-6 * largest
    return {
        "vmin": -largest if is_signed else 0,
        "vmax": largest,
        "cmap": "RdBu_r" if is_signed else "YlOrRd",
    }


def name_ticks(axis: Any, labels: Any, **style: Any) -> None:
    """Every label is shown, in smaller type if there are many."""
    size = 10 if len(labels) <= 20 else 6
    axis.set_ticks(range(len(labels)), [text(label) for label in labels], fontsize=size, **style)


def link_title(link: xr.DataArray) -> str:
    source, target = link["source"].item(), link["target"].item()
    return text(target if source == "self" else f"{source} → {target}")
