"""intarsia.h through ctypes, which releases the GIL for the length of each call.

The calls that parse, and those on trees, are in `_core` instead.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, NoReturn

from intarsia import _errors

# What `cmake --install` delivers: the library, its plugins and the program.
PREFIX = Path(__file__).parent / "native"

_UNSUPPORTED, _IO_ERROR, _STOPPED, _NO_PARSE = 8, 10, 13, 14  # From intarsia_status.


class View(ctypes.Structure):
    """intarsia_view or intarsia_buffer, as the library fills it."""

    _fields_ = (("data", c_void_p), ("length", c_size_t))

    def copy(self) -> bytes:
        return ctypes.string_at(self.data, self.length) if self.length else b""


class _Bytes(ctypes.Structure):
    """intarsia_view as a parameter, for which a caller gives `bytes`."""

    _fields_ = (("data", c_char_p), ("length", c_size_t))

    @classmethod
    def from_param(cls, data: bytes) -> _Bytes:
        return cls(data, len(data))


class Batch(ctypes.Structure):
    """intarsia_batch, as a reader gives it."""

    _fields_ = (
        ("size", c_size_t),
        ("sentences", POINTER(View)),
        ("count", c_size_t),
        ("ids", POINTER(View)),
        ("lines", POINTER(c_uint64)),
        ("split", c_int32),
        ("reserved", c_int32),
    )


_LIMITS = c_char_p  # The bytes of an intarsia_limits.


class ReadOptions(ctypes.Structure):
    """intarsia_read_options."""

    _fields_ = (
        ("size", c_size_t),
        ("notation", c_char_p),
        ("start", c_char_p),
        ("split", c_char_p),
        ("limits", _LIMITS),
        ("ignore_case", c_int32),
        ("reserved", c_int32),
        ("skip", POINTER(c_char_p)),
        ("skip_count", c_size_t),
        ("keep_newlines", c_int32),
        ("reserved_2", c_int32),
    )


class InduceOptions(ctypes.Structure):
    """intarsia_induce_options."""

    _fields_ = (("size", c_size_t), ("limits", _LIMITS), ("column", c_int32), ("smooth", c_int32))


class Binding(ctypes.Structure):
    """intarsia_binding."""

    _fields_ = (("name", c_char_p), ("list", c_void_p))


_HANDLE = c_void_p
_NEW = POINTER(c_void_p)
_BUFFER = POINTER(View)

# The parameters of each function that returns a status, short of the last, which takes the error.
_FALLIBLE: dict[str, tuple[Any, ...]] = {
    "text_normalize": (_Bytes, _BUFFER),
    "text_escape": (_Bytes, _BUFFER),
    "file_read": (c_char_p, c_int32, _LIMITS, _BUFFER),
    "cancel_new": (_NEW,),
    "host_new": (_NEW,),
    "host_load": (_HANDLE, c_char_p, _BUFFER),
    "host_unload": (_HANDLE, c_char_p),
    "host_backends": (_HANDLE, _BUFFER),
    "grammar_load_with": (c_char_p, POINTER(ReadOptions), _BUFFER, _BUFFER),
    "grammar_read_with": (c_char_p, _Bytes, POINTER(ReadOptions), _BUFFER, _BUFFER),
    "grammar_json": (c_char_p, _Bytes, _BUFFER),
    "grammar_write_with": (_Bytes, c_int32, _LIMITS, _BUFFER),
    "grammar_check_with": (_HANDLE, _Bytes, _LIMITS, _BUFFER),
    "grammar_generate_with": (_Bytes, _Bytes, POINTER(Binding), c_size_t, _LIMITS, _BUFFER),
    "grammar_induce_with": (c_char_p, _Bytes, POINTER(InduceOptions), _BUFFER),
    "sentence_from_json": (_Bytes, _BUFFER, _BUFFER),
    "reader_new": (c_char_p, c_int32, c_int32, _NEW),
    "reader_new_whole": (c_char_p, c_int32, _NEW),
    "reader_feed": (_HANDLE, _Bytes, POINTER(POINTER(Batch))),
    "parser_new_with": (_HANDLE, _Bytes, c_char_p, _LIMITS, _NEW),
    "parser_render_with": (_HANDLE, _Bytes, _Bytes, _LIMITS, _BUFFER),
    "parser_verify": (_HANDLE, _Bytes, c_int32, _Bytes),
    "parser_bind": (_HANDLE, POINTER(Binding), c_size_t, _NEW),
    "evaluator_new": (_HANDLE, _NEW),
    "list_new": (c_char_p, c_size_t, _LIMITS, _NEW, _BUFFER),
    "list_read": (_Bytes, c_char_p, _LIMITS, _NEW, _BUFFER),
    "list_write": (_HANDLE, _BUFFER),
}

# The result, then the parameters, of each function that cannot fail.
_INFALLIBLE: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "buffer_free": (None, _BUFFER),
    "error_message": (c_char_p, _HANDLE),
    "error_diagnostics": (View, _HANDLE),
    "error_reason": (c_int32, _HANDLE),
    "error_errno": (c_int32, _HANDLE),
    "error_result": (View, _HANDLE),
    "error_free": (None, _HANDLE),
    "cancel_request": (None, _HANDLE),
    "cancel_free": (None, _HANDLE),
    "host_free": (None, _HANDLE),
    "reader_conllu_line": (c_uint64, _HANDLE),
    "reader_free": (None, _HANDLE),
    "parser_backend": (c_char_p, _HANDLE),
    "parser_free": (None, _HANDLE),
    "evaluator_free": (None, _HANDLE),
    "list_size": (c_size_t, _HANDLE),
    "list_free": (None, _HANDLE),
}


def _load() -> ctypes.CDLL:
    if "t" in sys.abiflags:  # A free-threaded Python may find `_core`, and would crash in it.
        raise ImportError("intarsia does not serve free-threaded builds of Python; use a usual one")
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


class Buffer(View):
    """intarsia_buffer, which frees its bytes when the last reference goes."""

    _free = library.intarsia_buffer_free

    def __del__(self) -> None:
        self._free(self)


def raise_error(status: int, error: int | None, for_tree: bool = False) -> NoReturn:
    """Raises the exception for a status and the address of its intarsia_error.

    `for_tree` says that the call was to give a sentence's tree.
    """
    text = library.intarsia_error_message(error).decode(errors="replace").rstrip("\n")
    diagnostics = _errors.diagnostics_from(library.intarsia_error_diagnostics(error).copy())
    if status == _IO_ERROR:
        number = library.intarsia_error_errno(error)
        raise OSError(number, os.strerror(number))
    if status == _NO_PARSE:
        raise _errors.rejected(text, library.intarsia_error_result(error).copy())
    if status == _STOPPED:
        reason = _errors.Reason(library.intarsia_error_reason(error))
        kind = _errors.UndecidedError if for_tree else _errors.StoppedError
        raise _errors.stopped(reason, text, diagnostics, kind)
    if status == _UNSUPPORTED and for_tree:
        raise _errors.unranked(text)
    raise _errors.ERROR_OF_STATUS.get(status, _errors.Error)(text, diagnostics)


def call(function: Callable[..., int], *arguments: object) -> None:
    """Calls a function that returns a status, and raises its error."""
    error = c_void_p()
    try:
        if status := function(*arguments, error):
            raise_error(status, error.value)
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
