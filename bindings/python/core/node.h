/* The type Node: one node of a tree whose nodes lie in a flat array. */
#ifndef INTARSIA_PYTHON_NODE_H
#define INTARSIA_PYTHON_NODE_H

/* The stable interface of Python 3.10, so that one build serves every later version. */
#ifndef Py_LIMITED_API
#define Py_LIMITED_API 0x030A0000
#endif
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <intarsia/intarsia.h>

extern PyType_Spec node_spec;

/* A tuple of the parser's node names by number, in the form that `node_root` takes. */
PyObject *node_names(const intarsia_parser *parser);

/* Copies a tree that has nodes, and gives its root as an instance of `type`, which derives from
 * Node. */
PyObject *node_root(PyTypeObject *type, PyObject *names, const intarsia_tree *tree);

#endif /* INTARSIA_PYTHON_NODE_H */
