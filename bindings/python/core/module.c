/* intarsia._core: the calls that take a batch of sentences, which through ctypes would cost several
 * times what parsing a short sentence does, and the owner of the library's objects. _core.pyi
 * describes them. Each releases the GIL while the library works. */
#include "node.h"
/* Python's header must come first. */
#include <stdbool.h>
#include <string.h>

/* The three arguments that every function begins with, and room for the outcomes. */
typedef struct {
  const intarsia_parser *parser;
  intarsia_batch batch;
  intarsia_limits limits;
  intarsia_outcome *outcomes;
  void *arrays; /* what `batch` points to, unless it is a reader's */
  intarsia_error *error;
} Call;

/* A view of a str or a bytes object, which lasts as long as that does. */
static bool view_of(PyObject *object, intarsia_view *view) {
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

static bool views_of(PyObject *tuple, size_t count, intarsia_view *views) {
  for (size_t i = 0; i < count; ++i) {
    PyObject *item = PyTuple_GetItem(tuple, (Py_ssize_t)i);
    if (item == NULL || !view_of(item, &views[i])) {
      return false;
    }
  }
  return true;
}

static bool numbers_of(PyObject *tuple, size_t count, uint64_t *numbers) {
  for (size_t i = 0; i < count && !PyErr_Occurred(); ++i) {
    PyObject *item = PyTuple_GetItem(tuple, (Py_ssize_t)i);
    numbers[i] = item == NULL ? 0 : PyLong_AsUnsignedLongLong(item);
  }
  return !PyErr_Occurred();
}

/* It takes only tuples, which no other thread can change while the library reads from them. */
static bool lay_out_batch(Call *call, PyObject *batch) {
  PyObject *sentences = NULL;
  PyObject *ids = NULL;
  PyObject *lines = NULL;
  if (!PyArg_ParseTuple(batch, "O!i|O!O!", &PyTuple_Type, &sentences, &call->batch.split,
                        &PyTuple_Type, &ids, &PyTuple_Type, &lines)) {
    return false;
  }
  const size_t count = (size_t)PyTuple_Size(sentences);
  call->arrays = PyMem_Malloc(count * (2 * sizeof(intarsia_view) + sizeof(uint64_t)));
  if (call->arrays == NULL) {
    PyErr_NoMemory();
    return false;
  }
  intarsia_view *views = call->arrays;
  uint64_t *numbers = (void *)(views + 2 * count);
  call->batch.size = sizeof(intarsia_batch);
  call->batch.count = count;
  call->batch.sentences = views;
  call->batch.ids = ids == NULL ? NULL : views + count;
  call->batch.lines = lines == NULL ? NULL : numbers;
  return views_of(sentences, count, views) &&
         (ids == NULL || views_of(ids, count, views + count)) &&
         (lines == NULL || numbers_of(lines, count, numbers));
}

static bool copy_readers_batch(Call *call, PyObject *batch) {
  const Py_ssize_t address = PyNumber_AsSsize_t(batch, NULL);
  if (address == -1 && PyErr_Occurred()) {
    return false;
  }
  // NOLINTNEXTLINE(performance-no-int-to-ptr): ctypes hands pointers over as integers.
  call->batch = *(const intarsia_batch *)address;
  return true;
}

static bool begin(Call *call, PyObject *const *arguments, Py_ssize_t given, Py_ssize_t wanted) {
  intarsia_view limits;
  *call = (Call){0};
  if (given != wanted || !view_of(arguments[2], &limits) || limits.length != sizeof call->limits) {
    return PyErr_BadArgument();
  }
  memcpy(&call->limits, limits.data, sizeof call->limits);
  call->parser = PyLong_AsVoidPtr(arguments[0]);
  PyObject *batch = arguments[1];
  if (PyErr_Occurred() ||
      !(PyTuple_Check(batch) ? lay_out_batch(call, batch) : copy_readers_batch(call, batch))) {
    return false;
  }
  call->outcomes = PyMem_New(intarsia_outcome, call->batch.count);
  return call->outcomes != NULL || PyErr_NoMemory();
}

/* Raises the library's error, if the status tells of one. */
static bool succeeded(const Call *call, intarsia_status status) {
  if (status == INTARSIA_OK) {
    return true;
  }
  PyObject *native = PyImport_ImportModule("intarsia._native");
  if (native != NULL) {
    Py_DecRef(PyObject_CallMethod(native, "raise_error", "in", status, (Py_ssize_t)call->error));
    Py_DecRef(native);
  }
  return false;
}

/* Ends the call, and takes over `value`, which is NULL if it failed. Gives the verdicts and the
 * reasons, a byte for each, and the value. */
static PyObject *finish(Call *call, PyObject *value) {
  const Py_ssize_t count = (Py_ssize_t)call->batch.count;
  PyObject *verdicts = value == NULL ? NULL : PyBytes_FromStringAndSize(NULL, count);
  PyObject *reasons = verdicts == NULL ? NULL : PyBytes_FromStringAndSize(NULL, count);
  PyObject *answer = NULL;
  if (reasons != NULL) {
    char *verdict = PyBytes_AsString(verdicts);
    char *reason = PyBytes_AsString(reasons);
    for (Py_ssize_t i = 0; i < count; ++i) {
      verdict[i] = (char)call->outcomes[i].verdict;
      reason[i] = (char)call->outcomes[i].reason;
    }
    answer = PyTuple_Pack(3, verdicts, reasons, value);
  }
  Py_DecRef(verdicts);
  Py_DecRef(reasons);
  Py_DecRef(value);
  PyMem_Free(call->outcomes);
  PyMem_Free(call->arrays);
  intarsia_error_free(call->error);
  return answer;
}

static PyObject *take_bytes(intarsia_buffer *buffer) {
  PyObject *bytes = PyBytes_FromStringAndSize(buffer->data, (Py_ssize_t)buffer->length);
  intarsia_buffer_free(buffer);
  return bytes;
}

static PyObject *recognize(PyObject *Py_UNUSED(module), PyObject *const *arguments,
                           Py_ssize_t given) {
  Call call;
  if (!begin(&call, arguments, given, 3)) {
    return finish(&call, NULL);
  }
  PyThreadState *thread = PyEval_SaveThread();
  const intarsia_status status =
      intarsia_parser_recognize(call.parser, &call.batch, &call.limits, call.outcomes, &call.error);
  PyEval_RestoreThread(thread);
  return finish(&call, succeeded(&call, status) ? Py_NewRef(Py_None) : NULL);
}

static PyObject *parse(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call;
  intarsia_view options;
  if (!begin(&call, arguments, given, 4) || !view_of(arguments[3], &options)) {
    return finish(&call, NULL);
  }
  intarsia_buffer results;
  PyThreadState *thread = PyEval_SaveThread();
  const intarsia_status status =
      intarsia_parser_parse(call.parser, &call.batch, options, &call.limits, &results, &call.error);
  PyEval_RestoreThread(thread);
  PyObject *message = succeeded(&call, status) ? take_bytes(&results) : NULL;
  finish(&call, NULL); /* The outcomes are in the message. */
  return message;
}

static PyObject *print(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call;
  intarsia_view parse_options;
  intarsia_view render_options;
  if (!begin(&call, arguments, given, 5) || !view_of(arguments[3], &parse_options) ||
      !view_of(arguments[4], &render_options) || (call.batch.count != 1 && !PyErr_BadArgument())) {
    return finish(&call, NULL);
  }
  intarsia_buffer text;
  size_t end = 0;
  PyThreadState *thread = PyEval_SaveThread();
  const intarsia_status status =
      intarsia_parser_print(call.parser, &call.batch, parse_options, render_options, &call.limits,
                            call.outcomes, &end, &text, &call.error);
  PyEval_RestoreThread(thread);
  return finish(&call, succeeded(&call, status) ? take_bytes(&text) : NULL);
}

static PyObject *roots_of(Call *call, const intarsia_trees *trees, PyTypeObject *type,
                          PyObject *names) {
  PyObject *roots = PyList_New((Py_ssize_t)call->batch.count);
  for (size_t i = 0; roots != NULL && i < call->batch.count; ++i) {
    const intarsia_tree *tree = intarsia_trees_at(trees, i);
    call->outcomes[i] = tree->outcome;
    PyObject *root = tree->node_count == 0 ? Py_NewRef(Py_None) : node_root(type, names, tree);
    if (root == NULL || PyList_SetItem(roots, (Py_ssize_t)i, root) < 0) {
      drop(&roots);
    }
  }
  return roots;
}

static PyObject *trees(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call;
  if (!begin(&call, arguments, given, 6)) {
    return finish(&call, NULL);
  }
  const intarsia_choice choice = Py_IsTrue(arguments[3]) ? INTARSIA_BEST_TREE : INTARSIA_ANY_TREE;
  intarsia_trees *found = NULL;
  PyThreadState *thread = PyEval_SaveThread();
  const intarsia_status status =
      intarsia_parser_trees(call.parser, &call.batch, choice, &call.limits, &found, &call.error);
  PyEval_RestoreThread(thread);
  PyTypeObject *type = (PyTypeObject *)arguments[4];
  PyObject *roots = succeeded(&call, status) ? roots_of(&call, found, type, arguments[5]) : NULL;
  intarsia_trees_free(found);
  return finish(&call, roots);
}

static PyObject *names(PyObject *Py_UNUSED(module), PyObject *address) {
  const intarsia_parser *parser = PyLong_AsVoidPtr(address);
  return PyErr_Occurred() ? NULL : node_names(parser);
}

/* A capsule's context is the library's function that frees its pointer. */
static void free_owned(PyObject *capsule) {
  void (*const free_object)(void *) = (void (*)(void *))PyCapsule_GetContext(capsule);
  void *object = PyCapsule_GetPointer(capsule, NULL);
  PyThreadState *thread = PyEval_SaveThread();
  free_object(object);
  PyEval_RestoreThread(thread);
}

static PyObject *own(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  if (given != 2) {
    PyErr_BadArgument();
    return NULL;
  }
  void *object = PyLong_AsVoidPtr(arguments[0]);
  void *free_object = PyErr_Occurred() ? NULL : PyLong_AsVoidPtr(arguments[1]);
  PyObject *capsule = PyErr_Occurred() ? NULL : PyCapsule_New(object, NULL, free_owned);
  if (capsule != NULL) {
    PyCapsule_SetContext(capsule, free_object);
  }
  return capsule;
}

static int add_types(PyObject *module) {
  PyObject *type = PyType_FromSpec(&node_spec);
  const int status = PyModule_AddObjectRef(module, "Node", type);
  Py_DecRef(type);
  return status;
}

#define FAST_FUNCTION(name) {#name, (PyCFunction)(void (*)(void))(name), METH_FASTCALL, NULL}

static PyMethodDef functions[] = {
    FAST_FUNCTION(recognize),
    FAST_FUNCTION(parse),
    FAST_FUNCTION(print),
    FAST_FUNCTION(trees),
    FAST_FUNCTION(own),
    {"names", names, METH_O, NULL},
    {NULL},
};

static PyModuleDef_Slot steps[] = {{Py_mod_exec, add_types}, {0}};

static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT,
    .m_name = "intarsia._core",
    .m_methods = functions,
    .m_slots = steps,
};

PyMODINIT_FUNC PyInit__core(void) { return PyModuleDef_Init(&definition); }
