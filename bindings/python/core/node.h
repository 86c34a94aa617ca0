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

/* The text as a str, which is `given` itself if that spells it. */
PyObject *node_source(intarsia_view text, PyObject *given);

/* As `node_root`, for a match in `text`. As a str that is `source`, where the match is at `start`.
 */
PyObject *node_root_of_match(Origin origin, const intarsia_match *match, intarsia_view text,
                             PyObject *source, Py_ssize_t start);

/* A borrowed reference to the name that has this number in a Node's tree. */
PyObject *node_name(PyObject *root, uint32_t number);

/* A Node as the library takes it, with its tree's text. Both last as long as the object. */
const intarsia_node *node_in_text(PyObject *node, intarsia_view *text);

#endif /* INTARSIA_PYTHON_NODE_H */
