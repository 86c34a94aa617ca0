/* A Node is an index into arrays that all the nodes of its tree share, and is made only when it is
 * asked for. No node refers to another, so depth costs no stack, even in freeing one, and no cycle
 * can form.
 *
 * Invariants: offsets count the characters of `source`; a subtree lies within the array; and each
 * name is None or an interned str, so names are compared by address. */
#include "node.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

typedef struct {
  PyObject base;
  PyObject *names;  /* tuple */
  PyObject *array;  /* bytes that hold the intarsia_nodes */
  PyObject *source; /* str */
  const intarsia_node *at;
  double log_weight; /* NaN if it is unknown */
} Node;

/* The node `at` of the tree that `tree` belongs to. */
static PyObject *node_at(PyTypeObject *type, const Node *tree, const intarsia_node *at) {
  Node *node = (Node *)PyType_GenericAlloc(type, 0);
  if (node != NULL) {
    node->names = Py_NewRef(tree->names);
    node->array = Py_NewRef(tree->array);
    node->source = Py_NewRef(tree->source);
    node->at = at;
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

/* Turns offsets into UTF-8 text into offsets into its characters. */
static bool count_in_characters(intarsia_node *nodes, size_t count, intarsia_view text) {
  uint32_t *before = PyMem_New(uint32_t, text.length + 1);
  if (before == NULL) {
    PyErr_NoMemory();
    return false;
  }
  before[0] = 0;
  for (size_t i = 0; i < text.length; ++i) {
    before[i + 1] = before[i] + ((text.data[i] & 0xC0) != 0x80);
  }
  for (size_t i = 0; i < count; ++i) {
    nodes[i].begin = before[nodes[i].begin];
    nodes[i].end = before[nodes[i].end];
  }
  PyMem_Free(before);
  return true;
}

PyObject *node_root(PyTypeObject *type, PyObject *names, const intarsia_tree *tree) {
  const size_t size = tree->node_count * sizeof(intarsia_node);
  Node parts = {.names = names, .log_weight = tree->log_weight};
  parts.source = PyUnicode_DecodeUTF8(tree->text.data, (Py_ssize_t)tree->text.length, NULL);
  if (parts.source == NULL) {
    return NULL;
  }
  PyObject *root = NULL;
  parts.array = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)size);
  if (parts.array != NULL) {
    intarsia_node *nodes = memcpy(PyBytes_AsString(parts.array), tree->nodes, size);
    const bool is_ascii = (size_t)PyUnicode_GetLength(parts.source) == tree->text.length;
    if (is_ascii || count_in_characters(nodes, tree->node_count, tree->text)) {
      root = node_at(type, &parts, nodes);
    }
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

/* Stores a reference, or NULL, that it takes over. Drops the tuple if that fails. */
static void store(PyObject **tuple, Py_ssize_t index, PyObject *item) {
  if (item == NULL || PyTuple_SetItem(*tuple, index, item) < 0) {
    drop(tuple);
  }
}

PyObject *node_names(const intarsia_parser *parser) {
  uint32_t count = 0;
  while (intarsia_parser_node_name(parser, count).data != NULL) {
    ++count;
  }
  PyObject *names = PyTuple_New(count);
  for (uint32_t i = 0; names != NULL && i < count; ++i) {
    const intarsia_view name = intarsia_parser_node_name(parser, i);
    store(&names, i, as_name(PyUnicode_DecodeUTF8(name.data, (Py_ssize_t)name.length, NULL)));
  }
  return names;
}

static PyObject *names_from(PyObject *texts) {
  const Py_ssize_t count = PyTuple_Size(texts);
  PyObject *names = PyTuple_New(count);
  for (Py_ssize_t i = 0; names != NULL && i < count; ++i) {
    store(&names, i, as_name(PyUnicode_FromObject(PyTuple_GetItem(texts, i))));
  }
  return names;
}

static bool is_sound(const intarsia_tree *tree, size_t name_count) {
  for (size_t i = 0; i < tree->node_count; ++i) {
    const intarsia_node node = tree->nodes[i];
    if (node.name >= name_count || node.begin > node.end || node.end > tree->text.length ||
        node.size == 0 || node.size > tree->node_count - i) {
      return false;
    }
  }
  return tree->node_count > 0;
}

/* Node(names, nodes, text, log_weight), for a tree that comes from a message or a pickle. */
static PyObject *node_new(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords)) {
  PyObject *texts = NULL;
  PyObject *array = NULL;
  PyObject *text = NULL;
  intarsia_tree tree = {0};
  if (!PyArg_ParseTuple(arguments, "O!SSd:Tree", &PyTuple_Type, &texts, &array, &text,
                        &tree.log_weight)) {
    return NULL;
  }
  tree.nodes = (const void *)PyBytes_AsString(array);
  tree.node_count = (size_t)PyBytes_Size(array) / sizeof(intarsia_node);
  tree.text = (intarsia_view){PyBytes_AsString(text), (size_t)PyBytes_Size(text)};
  if (!is_sound(&tree, (size_t)PyTuple_Size(texts))) {
    PyErr_SetString(PyExc_ValueError, "the nodes are not those of a tree over this text");
    return NULL;
  }
  PyObject *names = names_from(texts);
  PyObject *root = names == NULL ? NULL : node_root(type, names, &tree);
  Py_DecRef(names);
  return root;
}

/* ---- Reading a node ------------------------------------------------------------------------- */

static PyObject *get_name(Node *self, void *Py_UNUSED(closure)) {
  return Py_XNewRef(PyTuple_GetItem(self->names, self->at->name));
}

static PyObject *get_rule(Node *self, void *Py_UNUSED(closure)) {
  return self->at->rule < 0 ? Py_NewRef(Py_None) : PyLong_FromLong(self->at->rule);
}

static PyObject *get_span(Node *self, void *Py_UNUSED(closure)) {
  return Py_BuildValue("II", self->at->begin, self->at->end);
}

static PyObject *get_text(Node *self, void *Py_UNUSED(closure)) {
  return PyUnicode_Substring(self->source, self->at->begin, self->at->end);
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
    store(&children, i, relative(self, child));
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

/* ---- Finding nodes by name ------------------------------------------------------------------ */

/* The interned NFC form of a name. */
static PyObject *wanted_name(PyObject *name) {
  if (!PyUnicode_Check(name)) {
    return PyErr_Format(PyExc_TypeError, "a node's name is a str, not %R", name);
  }
  Py_ssize_t length = 0;
  const char *text = PyUnicode_AsUTF8AndSize(name, &length);
  if (text == NULL) {
    return NULL;
  }
  if (length == PyUnicode_GetLength(name)) {
    return as_name(PyUnicode_FromObject(name));
  }
  intarsia_buffer normal;
  if (intarsia_text_normalize((intarsia_view){text, (size_t)length}, &normal, NULL) != 0) {
    return PyErr_NoMemory();
  }
  PyObject *wanted = as_name(PyUnicode_DecodeUTF8(normal.data, (Py_ssize_t)normal.length, NULL));
  intarsia_buffer_free(&normal);
  return wanted;
}

/* The first node of the subtree, from `at` on, that has the name; or NULL. */
static const intarsia_node *next_named(const Node *self, const intarsia_node *at, PyObject *name) {
  for (const intarsia_node *end = self->at + self->at->size; at < end; ++at) {
    if (PyTuple_GetItem(self->names, at->name) == name) {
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
    PyObject *node = relative(self, found);
    if (node == NULL || PyList_Append(nodes, node) < 0) {
      drop(&nodes);
    }
    Py_DecRef(node);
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
    {NULL},
};

static PyMethodDef node_methods[] = {
    {"find", (PyCFunction)node_find, METH_O,
     "find($self, name, /)\n--\n\nThe first node of this name, from this one down, or None."},
    {"find_all", (PyCFunction)node_find_all, METH_O,
     "find_all($self, name, /)\n--\n\nEach node of this name, from this one down, in preorder."},
    {"_descendant", (PyCFunction)node_descendant, METH_O, NULL},
    {NULL},
};

static PyType_Slot node_slots[] = {
    {Py_tp_new, node_new},
    {Py_tp_dealloc, node_dealloc},
    {Py_tp_getset, node_attributes},
    {Py_tp_methods, node_methods},
    {0},
};

PyType_Spec node_spec = {
    .name = "intarsia._core.Node",
    .basicsize = sizeof(Node),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE,
    .slots = node_slots,
};
