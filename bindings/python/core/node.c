/* A Node is a place in an array that all the nodes of its tree share, and is made only when it is
 * asked for. No node refers to another, so depth costs no stack, even in freeing one. No cycle can
 * form, so the garbage collector need not know of nodes.
 *
 * The nodes are as the library gave them, so they are sound and their offsets count bytes. Each
 * name is None or an interned str, so names are compared by address.
 *
 * The offsets are into the tree's own text. For a match that is only its stretch of the source, so
 * nothing that is done with a match costs more for a longer source. */
#include "node.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "bytes.h"

/* One block, which goes with the last of its Nodes. The GIL guards the count of those. */
typedef struct {
  size_t node_objects;
  PyObject *names_owner;
  PyObject *const *names;
  PyObject *evaluator;     /* as in `Origin` */
  PyObject *text;          /* str */
  PyObject *source;        /* a str that holds `text`, and is most often the same */
  Py_ssize_t start;        /* the index of `text` in `source` */
  const uint32_t *indexes; /* for each byte offset, the index in `text`; NULL if that is ASCII */
  double log_weight;       /* NaN if it is unknown */
  intarsia_node nodes[];   /* and then `indexes` */
} Tree;

typedef struct {
  PyObject base;
  Tree *tree;
  const intarsia_node *at;
} Node;

static void free_if_unused(Tree *tree) {
  if (tree->node_objects == 0) {
    Py_DecRef(tree->names_owner);
    Py_DecRef(tree->evaluator);
    Py_DecRef(tree->text);
    Py_DecRef(tree->source);
    PyMem_Free(tree);
  }
}

static PyObject *node_at(PyTypeObject *type, Tree *tree, const intarsia_node *at) {
  Node *node = PyObject_Malloc(sizeof(Node));
  if (node == NULL) {
    return PyErr_NoMemory();
  }
  node->tree = tree;
  node->at = at;
  ++tree->node_objects;
  return PyObject_Init((PyObject *)node, type);
}

static PyObject *relative(const Node *self, const intarsia_node *at) {
  return node_at(Py_TYPE((PyObject *)self), self->tree, at);
}

static void node_dealloc(Node *self) {
  PyTypeObject *type = Py_TYPE((PyObject *)self);
  --self->tree->node_objects;
  free_if_unused(self->tree);
  PyObject_Free(self);
  Py_DecRef((PyObject *)type);
}

/* ---- Making a tree -------------------------------------------------------------------------- */

/* Stores, for each offset into UTF-8 text and for its end, how many characters come before. */
static const uint32_t *count_characters(intarsia_view text, uint32_t *before) {
  before[0] = 0;
  for (size_t i = 0; i < text.length; ++i) {
    before[i + 1] = before[i] + begins_character(text.data[i]);
  }
  return before;
}

PyObject *node_source(intarsia_view text, PyObject *given) {
  intarsia_view own;
  if (given != NULL && PyUnicode_CheckExact(given) && view_of(given, &own) &&
      own.length == text.length && memcmp(own.data, text.data, text.length) == 0) {
    return Py_NewRef(given);
  }
  return PyUnicode_DecodeUTF8(text.data, (Py_ssize_t)text.length, NULL);
}

PyObject *node_root(Origin origin, const intarsia_tree *found, PyObject *given) {
  PyObject *const *name_list = (PyObject **)PyCapsule_GetPointer(origin.names, NULL);
  PyObject *source = name_list == NULL ? NULL : node_source(found->text, given);
  if (source == NULL) {
    return NULL;
  }
  const bool is_ascii = (size_t)PyUnicode_GetLength(source) == found->text.length;
  const size_t nodes_size = found->node_count * sizeof(intarsia_node);
  const size_t indexes_size = is_ascii ? 0 : (found->text.length + 1) * sizeof(uint32_t);
  Tree *tree = PyMem_Malloc(sizeof(Tree) + nodes_size + indexes_size);
  if (tree == NULL) {
    Py_DecRef(source);
    return PyErr_NoMemory();
  }
  *tree = (Tree){.names_owner = Py_NewRef(origin.names),
                 .names = name_list,
                 .evaluator = Py_NewRef(origin.evaluator),
                 .text = Py_NewRef(source),
                 .source = source,
                 .log_weight = found->log_weight};
  memcpy(tree->nodes, found->nodes, nodes_size);
  if (!is_ascii) {
    tree->indexes = count_characters(found->text, (void *)(tree->nodes + found->node_count));
  }
  PyObject *root = node_at((PyTypeObject *)origin.type, tree, tree->nodes);
  free_if_unused(tree);
  return root;
}

