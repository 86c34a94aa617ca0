/* intarsia._core: the calls that parse, which through ctypes would cost several times what a short
 * sentence does, and the owner of the library's objects. _core.pyi describes them. Each releases
 * the GIL while the library works. */
#include "bytes.h"
#include "json.h"
#include "node.h"
/* Python's header must come first. */
#include <stdbool.h>
#include <string.h>

/* A call that parses. Its arguments are the parser, what it asks for, the batch and the limits. */
typedef struct {
  const intarsia_parser *parser;
  intarsia_view options[2];
  intarsia_batch batch;
  intarsia_limits limits;
  intarsia_outcome *outcomes;
  size_t *ends;         /* of the drawings, for a call that draws */
  intarsia_view *views; /* the sentences and their ids, unless the batch is a reader's */
  PyObject *sentences;  /* the tuple of those, likewise */
  intarsia_error *error;
  PyThreadState *thread; /* while the GIL is released */
  bool for_tree;         /* as in `_native.raise_error` */
} Call;

static bool views_of(PyObject *tuple, size_t count, intarsia_view *views) {
  for (size_t i = 0; i < count; ++i) {
    PyObject *item = PyTuple_GetItem(tuple, (Py_ssize_t)i);
    if (item == NULL || !view_of(item, &views[i])) {
      return false;
    }
  }
  return true;
}

/* It takes only tuples and bytes, which no other thread can change while the library reads them. */
static bool lay_out_batch(Call *call, PyObject *batch) {
  const bool is_placed = PyTuple_Size(batch) > 2;
  PyObject *sentences = call->sentences = PyTuple_GetItem(batch, 0);
  PyObject *split = sentences == NULL ? NULL : PyTuple_GetItem(batch, 1);
  PyObject *ids = is_placed ? PyTuple_GetItem(batch, 2) : NULL;
  PyObject *lines = is_placed ? PyTuple_GetItem(batch, 3) : NULL;
  if (split == NULL || (is_placed && lines == NULL)) {
    return false;
  }
  call->batch.split = (intarsia_split)PyLong_AsLong(split);
  call->batch.lines = lines == NULL ? NULL : (const void *)PyBytes_AsString(lines);
  const size_t count = (size_t)PyTuple_Size(sentences);
  if (PyErr_Occurred()) {
    return false;
  }
  call->views = PyMem_New(intarsia_view, is_placed ? 2 * count : count);
  if (call->views == NULL) {
    return PyErr_NoMemory();
  }
  call->batch.size = sizeof(intarsia_batch);
  call->batch.count = count;
  call->batch.sentences = call->views;
  call->batch.ids = ids == NULL ? NULL : call->views + count;
  return views_of(sentences, count, call->views) &&
         (ids == NULL || views_of(ids, count, call->views + count));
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

/* Reads the arguments, among which `option_count` messages follow the parser. If they are sound it
 * releases the GIL, so the library's function and `succeeded` must come next. */
static bool begin(Call *call, PyObject *const *arguments, Py_ssize_t given, int option_count) {
  intarsia_view limits;
  if (given < option_count + 3 || !view_of(arguments[given - 1], &limits) ||
      limits.length != sizeof call->limits) {
    return PyErr_BadArgument();
  }
  memcpy(&call->limits, limits.data, sizeof call->limits);
  for (int i = 0; i < option_count; ++i) {
    if (!view_of(arguments[1 + i], &call->options[i])) {
      return false;
    }
  }
  call->parser = PyLong_AsVoidPtr(arguments[0]);
  PyObject *batch = arguments[given - 2];
  if (PyErr_Occurred() ||
      !(PyTuple_Check(batch) ? lay_out_batch(call, batch) : copy_readers_batch(call, batch))) {
    return false;
  }
  const bool draws = option_count == 2;
  call->outcomes = PyMem_New(intarsia_outcome, call->batch.count);
  call->ends = draws ? PyMem_New(size_t, call->batch.count) : NULL;
  if (call->outcomes == NULL || (draws && call->ends == NULL)) {
    return PyErr_NoMemory();
  }
  call->thread = PyEval_SaveThread();
  return true;
}

/* Takes the GIL back, and raises the library's error if the status tells of one. */
static bool succeeded(const Call *call, intarsia_status status) {
  PyEval_RestoreThread(call->thread);
  PyObject *native = status == INTARSIA_OK ? NULL : PyImport_ImportModule("intarsia._native");
  if (native != NULL) {
    Py_DecRef(PyObject_CallMethod(native, "raise_error", "ini", status, (Py_ssize_t)call->error,
                                  call->for_tree));
    Py_DecRef(native);
  }
  return status == INTARSIA_OK;
}

/* Ends the call and gives `answer`, which is NULL if it failed. */
static PyObject *finish(Call *call, PyObject *answer) {
  PyMem_Free(call->outcomes);
  PyMem_Free(call->ends);
  PyMem_Free(call->views);
  intarsia_error_free(call->error);
  return answer;
}

/* As `finish`, but pairs `value` with the outcomes: a byte for a verdict, then one for its reason.
 */
static PyObject *finish_with_outcomes(Call *call, PyObject *value) {
  const size_t count = call->batch.count;
  PyObject *outcomes =
      value == NULL ? NULL : PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(2 * count));
  char *byte = outcomes == NULL ? NULL : PyBytes_AsString(outcomes);
  for (size_t i = 0; byte != NULL && i < count; ++i) {
    *byte++ = (char)call->outcomes[i].verdict;
    *byte++ = (char)call->outcomes[i].reason;
  }
  /* Given a NULL, this drops the other reference and passes the exception on. */
  return finish(call, Py_BuildValue("NN", outcomes, value));
}

