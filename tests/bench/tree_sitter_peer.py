"""tree-sitter as a peer: `tree_sitter_peer.py FILE` parses JSON, and reports on a line of JSON.

It times only the one call that builds the tree, all of which runs in tree-sitter's C library.
"""

import json
import sys
import time
from importlib.metadata import version
from pathlib import Path

import tree_sitter
import tree_sitter_json


def count_members(tree: tree_sitter.Tree) -> int:
    cursor, count = tree.walk(), 0
    while True:
        count += cursor.node is not None and cursor.node.type == "pair"
        if not cursor.goto_first_child():
            while not cursor.goto_next_sibling():
                if not cursor.goto_parent():
                    return count


def main() -> None:
    parser = tree_sitter.Parser(tree_sitter.Language(tree_sitter_json.language()))
    text = Path(sys.argv[1]).read_bytes()
    began = time.process_time()
    tree = parser.parse(text)
    seconds = time.process_time() - began
    members = None if tree.root_node.has_error else count_members(tree)
    names = ", ".join(f"{name} {version(name)}" for name in ("tree-sitter", "tree-sitter-json"))
    print(json.dumps({"seconds": seconds, "members": members, "version": names}))


if __name__ == "__main__":
    main()