static void place_in(Tree *tree, PyObject *source, Py_ssize_t start) {
  PyObject *former = tree->source;
  tree->source = Py_NewRef(source);
  tree->start = start;
  Py_DecRef(former);
}

static uint32_t offset_within(const intarsia_node *root, uint32_t offset) {
  return offset < root->begin ? 0 : (offset < root->end ? offset : root->end) - root->begin;
}

PyObject *node_root_of_match(Origin origin, const intarsia_match *match, intarsia_view text,
                             PyObject *source, Py_ssize_t start) {
  const intarsia_node *top = match->nodes;
  const intarsia_tree stretch = {.nodes = top,
                                 .node_count = match->node_count,
                                 .text = {text.data + top->begin, top->end - top->begin},
                                 .log_weight = match->log_weight};
  PyObject *root = node_root(origin, &stretch, NULL);
  if (root != NULL) {
    Tree *tree = ((Node *)root)->tree;
    place_in(tree, source, start);
    for (intarsia_node *node = tree->nodes; node < tree->nodes + match->node_count; ++node) {
      node->begin = offset_within(top, node->begin);
      node->end = offset_within(top, node->end);
    }
  }
  return root;
}

PyObject *node_name(PyObject *root, uint32_t number) { return ((Node *)root)->tree->names[number]; }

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

/* The capsule holds an array of references, which ends at the first NULL. */
static void free_names(PyObject *capsule) {
  PyObject **names = (PyObject **)PyCapsule_GetPointer(capsule, NULL);
  for (PyObject **name = names; *name != NULL; ++name) {
    Py_DecRef(*name);
  }
  PyMem_Free((void *)names);
}

PyObject *node_names(NameSource source) {
  uint32_t count = 0;
  while (name_in(source, count).data != NULL) {
    ++count;
  }
  PyObject **names = (PyObject **)PyMem_Calloc((size_t)count + 1, sizeof(PyObject *));
  PyObject *capsule =
      names == NULL ? PyErr_NoMemory() : PyCapsule_New((void *)names, NULL, free_names);
  if (capsule == NULL) {
    PyMem_Free((void *)names);
  }
  for (uint32_t i = 0; capsule != NULL && i < count; ++i) {
    const intarsia_view name = name_in(source, i);
    names[i] = as_name(PyUnicode_FromStringAndSize(name.data, (Py_ssize_t)name.length));
    if (names[i] == NULL) {
      drop(&capsule);
    }
  }
  return capsule;
}

/* ---- Reading a node ------------------------------------------------------------------------- */

static uint32_t index_at(const Node *self, uint32_t offset) {
  return self->tree->indexes == NULL ? offset : self->tree->indexes[offset];
}

static PyObject *get_name(Node *self, void *Py_UNUSED(closure)) {
  return Py_NewRef(self->tree->names[self->at->name]);
}

static PyObject *get_rule(Node *self, void *Py_UNUSED(closure)) {
  return self->at->rule < 0 ? Py_NewRef(Py_None) : PyLong_FromLong(self->at->rule);
}

static PyObject *get_span(Node *self, void *Py_UNUSED(closure)) {
  const Py_ssize_t start = self->tree->start;
  return Py_BuildValue("nn", start + index_at(self, self->at->begin),
                       start + index_at(self, self->at->end));
}

static PyObject *get_byte_span(Node *self, void *Py_UNUSED(closure)) {
  return Py_BuildValue("II", self->at->begin, self->at->end);
}

static PyObject *get_text(Node *self, void *Py_UNUSED(closure)) {
  return PyUnicode_Substring(self->tree->text, index_at(self, self->at->begin),
                             index_at(self, self->at->end));
}

static PyObject *get_source(Node *self, void *Py_UNUSED(closure)) {
  return Py_NewRef(self->tree->source);
}

static PyObject *get_stretch(Node *self, void *Py_UNUSED(closure)) {
  return Py_BuildValue("On", self->tree->text, self->tree->start);
}

static PyObject *get_size(Node *self, void *Py_UNUSED(closure)) {
  return PyLong_FromUnsignedLong(self->at->size);
}

