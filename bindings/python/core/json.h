/* The library's JSON as Python's values. */
#ifndef INTARSIA_PYTHON_JSON_H
#define INTARSIA_PYTHON_JSON_H

#include "stable_abi.h"

/* A list of the values in a text, which the library wrote and a NUL ends. */
PyObject *json_values(const char *text, Py_ssize_t length);

/* The same for a text of one value, which it gives itself. */
PyObject *json_value(const char *text, Py_ssize_t length);

#endif /* INTARSIA_PYTHON_JSON_H */
