"""Ownership of the library's objects."""

from __future__ import annotations

from collections.abc import Callable
from ctypes import c_void_p, cast
from typing import Any, NoReturn

from intarsia import _core
from intarsia._native import call


class Handle(int):
    """The address of one of the library's objects, which is freed when the last reference goes.

    A call holds a reference to each of its arguments, so nothing is freed while it is in use. That
    takes no lock, and so leaves none held in a forked child.
    """

    _owner: object

    def __new__(cls, new: Callable[..., int], free: Any, *arguments: object) -> Handle:
        address = c_void_p()
        call(new, *arguments, address)
        handle = super().__new__(cls, address.value or 0)
        # A `__del__` would free too early: the collector runs those of a cycle in any order, and a
        # later one may still use the object.
        handle._owner = _core.own(handle, cast(free, c_void_p).value or 0)
        return handle

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Host cannot be copied or pickled; its parsers can")
