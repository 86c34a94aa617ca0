/* The type Node: one node of a tree whose nodes lie in a flat array. */
#ifndef INTARSIA_PYTHON_NODE_H
#define INTARSIA_PYTHON_NODE_H

#include "stable_abi.h"
/* Python's header must come first. */
#include <intarsia/intarsia.h>

extern PyType_Spec node_spec;

/* Where a tree's names are: in the parser, or if that is NULL in one entry of `trees`. */
typedef struct {
  const intarsia_parser *parser;
  const intarsia_trees *trees;
  size_t index;
} NameSource;

/* The node names by number, in the form that `node_root` takes. */
PyObject *node_names(NameSource source);

/* Copies a tree that has nodes, and gives its root. `type` is the one made from `node_spec`.
 * `given` is the object that the sentence came as, or NULL. */
PyObject *node_root(PyObject *type, PyObject *names, const intarsia_tree *found, PyObject *given);

#endif /* INTARSIA_PYTHON_NODE_H */
