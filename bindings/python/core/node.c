/* A Node is an index into arrays that all the nodes of its tree share, and is made only when it is
 * asked for. No node refers to another, so depth costs no stack, even in freeing one, and no cycle
 * can form.
 *
 * The nodes are as the library gave them, so they are sound and their offsets count bytes. Each
 * name is None or an interned str, so names are compared by address. */
#include "node.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "bytes.h"

typedef struct {
  PyObject base;
  PyObject *names;  /* list, which never changes */
  PyObject *array;  /* bytes that hold the intarsia_nodes, and then `indexes` */
  PyObject *source; /* str */
  const intarsia_node *at;
  const uint32_t *indexes; /* for each byte offset, the index in `source`; NULL if that is ASCII */
  double log_weight;       /* NaN if it is unknown */
} Node;

/* The node `at` of the tree that `tree` belongs to. */
static PyObject *node_at(PyTypeObject *type, const Node *tree, const intarsia_node *at) {
  Node *node = (Node *)PyType_GenericAlloc(type, 0);
  if (node != NULL) {
    node->names = Py_NewRef(tree->names);
    node->array = Py_NewRef(tree->array);
    node->source = Py_NewRef(tree->source);
    node->at = at;
    node->indexes = tree->indexes;
    node->log_weight = tree->log_weight;
  }
  return (PyObject *)node;
}

static PyObject *relative(const Node *self, const intarsia_node *at) {
  return node_at(Py_TYPE((PyObject *)self), self, at);
}

static void node_dealloc(Node *self) {
  PyTypeObject *type = Py_TYPE((PyObject *)self);
  Py_DecRef(self->names);
  Py_DecRef(self->array);
  Py_DecRef(self->source);
  (PyType_IS_GC(type) ? PyObject_GC_Del : PyObject_Free)(self);
  Py_DecRef((PyObject *)type);
}

/* ---- Making a tree -------------------------------------------------------------------------- */

/* Stores, for each offset into UTF-8 text and for its end, how many characters come before. */
static const uint32_t *count_characters(intarsia_view text, uint32_t *before) {
  before[0] = 0;
  for (size_t i = 0; i < text.length; ++i) {
    before[i + 1] = before[i] + ((text.data[i] & 0xC0) != 0x80);
  }
  return before;
}

PyObject *node_root(PyObject *type, PyObject *names, const intarsia_tree *tree) {
  Node parts = {.names = names, .log_weight = tree->log_weight};
  parts.source = PyUnicode_DecodeUTF8(tree->text.data, (Py_ssize_t)tree->text.length, NULL);
  if (parts.source == NULL) {
    return NULL;
  }
  const bool is_ascii = (size_t)PyUnicode_GetLength(parts.source) == tree->text.length;
  const size_t nodes_size = tree->node_count * sizeof(intarsia_node);
  const size_t indexes_size = is_ascii ? 0 : (tree->text.length + 1) * sizeof(uint32_t);
  PyObject *root = NULL;
  parts.array = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(nodes_size + indexes_size));
  if (parts.array != NULL) {
    intarsia_node *nodes = memcpy(PyBytes_AsString(parts.array), tree->nodes, nodes_size);
    parts.indexes =
        is_ascii ? NULL : count_characters(tree->text, (void *)(nodes + tree->node_count));
    root = node_at((PyTypeObject *)type, &parts, nodes);
    Py_DecRef(parts.array);
  }
  Py_DecRef(parts.source);
  return root;
}

/* Takes over a reference to a str, or NULL, and gives the name that it spells. */
static PyObject *as_name(PyObject *text) {
  if (text != NULL && PyUnicode_GetLength(text) == 0) {
    Py_DecRef(text);
    return Py_NewRef(Py_None);
  }
  if (text != NULL) {
    PyUnicode_InternInPlace(&text);
  }
  return text;
}

static intarsia_view name_in(NameSource source, uint32_t number) {
  return source.parser != NULL ? intarsia_parser_node_name(source.parser, number)
                               : intarsia_trees_node_name(source.trees, source.index, number);
}

PyObject *node_names(NameSource source) {
  PyObject *names = PyList_New(0);
  intarsia_view name;
  for (uint32_t i = 0; names != NULL && (name = name_in(source, i)).data != NULL; ++i) {
    append(&names, as_name(PyUnicode_FromStringAndSize(name.data, (Py_ssize_t)name.length)));
  }
  return names;
}

/* ---- Reading a node ------------------------------------------------------------------------- */

static uint32_t index_at(const Node *self, uint32_t offset) {
  return self->indexes == NULL ? offset : self->indexes[offset];
}

static PyObject *get_name(Node *self, void *Py_UNUSED(closure)) {
  return Py_XNewRef(PyList_GetItem(self->names, self->at->name));
}

static PyObject *get_rule(Node *self, void *Py_UNUSED(closure)) {
  return self->at->rule < 0 ? Py_NewRef(Py_None) : PyLong_FromLong(self->at->rule);
}

static PyObject *get_span(Node *self, void *Py_UNUSED(closure)) {
  return Py_BuildValue("II", index_at(self, self->at->begin), index_at(self, self->at->end));
}

static PyObject *get_byte_span(Node *self, void *Py_UNUSED(closure)) {
  return Py_BuildValue("II", self->at->begin, self->at->end);
}

static PyObject *get_text(Node *self, void *Py_UNUSED(closure)) {
  return PyUnicode_Substring(self->source, index_at(self, self->at->begin),
                             index_at(self, self->at->end));
}

