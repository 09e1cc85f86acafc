"""The functions of the C ABI that the package calls."""

import ctypes
import os
import sys
from ctypes import c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any

from ._conditions import VargcError, VargcWarning, error_of, warning_of

ABI_VERSION = 1
NAME = {"win32": "vargc.dll", "darwin": "libvargc.dylib"}.get(sys.platform, "libvargc.so")
Progress = ctypes.CFUNCTYPE(c_int32, c_double, c_void_p)

Status, Pointer, Size, Text = c_int32, c_void_p, c_size_t, c_char_p
# The result of each, and then its parameters.
PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "abi_version": (c_uint32,),
    "version": (Text,),
    "choice_name": (Text, Text, c_int32),
    "choice_number": (Status, Text, Text, Pointer),
    "describe": (Status, Pointer),
    "error_message": (Text,),
    "needed_length": (Size,),
    "warning_count": (Size,),
    "warning_kind": (c_int32, Size),
    "warning_message": (Text, Size),
    "warning_cause": (Text, Size),
    "warning_number": (c_int64, Size, c_int32),
    "options_new": (Status, Pointer),
    "options_free": (None, Pointer),
    "options_set_progress": (Status, Pointer, Progress, Pointer),
    "run_into": (Status, Text, Pointer, Pointer, Pointer, Size, Pointer),
    "value_new": (Status, Pointer),
    "value_free": (None, Pointer),
    "value_add_list": (Status, Pointer, Text, Pointer),
    "value_add_numbers": (Status, Pointer, Text, c_int32, Pointer, c_int32, Pointer, Size, Pointer),
    "value_add_texts": (Status, Pointer, Text, Pointer, Pointer, Size, Pointer),
    "value_add_copy": (Status, Pointer, Text, Pointer, Pointer),
    "value_set_axis": (Status, Pointer, Size, Text, Pointer, Size),
    "value_kind": (c_int32, Pointer),
    "value_length": (Size, Pointer),
    "value_rank": (Size, Pointer),
    "value_axis": (Size, Pointer, Size, Pointer, Pointer, Pointer),
    "value_item": (Pointer, Pointer, Size, Pointer),
    "value_text": (Text, Pointer, Size),
    "value_get": (Status, Pointer, Pointer, Size),
}


def load() -> ctypes.CDLL:
    # A wheel holds the library. A checkout takes it from VARGC_LIB_DIR.
    own = Path(__file__).with_name(NAME)
    path = own if own.exists() else Path(os.environ.get("VARGC_LIB_DIR", own.parent)) / NAME
    if not path.exists():
        raise ImportError(f"{path} is missing; install vargc with pip, or set VARGC_LIB_DIR to its folder")
    loaded = ctypes.CDLL(str(path))
    for name, (result, *parameters) in PROTOTYPES.items():
        function = getattr(loaded, f"vargc_{name}")
        function.restype, function.argtypes = result, parameters
    if loaded.vargc_abi_version() != ABI_VERSION:
        raise ImportError(f"{path} belongs to another version of vargc; install the package again")
    return loaded


library = load()


def version() -> str:
    """The version of the compiled core."""
    return str(library.vargc_version().decode())


def name_of(kind: str, number: int) -> str:
    return str((library.vargc_choice_name(kind.encode(), number) or b"").decode())


def number_of(kind: str, name: str) -> int:
    number = c_int32()
    check(library.vargc_choice_number(kind.encode(), name.encode(), ctypes.byref(number)))
    return number.value


def last_error(status: int) -> VargcError:
    return error_of(name_of("status", status), library.vargc_error_message().decode())


def check(status: int) -> None:
    if status:
        raise last_error(status)


def last_warnings() -> list[VargcWarning]:
    """Those of this thread's last call."""
    found = []
    for index in range(library.vargc_warning_count()):
        kind = name_of("warning", library.vargc_warning_kind(index))
        warning = warning_of(kind, library.vargc_warning_message(index).decode())
        warning.cause = library.vargc_warning_cause(index).decode()
        detail = 0
        while name := name_of("detail", detail):
            number = library.vargc_warning_number(index, detail)
            setattr(warning, name, number if number >= 0 else None)
            detail += 1
        found.append(warning)
    return found
