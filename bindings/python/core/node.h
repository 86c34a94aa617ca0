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

/* What the trees of one parser share. */
typedef struct {
  PyObject *type; /* the one made from `node_spec` */
  PyObject *names;
  PyObject *evaluator; /* the Handle of an intarsia_evaluator, or None */
} Origin;

/* Copies a tree that has nodes, and gives its root. `given` is the object that the sentence came
 * as, or NULL. */
PyObject *node_root(Origin origin, const intarsia_tree *found, PyObject *given);

/* A Node as the library takes it, with its tree's text. Both last as long as the object. */
const intarsia_node *node_in_text(PyObject *node, intarsia_view *text);

#endif /* INTARSIA_PYTHON_NODE_H */
