"""Ownership of the library's objects."""

from __future__ import annotations

from collections.abc import Callable
from ctypes import c_void_p, cast
from typing import Any, NoReturn

from intarsia import _core
from intarsia._native import call


class Handle:
    """Owns one of the library's objects, and frees it when the last reference goes.

    A call holds a reference to each of its arguments, so nothing is freed while it is in use. That
    takes no lock, and so leaves none held in a forked child.
    """

    def __init__(self, new: Callable[..., int], free: Any, *arguments: object) -> None:
        self._as_parameter_ = c_void_p()
        call(new, *arguments, self._as_parameter_)
        self.address = self._as_parameter_.value or 0
        # A `__del__` would free too early: the collector runs those of a cycle in any order, and a
        # later one may still use the object.
        self._owner = _core.own(self.address, cast(free, c_void_p).value or 0)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Host cannot be copied or pickled; its parsers can")
