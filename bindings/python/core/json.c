/* A value may nest to any depth, and Python's own reader recurses. This one puts each list or dict
 * in its parent as it opens, and keeps those that are open in a list.
 *
 * The text is the library's, so commas and colons say nothing that the order of the items does not.
 */
#include "json.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { kDecimal = 10, kDigitsOfLongLong = 18 };

/* Each of these reads the item at `*at`, and moves past it. */

static PyObject *read_string(const char **at) {
  const char *const quote = *at;
  const char *end = quote + 1;
  bool has_escape = false;
  for (; *end != '"' && *end != '\0'; ++end) {
    if (*end == '\\' && end[1] != '\0') {
      has_escape = true;
      ++end;
    }
  }
  *at = end + (*end == '"');
  if (!has_escape) {
    return PyUnicode_FromStringAndSize(quote + 1, end - quote - 1);
  }
  PyObject *json = PyImport_ImportModule("json");
  PyObject *quoted = json == NULL ? NULL : PyUnicode_FromStringAndSize(quote, *at - quote);
  PyObject *string = quoted == NULL ? NULL : PyObject_CallMethod(json, "loads", "O", quoted);
  Py_DecRef(quoted);
  Py_DecRef(json);
  return string;
}

static PyObject *read_number(const char **at) {
  const char *const first = *at;
  const size_t length = strspn(first, "-+.eE0123456789");
  const bool is_whole = length > 0 && strspn(first, "-0123456789") == length;
  *at += length;
  if (is_whole && length <= kDigitsOfLongLong) {
    return PyLong_FromLongLong(strtoll(first, NULL, kDecimal));
  }
  PyObject *digits = PyUnicode_FromStringAndSize(first, (Py_ssize_t)length);
  PyObject *number = NULL;
  if (digits != NULL) {
    number = is_whole ? PyNumber_Long(digits) : PyFloat_FromString(digits);
  }
  Py_DecRef(digits);
  return number;
}

static PyObject *read_word(const char **at, PyObject *meaning) {
  *at += strspn(*at, "aeflnrstu");
  return Py_NewRef(meaning);
}

/* A list or a dict comes empty. */
static PyObject *read_item(const char **at) {
  switch (**at) {
    case '[':
      ++*at;
      return PyList_New(0);
    case '{':
      ++*at;
      return PyDict_New();
    case '"':
      return read_string(at);
    case 'n':
      return read_word(at, Py_None);
    case 't':
      return read_word(at, Py_True);
    case 'f':
      return read_word(at, Py_False);
    default:
      return read_number(at);
  }
}

/* In a dict, every other item is a key, which waits in `*key` for its value. */
static bool add_item(PyObject *parent, PyObject **key, PyObject *item) {
  if (PyList_CheckExact(parent)) {
    return PyList_Append(parent, item) == 0;
  }
  if (*key == NULL) {
    *key = Py_NewRef(item);
    return true;
  }
  const int status = PyDict_SetItem(parent, *key, item);
  drop(key);
  return status == 0;
}

PyObject *json_values(const char *text, Py_ssize_t length) {
  PyObject *values = PyList_New(0);
  PyObject *above = PyList_New(0); /* the containers around `parent` */
  PyObject *parent = values;
  PyObject *key = NULL;
  bool is_sound = values != NULL && above != NULL;
  for (const char *at = text; is_sound && at < text + length;) {
    if (*at == ',' || *at == ':' || *at == ' ' || *at == '\n') {
      ++at;
    } else if (*at == ']' || *at == '}') {
      const Py_ssize_t last = PyList_Size(above) - 1;
      parent = PyList_GetItem(above, last);
      is_sound = parent != NULL && PyList_SetSlice(above, last, last + 1, NULL) == 0;
      ++at;
    } else {
      const bool opens = *at == '[' || *at == '{';
      PyObject *item = read_item(&at);
      is_sound = item != NULL && add_item(parent, &key, item) &&
                 (!opens || PyList_Append(above, parent) == 0);
      parent = opens ? item : parent;
      Py_DecRef(item);
    }
  }
  Py_DecRef(key);
  Py_DecRef(above);
  if (!is_sound) {
    drop(&values);
  }
  return values;
}

PyObject *json_value(const char *text, Py_ssize_t length) {
  PyObject *values = json_values(text, length);
  PyObject *value = values == NULL ? NULL : Py_XNewRef(PyList_GetItem(values, 0));
  Py_DecRef(values);
  return value;
}