static PyObject *get_log_weight(Node *self, void *Py_UNUSED(closure)) {
  const double log_weight = self->tree->log_weight;
  return isnan(log_weight) ? Py_NewRef(Py_None) : PyFloat_FromDouble(log_weight);
}

static PyObject *get_evaluator(Node *self, void *Py_UNUSED(closure)) {
  return Py_NewRef(self->tree->evaluator);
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

static PyObject *node_place_in(Node *self, PyObject *arguments) {
  PyObject *source = NULL;
  Py_ssize_t start = 0;
  if (!PyArg_ParseTuple(arguments, "Un", &source, &start)) {
    return NULL;
  }
  const Py_ssize_t end = PyUnicode_GetLength(source);
  if (start < 0 || PyUnicode_Tailmatch(source, self->tree->text, start, end, -1) != 1) {
    return PyErr_Format(PyExc_ValueError, "the tree's text is not at %zd in its source", start);
  }
  place_in(self->tree, source, start);
  return Py_NewRef(Py_None);
}

static PyObject *node_write(Node *self, PyObject *argument) {
  intarsia_view text;
  intarsia_view names;
  intarsia_buffer brackets;
  if (!view_of(self->tree->text, &text) || !view_of(argument, &names)) {
    return NULL;
  }
  if (intarsia_node_write(self->at, text, names, &brackets, NULL) != INTARSIA_OK) {
    return PyErr_NoMemory();
  }
  return take(&brackets, PyUnicode_FromStringAndSize);
}

const intarsia_node *node_in_text(PyObject *node, intarsia_view *text) {
  if (PyType_GetSlot(Py_TYPE(node), Py_tp_dealloc) != (void *)node_dealloc) {
    PyErr_BadArgument();
    return NULL;
  }
  const Node *self = (const Node *)node;
  return view_of(self->tree->text, text) ? self->at : NULL;
}

/* ---- Finding nodes by name ------------------------------------------------------------------ */

/* The interned NFC form of a name. */
static PyObject *wanted_name(PyObject *name) {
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
    if (self->tree->names[at->name] == name) {
      return at;
    }
  }
  return NULL;
}

/* The same from the subtree's root on, for a name in any form. It gives NULL also on an error. A
 * name in a program's source is interned already, so it is first tried as it is. */
static const intarsia_node *first_named(const Node *self, PyObject *argument) {
  if (!PyUnicode_Check(argument)) {
    PyErr_Format(PyExc_TypeError, "a node's name is a str, not %R", argument);
    return NULL;
  }
  const intarsia_node *found = next_named(self, self->at, argument);
  if (found == NULL) {
    PyObject *name = wanted_name(argument);
    found = name == NULL || name == argument ? NULL : next_named(self, self->at, name);
    Py_DecRef(name);
  }
  return found;
}

static PyObject *node_find(Node *self, PyObject *argument) {
  const intarsia_node *found = first_named(self, argument);
  if (found == NULL) {
    return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
  }
  return relative(self, found);
}

static PyObject *node_find_all(Node *self, PyObject *argument) {
  const intarsia_node *found = first_named(self, argument);
  PyObject *nodes = found == NULL && PyErr_Occurred() ? NULL : PyList_New(0);
  while (nodes != NULL && found != NULL) {
    append(&nodes, relative(self, found));
    found = next_named(self, found + 1, self->tree->names[found->name]);
  }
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
    {"_evaluator", (getter)get_evaluator, NULL, NULL},
    {"_stretch", (getter)get_stretch, NULL, NULL},
    {"_byte_span", (getter)get_byte_span, NULL, NULL},
    {NULL},
};

static PyMethodDef node_methods[] = {
    {"find", (PyCFunction)node_find, METH_O,
     "find($self, name, /)\n--\n\nThe first node of this name, from this one down, or None."},
    {"find_all", (PyCFunction)node_find_all, METH_O,
     "find_all($self, name, /)\n--\n\nEach node of this name, from this one down, in preorder."},
    {"_descendant", (PyCFunction)node_descendant, METH_O, NULL},
    {"_place_in", (PyCFunction)node_place_in, METH_VARARGS, NULL},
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
    .name = "intarsia._tree.Tree",
    .basicsize = sizeof(Node),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .slots = node_slots,
};
