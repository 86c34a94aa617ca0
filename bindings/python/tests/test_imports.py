"""The package's modules lie in layers, so each can be read knowing only those below it."""

import ast
from collections.abc import Iterator
from graphlib import TopologicalSorter
from pathlib import Path

import intarsia

PACKAGE = Path(intarsia.__file__).parent
MODULES = {path.stem: path for path in PACKAGE.glob("*.py")}


def imported_by(path: Path) -> Iterator[str]:
    """The package's modules that a file imports anywhere, even in a function or only for types."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            origin = ".".join(filter(None, ["intarsia" if node.level else "", node.module]))
            names = [f"{origin}.{alias.name}" for alias in node.names]
        else:
            continue
        for name in names:
            package, module, *_ = *name.split("."), ""
            if package == "intarsia" and module not in ("_core", "v1"):
                yield module if module in MODULES else "__init__"


def test_imports_form_no_cycle() -> None:
    imports = {name: set(imported_by(path)) for name, path in MODULES.items()}
    order = list(TopologicalSorter(imports).static_order())  # A cycle raises, and is named.
    assert order.index("_errors") < order.index("_parser") < order.index("__init__")
