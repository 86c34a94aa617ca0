/* The type Node: one node of a tree whose nodes lie in a flat array. */
#ifndef INTARSIA_PYTHON_NODE_H
#define INTARSIA_PYTHON_NODE_H

#include "stable_abi.h"
/* Python's header must come first. */
#include <intarsia/intarsia.h>

extern PyType_Spec node_spec;

/* A tuple of the parser's node names by number, in the form that `node_root` takes. */
PyObject *node_names(const intarsia_parser *parser);

/* Copies a tree that has nodes, and gives its root as an instance of `type`, which derives from
 * Node. */
PyObject *node_root(PyTypeObject *type, PyObject *names, const intarsia_tree *tree);

#endif /* INTARSIA_PYTHON_NODE_H */