static PyObject *recognize(PyObject *Py_UNUSED(module), PyObject *const *arguments,
                           Py_ssize_t given) {
  Call call = {0};
  const bool done =
      begin(&call, arguments, given, 0) &&
      succeeded(&call, intarsia_parser_recognize(call.parser, &call.batch, &call.limits,
                                                 call.outcomes, &call.error));
  return finish_with_outcomes(&call, done ? Py_NewRef(Py_None) : NULL);
}

static PyObject *parse(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call = {0};
  intarsia_buffer results;
  const bool done =
      begin(&call, arguments, given, 1) &&
      succeeded(&call, intarsia_parser_parse(call.parser, &call.batch, call.options[0],
                                             &call.limits, &results, &call.error));
  return finish(&call, done ? take(&results, PyBytes_FromStringAndSize) : NULL);
}

static PyObject *print(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call = {0};
  intarsia_buffer text;
  const bool done =
      begin(&call, arguments, given, 2) &&
      succeeded(&call,
                intarsia_parser_print(call.parser, &call.batch, call.options[0], call.options[1],
                                      &call.limits, call.outcomes, call.ends, &text, &call.error));
  return finish_with_outcomes(&call, done ? take(&text, PyUnicode_FromStringAndSize) : NULL);
}

static PyObject *value(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call = {.for_tree = true};
  intarsia_buffer json;
  const bool done = begin(&call, arguments, given, 0) &&
                    succeeded(&call, intarsia_parser_value(call.parser, &call.batch, &call.limits,
                                                           &json, &call.error));
  return finish(&call, done ? take(&json, json_value) : NULL);
}

static PyObject *node_json(PyObject *Py_UNUSED(module), PyObject *const *arguments,
                           Py_ssize_t given) {
  intarsia_view text;
  const intarsia_node *node =
      given == 2 || PyErr_BadArgument() ? node_in_text(arguments[1], &text) : NULL;
  const intarsia_evaluator *evaluator = node == NULL ? NULL : PyLong_AsVoidPtr(arguments[0]);
  if (node == NULL || PyErr_Occurred()) {
    return NULL;
  }
  Call call = {.thread = PyEval_SaveThread(), .for_tree = true};
  intarsia_buffer json;
  const bool done =
      succeeded(&call, intarsia_evaluator_value(evaluator, node, text, NULL, &json, &call.error));
  return finish(&call, done ? take(&json, PyUnicode_FromStringAndSize) : NULL);
}

