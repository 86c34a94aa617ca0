/* Python's strings as the library's views, and its buffers as Python's strings. */
#ifndef INTARSIA_PYTHON_BYTES_H
#define INTARSIA_PYTHON_BYTES_H

#include "stable_abi.h"
/* Python's header must come first. */
#include <stdbool.h>

#include <intarsia/intarsia.h>

/* A view of a str or a bytes object, which lasts as long as that does. */
static inline bool view_of(PyObject *object, intarsia_view *view) {
  Py_ssize_t length = 0;
  char *bytes = NULL;
  if (PyUnicode_Check(object)) {
    view->data = PyUnicode_AsUTF8AndSize(object, &length);
  } else {
    view->data = PyBytes_AsStringAndSize(object, &bytes, &length) < 0 ? NULL : bytes;
  }
  view->length = (size_t)length;
  return view->data != NULL;
}

static inline bool begins_character(char byte) { return (byte & 0xC0) != 0x80; }

/* Frees the buffer, and gives what `make` makes of its contents: a str or a bytes object. */
static inline PyObject *take(intarsia_buffer *buffer, PyObject *(*make)(const char *, Py_ssize_t)) {
  PyObject *object = make(buffer->data, (Py_ssize_t)buffer->length);
  intarsia_buffer_free(buffer);
  return object;
}

#endif /* INTARSIA_PYTHON_BYTES_H */