static PyObject *get_source(Node *self, void *Py_UNUSED(closure)) {
  return Py_NewRef(self->source);
}

static PyObject *get_size(Node *self, void *Py_UNUSED(closure)) {
  return PyLong_FromUnsignedLong(self->at->size);
}

static PyObject *get_log_weight(Node *self, void *Py_UNUSED(closure)) {
  return isnan(self->log_weight) ? Py_NewRef(Py_None) : PyFloat_FromDouble(self->log_weight);
}

static PyObject *get_children(Node *self, void *Py_UNUSED(closure)) {
  const intarsia_node *end = self->at + self->at->size;
  Py_ssize_t count = 0;
  for (const intarsia_node *child = self->at + 1; child < end; child += child->size) {
    ++count;
  }
  PyObject *children = PyTuple_New(count);
  const intarsia_node *child = self->at + 1;
  for (Py_ssize_t i = 0; children != NULL && i < count; ++i, child += child->size) {
    PyObject *node = relative(self, child);
    if (node == NULL || PyTuple_SetItem(children, i, node) < 0) {
      drop(&children);
    }
  }
  return children;
}

static PyObject *node_descendant(Node *self, PyObject *argument) {
  const size_t index = PyLong_AsSize_t(argument);
  if (index >= self->at->size) {
    return PyErr_Occurred() ? NULL : PyErr_Format(PyExc_IndexError, "there is no node %zu", index);
  }
  return relative(self, self->at + index);
}

static PyObject *node_write(Node *self, PyObject *argument) {
  intarsia_view text;
  intarsia_view names;
  intarsia_buffer brackets;
  if (!view_of(self->source, &text) || !view_of(argument, &names)) {
    return NULL;
  }
  if (intarsia_node_write(self->at, text, names, &brackets, NULL) != INTARSIA_OK) {
    return PyErr_NoMemory();
  }
  return take(&brackets, PyUnicode_FromStringAndSize);
}

/* ---- Finding nodes by name ------------------------------------------------------------------ */

/* The interned NFC form of a name. */
static PyObject *wanted_name(PyObject *name) {
  if (!PyUnicode_Check(name)) {
    return PyErr_Format(PyExc_TypeError, "a node's name is a str, not %R", name);
  }
  intarsia_view text;
  if (!view_of(name, &text)) {
    return NULL;
  }
  if (text.length == (size_t)PyUnicode_GetLength(name)) {
    return as_name(PyUnicode_FromObject(name));
  }
  intarsia_buffer normal;
  if (intarsia_text_normalize(text, &normal, NULL) != INTARSIA_OK) {
    return PyErr_NoMemory();
  }
  return as_name(take(&normal, PyUnicode_FromStringAndSize));
}

/* The first node of the subtree, from `at` on, that has the name; or NULL. */
static const intarsia_node *next_named(const Node *self, const intarsia_node *at, PyObject *name) {
  for (const intarsia_node *end = self->at + self->at->size; at < end; ++at) {
    if (PyList_GetItem(self->names, at->name) == name) {
      return at;
    }
  }
  return NULL;
}

static PyObject *node_find(Node *self, PyObject *argument) {
  PyObject *name = wanted_name(argument);
  if (name == NULL) {
    return NULL;
  }
  const intarsia_node *found = next_named(self, self->at, name);
  Py_DecRef(name);
  return found == NULL ? Py_NewRef(Py_None) : relative(self, found);
}

static PyObject *node_find_all(Node *self, PyObject *argument) {
  PyObject *name = wanted_name(argument);
  if (name == NULL) {
    return NULL;
  }
  PyObject *nodes = PyList_New(0);
  const intarsia_node *found = next_named(self, self->at, name);
  for (; nodes != NULL && found != NULL; found = next_named(self, found + 1, name)) {
    append(&nodes, relative(self, found));
  }
  Py_DecRef(name);
  return nodes;
}

static PyGetSetDef node_attributes[] = {
    {"name", (getter)get_name, NULL, "None for a leaf, unless it is a reading that was given."},
    {"rule", (getter)get_rule, NULL, "An index into Grammar.rules; None for a leaf or an axiom."},
    {"span", (getter)get_span, NULL, "Where the node's text begins and ends in `source`."},
    {"text", (getter)get_text, NULL, "The part of `source` that the node covers."},
    {"source", (getter)get_source, NULL, "The sentence as given, or its tokens joined by spaces."},
    {"size", (getter)get_size, NULL, "The number of nodes in the subtree, this one included."},
    {"log_weight", (getter)get_log_weight, NULL, "That of the whole derivation, if it is known."},
    {"children", (getter)get_children, NULL, "The nodes just below, from left to right."},
    {"_byte_span", (getter)get_byte_span, NULL, NULL},
    {NULL},
};

static PyMethodDef node_methods[] = {
    {"find", (PyCFunction)node_find, METH_O,
     "find($self, name, /)\n--\n\nThe first node of this name, from this one down, or None."},
    {"find_all", (PyCFunction)node_find_all, METH_O,
     "find_all($self, name, /)\n--\n\nEach node of this name, from this one down, in preorder."},
    {"_descendant", (PyCFunction)node_descendant, METH_O, NULL},
    {"_write", (PyCFunction)node_write, METH_O, NULL},
    {NULL},
};

static PyType_Slot node_slots[] = {
    {Py_tp_dealloc, node_dealloc},
    {Py_tp_getset, node_attributes},
    {Py_tp_methods, node_methods},
    {0},
};

PyType_Spec node_spec = {
    .name = "intarsia._core.Node",
    .basicsize = sizeof(Node),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .slots = node_slots,
};
