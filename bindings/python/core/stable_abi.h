/* Python's header, cut down to what means the same in every version.
 *
 * One build serves Python 3.10 and all later versions, whichever it was built under. Py_LIMITED_API
 * keeps it to the symbols that they all have, but some macros still follow the version of the
 * headers. `tasks.sh versions-test` requires that the oldest and the newest give the same code. */
#ifndef INTARSIA_PYTHON_STABLE_ABI_H
#define INTARSIA_PYTHON_STABLE_ABI_H

#ifndef Py_LIMITED_API
#define Py_LIMITED_API 0x030A0000
#endif

/* PY_SSIZE_T_CLEAN stays undefined, so that a format with `#` fails at once under Python 3.10. The
 * headers of 3.13 ignore it, and would build a module whose `#` fails on every earlier version. */
#include <Python.h>

#ifdef Py_GIL_DISABLED
#error "Intarsia does not serve free-threaded builds of Python"
#endif

/* Only the running interpreter knows which objects are immortal: from 3.12 on, the headers take it
 * that None is. So its own functions count the references. They are Py_NewRef, and Py_XNewRef and
 * Py_DecRef, which also take NULL. */
#undef Py_NewRef
#undef Py_XNewRef
#undef Py_INCREF
#undef Py_XINCREF
#undef Py_DECREF
#undef Py_XDECREF
#undef Py_CLEAR
#undef Py_RETURN_NONE
#undef Py_RETURN_TRUE
#undef Py_RETURN_FALSE
#undef Py_RETURN_NOTIMPLEMENTED
#undef Py_RETURN_RICHCOMPARE
#pragma GCC poison Py_INCREF Py_XINCREF Py_DECREF Py_XDECREF Py_CLEAR Py_RETURN_NONE Py_RETURN_TRUE
#pragma GCC poison Py_RETURN_FALSE Py_RETURN_NOTIMPLEMENTED Py_RETURN_RICHCOMPARE

/* Drops a reference, and leaves NULL in its place. */
static inline void drop(PyObject **reference) {
  Py_DecRef(*reference);
  *reference = NULL;
}

/* Appends an item, whose reference it takes over. Drops the list if that fails or the item is NULL.
 */
static inline void append(PyObject **list, PyObject *item) {
  if (item == NULL || PyList_Append(*list, item) < 0) {
    drop(list);
  }
  Py_DecRef(item);
}

#endif /* INTARSIA_PYTHON_STABLE_ABI_H */
