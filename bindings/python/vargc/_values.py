"""The one converter between plain Python values and the library's.

A plain value is a dict, a list, a number, a text, an `Array`, a `Table` or a `Handle`.
All but the last pickle.
"""

import ctypes
from collections.abc import Sequence
from ctypes import byref, c_char_p, c_size_t, c_void_p
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._conditions import refusal
from ._library import check, library, name_of, number_of

KINDS = {"b": number_of("kind", "logical"), "c": number_of("kind", "complex")}
REAL, DOUBLE, FLOAT = (
    number_of("kind", "real"),
    number_of("precision", "double"),
    number_of("precision", "float"),
)
# Past this, a double no longer holds every whole number.
LARGEST_EXACT = 2**53


@dataclass(frozen=True)
class Axis:
    name: str = ""
    labels: NDArray[Any] | None = None
    unit: str = ""


@dataclass(frozen=True)
class Array:
    data: NDArray[Any]
    axes: tuple[Axis, ...] = ()


class Table(dict[str, Array]):
    """Named columns of one length."""


class Handle:
    """A list that the library holds, for as long as this object lives."""

    def __init__(self) -> None:
        self.pointer = c_void_p()
        # The arrays that the library has borrowed.
        self.lent: list[NDArray[Any]] = []
        self._free = library.vargc_value_free

    def __del__(self) -> None:
        self._free(self.pointer)

    def __reduce__(self) -> Any:
        raise refusal("a stream cannot be saved or sent to another process; save its models in its place")


def encoded(texts: Sequence[Any]) -> Any:
    if any("\0" in str(text) for text in texts):
        raise refusal("a name holds a NUL character; take it out")
    return (c_char_p * len(texts))(*(str(text).encode(errors="replace") for text in texts))


def to_library(arguments: dict[str, Any]) -> Handle:
    handle = Handle()
    check(library.vargc_value_new(byref(handle.pointer)))
    for name, value in arguments.items():
        add(handle, handle.pointer, name, value)
    return handle


def add(root: Handle, parent: c_void_p, name: str, value: Any) -> None:
    key, child = encoded([name])[0], c_void_p()
    if isinstance(value, Handle):
        check(
            library.vargc_value_add_copy(parent, key, library.vargc_value_item(value.pointer, 0, None), None)
        )
    elif isinstance(value, dict | list):
        check(library.vargc_value_add_list(parent, key, byref(child)))
        for own, item in value.items() if isinstance(value, dict) else (("", item) for item in value):
            add(root, child, own, item)
    elif isinstance(value, Array):
        add_array(root, parent, key, value)
    else:
        is_large = isinstance(value, int) and abs(value) > LARGEST_EXACT and name == "seed"
        scalar = float(value) if type(value) is int and not is_large else value
        add_array(root, parent, key, Array(np.asarray(str(value) if is_large else scalar)))


def add_array(root: Handle, parent: c_void_p, key: bytes, array: Array) -> None:
    data, child = array.data, c_void_p()
    shape = (c_size_t * data.ndim)(*data.shape)
    if data.dtype.kind in "OUT":
        texts = encoded(data.ravel(order="F").tolist())
        check(library.vargc_value_add_texts(parent, key, texts, shape, data.ndim, byref(child)))
    else:
        kind = KINDS.get(data.dtype.kind, REAL)
        dtype = data.dtype if data.dtype == np.float32 else complex if data.dtype.kind == "c" else float
        data = np.require(data, dtype, ["F", "A"])
        root.lent.append(data)
        precision = FLOAT if data.dtype == np.float32 else DOUBLE
        numbers = (kind, data.ctypes.data, precision, shape, len(shape))
        check(library.vargc_value_add_numbers(parent, key, *numbers, byref(child)))
    for index, axis in enumerate(array.axes):
        labels = [] if axis.labels is None else axis.labels.tolist()
        check(library.vargc_value_set_axis(child, index, axis.name.encode(), encoded(labels), len(labels)))


def from_library(value: Any, lent: NDArray[Any] | None = None) -> Any:
    """`lent` is the buffer that was offered for a large array."""
    kind, length = name_of("kind", library.vargc_value_kind(value)), library.vargc_value_length(value)
    if kind == "stream":
        handle = to_library({})
        check(library.vargc_value_add_copy(handle.pointer, None, value, None))
        return handle
    if kind in ("list", "table", "model"):
        names = [c_char_p() for _ in range(length)]
        items = [
            from_library(library.vargc_value_item(value, at, byref(names[at])), lent) for at in range(length)
        ]
        fields = {(name.value or b"").decode(): item for name, item in zip(names, items, strict=True)}
        return Table(fields) if kind == "table" else items if "" in fields else fields
    data = lent if kind == "lent" and lent is not None else contents(value, kind, length)
    axes = [axis_of(value, axis) for axis in range(library.vargc_value_rank(value))]
    if not axes:
        return data.item()
    return Array(data.reshape([length for length, _ in axes], order="F"), tuple(axis for _, axis in axes))


def contents(value: Any, kind: str, length: int) -> NDArray[Any]:
    if kind == "text":
        return np.array(
            [library.vargc_value_text(value, index).decode() for index in range(length)], dtype=str
        )
    numbers = np.empty(length)
    check(library.vargc_value_get(value, numbers.ctypes.data, length))
    if kind == "complex":
        return numbers.view(complex)
    if kind in ("count", "index") and np.isfinite(numbers).all():
        return numbers.astype(int)
    return numbers.astype(bool) if kind == "logical" else numbers


def axis_of(value: Any, axis: int) -> tuple[int, Axis]:
    name, unit, labels = c_char_p(), c_char_p(), c_void_p()
    length = library.vargc_value_axis(value, axis, byref(name), byref(unit), byref(labels))
    positions = from_library(labels).data if labels else None
    return length, Axis((name.value or b"").decode(), positions, (unit.value or b"").decode())


def describe() -> dict[str, Any]:
    """What the library says of its analyses, options, measures and choices."""
    handle = Handle()
    check(library.vargc_describe(ctypes.byref(handle.pointer)))
    return dict(from_library(handle.pointer))
