"""The results that are no arrays: models, streams, and sets of named fields."""

from typing import Any

from ._labelled import labelled
from ._values import Handle


class Result(dict[str, Any]):
    """Named fields, which can be read as attributes too."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"the result has no field {name!r}; choose from {', '.join(self)}")
        return self[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __repr__(self) -> str:
        return (
            str(self["text"])
            if "text" in self
            else "\n".join(f"{key}:\n{value}" for key, value in self.items())
        )


class Model:
    """A fitted or given model. It pickles, in the format that R and MATLAB store.

    Its attributes are ``coefficients`` and ``covariance``, or the matrices of another ``kind`` of model, and
    ``mean``, ``fs``, ``names``, ``observations``, ``ridge``, ``zero_lag_order`` and ``format_version``.
    """

    def __init__(self, fields: dict[str, Any]) -> None:
        self._fields = fields

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            raise AttributeError(f"the model has no field {name!r}")
        return labelled(self._fields[name], name)

    def __dir__(self) -> list[str]:
        return list(self._fields)

    def __repr__(self) -> str:
        size = f" of order {self.coefficients.sizes['lag']}" if self.kind == "var" else ""
        return f"<vargc {self.kind} model{size}, sampling rate {self.fs:g}, channels {list(self.names)}>"


class Stream:
    """A live signal. It changes in place, and does not pickle. A local stream has the attribute ``gc``."""

    def __init__(self, handle: Handle, gc: float | None = None) -> None:
        self._handle = handle
        self.gc = gc
