"""intarsia.h through ctypes, which releases the GIL for the length of each call."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_double, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, NoReturn

from intarsia._errors import ERROR_OF_STATUS, Error, diagnostics_from

# What `cmake --install` delivers: the library, its plugins and the program.
PREFIX = Path(__file__).parent / "native"


class View(ctypes.Structure):
    """intarsia_view or intarsia_buffer, as the library fills it."""

    _fields_ = (("data", c_void_p), ("length", c_size_t))

    def copy(self) -> bytes:
        return ctypes.string_at(self.data, self.length) if self.length else b""


class Bytes(ctypes.Structure):
    """intarsia_view of a `bytes` object, which it keeps alive."""

    _fields_ = (("data", c_char_p), ("length", c_size_t))

    def __init__(self, data: bytes) -> None:
        super().__init__(data, len(data))


class Limits(ctypes.Structure):
    """intarsia_limits."""

    _fields_ = (
        ("size", c_size_t),
        ("timeout_seconds", c_double),
        ("max_memory_bytes", c_uint64),
        ("cancel", c_void_p),
        ("threads", c_size_t),
    )


class Batch(ctypes.Structure):
    """intarsia_batch. `owner` keeps alive the memory that it points into."""

    _fields_ = (
        ("size", c_size_t),
        ("sentences", c_void_p),
        ("count", c_size_t),
        ("ids", c_void_p),
        ("lines", c_void_p),
        ("split", c_int32),
        ("reserved", c_int32),
    )
    owner: object


_HANDLE = c_void_p
_NEW = POINTER(c_void_p)
_BUFFER = POINTER(View)
_BATCH = POINTER(Batch)
_LIMITS = POINTER(Limits)

# The parameters of each function that returns a status, short of the last, which takes the error.
_FALLIBLE: dict[str, tuple[Any, ...]] = {
    "text_normalize": (Bytes, _BUFFER),
    "text_escape": (Bytes, _BUFFER),
    "cancel_new": (_NEW,),
    "host_new": (_NEW,),
    "host_load": (_HANDLE, c_char_p, _BUFFER),
    "host_unload": (_HANDLE, c_char_p),
    "host_backends": (_HANDLE, _BUFFER),
    "grammar_read": (c_char_p, Bytes, _BUFFER, _BUFFER),
    "grammar_json": (c_char_p, Bytes, _BUFFER),
    "grammar_write": (Bytes, c_int32, _BUFFER),
    "grammar_check": (_HANDLE, Bytes, _BUFFER),
    "grammar_generate": (Bytes, Bytes, _LIMITS, _BUFFER),
    "grammar_induce": (c_char_p, Bytes, c_int32, _BUFFER),
    "reader_new": (c_char_p, c_int32, c_int32, _NEW),
    "reader_feed": (_HANDLE, Bytes, POINTER(_BATCH)),
    "parser_new": (_HANDLE, Bytes, c_char_p, _NEW),
    "parser_recognize": (_HANDLE, _BATCH, _LIMITS, c_void_p),
    "parser_parse": (_HANDLE, _BATCH, Bytes, _LIMITS, _BUFFER),
    "parser_render": (_HANDLE, Bytes, Bytes, _BUFFER),
    "parser_verify": (_HANDLE, Bytes, c_int32, Bytes),
}

# The result, then the parameters, of each function that cannot fail.
_INFALLIBLE: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "buffer_free": (None, _BUFFER),
    "error_message": (c_char_p, _HANDLE),
    "error_diagnostics": (View, _HANDLE),
    "error_free": (None, _HANDLE),
    "cancel_request": (None, _HANDLE),
    "cancel_free": (None, _HANDLE),
    "host_free": (None, _HANDLE),
    "reader_free": (None, _HANDLE),
    "parser_backend": (c_char_p, _HANDLE),
    "parser_free": (None, _HANDLE),
}


def _load() -> ctypes.CDLL:
    path = next(PREFIX.glob("lib*/libintarsia.so.1"), None)
    if path is None:
        raise ImportError(f"{PREFIX} holds no libintarsia; install this package with pip")
    try:
        loaded = ctypes.CDLL(str(path))
    except OSError as error:
        raise ImportError(
            f"cannot load {path}: {error}; install the system library that it names, "
            "or build this package on this machine"
        ) from None
    signatures = {name: (c_int32, *rest, _NEW) for name, rest in _FALLIBLE.items()} | _INFALLIBLE
    for name, (result, *parameters) in signatures.items():
        function = getattr(loaded, f"intarsia_{name}")
        function.restype = result
        function.argtypes = parameters
    return loaded


library = _load()


class Handle:
    """Owns one of the library's objects, and frees it when the last reference goes.

    A call holds a reference to each of its arguments, so nothing is freed while it is in use. That
    takes no lock, and so leaves none held in a forked child.
    """

    def __init__(
        self, new: Callable[..., int], free: Callable[..., None], *arguments: object
    ) -> None:
        self._as_parameter_ = c_void_p()
        self._free = free
        call(new, *arguments, self._as_parameter_)

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Host cannot be copied or pickled; its parsers can")


class Buffer(View):
    """intarsia_buffer, which frees its bytes when the last reference goes."""

    _free = library.intarsia_buffer_free

    def __del__(self) -> None:
        self._free(self)


def call(function: Callable[..., int], *arguments: object) -> None:
    """Calls a function that returns a status, and raises its error."""
    error = c_void_p()
    try:
        if status := function(*arguments, error):
            text = library.intarsia_error_message(error).decode(errors="replace").rstrip("\n")
            diagnostics = diagnostics_from(library.intarsia_error_diagnostics(error).copy())
            raise ERROR_OF_STATUS.get(status, Error)(text, diagnostics)
    finally:
        if error:
            library.intarsia_error_free(error)


def call_for_bytes(function: Callable[..., int], *arguments: object) -> bytes:
    """As `call`, for a function whose last output is a buffer."""
    buffer = Buffer()
    call(function, *arguments, buffer)
    return buffer.copy()


def c_string(text: str) -> bytes:
    """Encodes a name or a path, which C would silently cut short at a NUL."""
    if "\0" in text:
        raise ValueError(f"{text!r} holds a NUL character")
    return text.encode(errors="surrogateescape")