static PyObject *read_json(PyObject *Py_UNUSED(module), PyObject *text) {
  intarsia_view json;
  return view_of(text, &json) ? json_values(json.data, (Py_ssize_t)json.length) : NULL;
}

static PyObject *entries(PyObject *Py_UNUSED(module), PyObject *rows) {
  const Py_ssize_t count = PyTuple_Size(rows);
  const Py_ssize_t size = sizeof(intarsia_entry);
  PyObject *array = count < 0 ? NULL : PyBytes_FromStringAndSize(NULL, count * size);
  for (Py_ssize_t i = 0; array != NULL && i < count; ++i) {
    intarsia_entry entry;
    PyObject *text = NULL;
    PyObject *json = NULL;
    if (PyArg_ParseTuple(PyTuple_GetItem(rows, i), "UUd", &text, &json, &entry.weight) &&
        view_of(text, &entry.text) && view_of(json, &entry.value)) {
      memcpy(PyBytes_AsString(array) + i * size, &entry, sizeof entry);
    } else {
      drop(&array);
    }
  }
  return array;
}

/* NULL if the batch is a reader's. */
static PyObject *sentence_at(const Call *call, size_t index) {
  return call->sentences == NULL ? NULL : PyTuple_GetItem(call->sentences, (Py_ssize_t)index);
}

static PyObject *roots_of(Call *call, const intarsia_trees *trees, Origin origin) {
  PyObject *roots = PyList_New(0);
  for (size_t i = 0; roots != NULL && i < call->batch.count; ++i) {
    const intarsia_tree *tree = intarsia_trees_at(trees, i);
    call->outcomes[i] = tree->outcome;
    append(&roots, tree->node_count == 0 ? Py_NewRef(Py_None)
                                         : node_root(origin, tree, sentence_at(call, i)));
  }
  return roots;
}

static Origin origin_in(PyObject *const *arguments) {
  return (Origin){.type = arguments[1], .names = arguments[2], .evaluator = arguments[3]};
}

static intarsia_choice choice_of(PyObject *best) {
  return Py_IsTrue(best) ? INTARSIA_BEST_TREE : INTARSIA_ANY_TREE;
}

static PyObject *trees(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call = {0};
  intarsia_trees *found = NULL;
  const bool done =
      (given == 7 || PyErr_BadArgument()) && begin(&call, arguments, given, 0) &&
      succeeded(&call, intarsia_parser_trees(call.parser, &call.batch, choice_of(arguments[4]),
                                             &call.limits, &found, &call.error));
  PyObject *roots = done ? roots_of(&call, found, origin_in(arguments)) : NULL;
  intarsia_trees_free(found);
  return finish_with_outcomes(&call, roots);
}

static PyObject *tree(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  Call call = {.for_tree = true};
  intarsia_trees *found = NULL;
  const bool done =
      (given == 7 || PyErr_BadArgument()) && begin(&call, arguments, given, 0) &&
      succeeded(&call, intarsia_parser_tree(call.parser, &call.batch, choice_of(arguments[4]),
                                            &call.limits, &found, &call.error));
  PyObject *root =
      done ? node_root(origin_in(arguments), intarsia_trees_at(found, 0), sentence_at(&call, 0))
           : NULL;
  intarsia_trees_free(found);
  return finish(&call, root);
}

/* Matches come in the order of their begins, so one pass counts the characters before them all. */
static PyObject *matches_in(const intarsia_matches *matches, size_t sentence, Origin origin,
                            PyObject *make, PyObject *given) {
  const intarsia_findings *findings = intarsia_matches_in(matches, sentence);
  if (findings->match_count == 0) {
    return PyList_New(0);
  }
  PyObject *source = node_source(findings->text, given);
  PyObject *list = source == NULL ? NULL : PyList_New(0);
  size_t offset = 0;
  Py_ssize_t start = 0;
  for (size_t i = 0; list != NULL && i < findings->match_count; ++i) {
    const intarsia_match *match = intarsia_matches_at(matches, sentence, i);
    for (; offset < match->nodes->begin; ++offset) {
      start += begins_character(findings->text.data[offset]);
    }
    PyObject *root = node_root_of_match(origin, match, findings->text, source, start);
    append(&list, root == NULL ? NULL
                               : PyObject_CallFunctionObjArgs(make, node_name(root, match->name),
                                                              root, NULL));
    Py_DecRef(root);
  }
  Py_DecRef(source);
  return list;
}

static PyObject *stops_in(const intarsia_matches *matches, size_t count) {
  PyObject *stops = PyList_New(0);
  for (size_t i = 0; stops != NULL && i < count; ++i) {
    const intarsia_findings *findings = intarsia_matches_in(matches, i);
    if (findings->reason != INTARSIA_REASON_NONE) {
      append(&stops, Py_BuildValue("nin", (Py_ssize_t)i, (int)findings->reason,
                                   (Py_ssize_t)findings->stopped_at));
    }
  }
  return stops;
}

static PyObject *find(PyObject *Py_UNUSED(module), PyObject *const *arguments, Py_ssize_t given) {
  intarsia_find_options options = {.size = sizeof options};
  if (!(given == 9 || PyErr_BadArgument())) {
    return NULL;
  }
  options.all = Py_IsTrue(arguments[5]);
  options.max_span = (uint32_t)PyLong_AsUnsignedLong(arguments[6]);
  Call call = {0};
  intarsia_matches *matches = NULL;
  const bool done = !PyErr_Occurred() && begin(&call, arguments, given, 0) &&
                    succeeded(&call, intarsia_parser_find(call.parser, &call.batch, &options,
                                                          &call.limits, &matches, &call.error));
  PyObject *lists = done ? PyList_New(0) : NULL;
  for (size_t i = 0; lists != NULL && i < call.batch.count; ++i) {
    append(&lists,
           matches_in(matches, i, origin_in(arguments), arguments[4], sentence_at(&call, i)));
  }
  PyObject *stops = lists == NULL ? NULL : stops_in(matches, call.batch.count);
  intarsia_matches_free(matches);
  return finish(&call, Py_BuildValue("NN", lists, stops));
}

static PyObject *result_trees(PyObject *Py_UNUSED(module), PyObject *const *arguments,
                              Py_ssize_t given) {
  intarsia_view result;
  if (!(given == 3 || PyErr_BadArgument()) || !view_of(arguments[2], &result)) {
    return NULL;
  }
  Call call = {.thread = PyEval_SaveThread(), .for_tree = true};
  intarsia_trees *found = NULL;
  const bool done = succeeded(&call, intarsia_result_trees(result, &found, &call.error));
  PyObject *roots = done ? PyList_New(0) : NULL;
  const intarsia_tree *entry = NULL;
  for (size_t i = 0; roots != NULL && (entry = intarsia_trees_at(found, i)) != NULL; ++i) {
    PyObject *names = node_names((NameSource){.trees = found, .index = i});
    const Origin origin = {.type = arguments[0], .names = names, .evaluator = arguments[1]};
    append(&roots, names == NULL ? NULL : node_root(origin, entry, NULL));
    Py_DecRef(names);
  }
  intarsia_trees_free(found);
  return finish(&call, roots);
}

static PyObject *names(PyObject *Py_UNUSED(module), PyObject *address) {
  const intarsia_parser *parser = PyLong_AsVoidPtr(address);
  return PyErr_Occurred() ? NULL : node_names((NameSource){.parser = parser});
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
  void *object = given == 2 || PyErr_BadArgument() ? PyLong_AsVoidPtr(arguments[0]) : NULL;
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
    FAST_FUNCTION(tree),
    FAST_FUNCTION(trees),
    FAST_FUNCTION(find),
    FAST_FUNCTION(result_trees),
    FAST_FUNCTION(own),
    FAST_FUNCTION(value),
    FAST_FUNCTION(node_json),
    {"names", names, METH_O, NULL},
    {"read_json", read_json, METH_O, NULL},
    {"entries", entries, METH_O, NULL},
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
