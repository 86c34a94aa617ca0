"""Holds the C ABI and the messages to their baselines, which admit additions only.

libabigail reads types from debug information, which a release build lacks. So it is shown a probe:
a small C library with one variable for each function that libintarsia exports, each type and each
constant, declared from the headers.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
ABI_BASELINE = Path(__file__).resolve().parent / "baseline" / "abi.xml"
MESSAGES_BASELINE = ABI_BASELINE.with_name("messages.txt")


def output_of(*command: str | Path, folder: Path | None = None, stdin: bytes = b"") -> bytes:
    return subprocess.run(
        command, cwd=folder, input=stdin, stdout=subprocess.PIPE, check=True
    ).stdout


def exported_functions(library: Path) -> list[str]:
    return (
        output_of("nm", "-D", "--defined-only", "--format=just-symbols", library).decode().split()
    )


def probe_source(include: Path, functions: list[str]) -> str:
    headers = "".join(path.read_text() for path in sorted(include.glob("intarsia/*.h")))
    types = re.findall(r"^(?:typedef .*|\}) (intarsia_\w+);", headers, re.MULTILINE)
    constants = ["INTARSIA_ABI_MAJOR", *re.findall(r"\b(INTARSIA_\w+)\s*=\s", headers)]
    lines = ['#include "intarsia/backend.h"']
    lines += [f"__typeof__({name}) *{name}_;" for name in [*functions, "intarsia_backend_init"]]
    lines += [f"{name} *{name}_;" for name in types]
    lines += [f"enum {name}_type {{ {name}_value = {name} }} {name}_;" for name in constants]
    return "\n".join(lines) + "\n"


def describe_abi(include: Path, functions: list[str]) -> bytes:
    """libabigail's XML for the probe, free of paths and of the processor's name."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "probe.c").write_text(probe_source(include, functions))
        flags = ["-std=c99", "-g", "-shared", "-fPIC", "-nostdlib", f"-I{include}"]
        output_of("cc", *flags, "probe.c", "-o", "probe.so", folder=folder)
        omitted = ["--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-architecture"]
        return output_of("abidw", *omitted, "--type-id-style", "hash", "probe.so", folder=folder)


def without_growth(abi: bytes) -> bytes:
    """Cuts each struct that begins with its size back to its length in the baseline.

    libabigail can be told to ignore members added at the end, but it then ignores every other
    change to that struct too.
    """
    lengths = {
        struct.attrib["name"]: struct.attrib["size-in-bits"]
        for struct in ElementTree.parse(ABI_BASELINE).iterfind(".//class-decl[data-member]")
        if struct[0][0].get("name") == "size"
    }
    corpus = ElementTree.fromstring(abi)
    for struct in corpus.iterfind(".//class-decl[data-member]"):
        length = lengths.get(struct.attrib["name"])
        if length is not None and int(struct.attrib["size-in-bits"]) > int(length):
            struct.set("size-in-bits", length)
            struct[:] = [m for m in struct if int(m.attrib["layout-offset-in-bits"]) < int(length)]
    return ElementTree.tostring(corpus).replace(b'"', b"'")  # As libabigail's reader expects.


def abi_breaks(include: Path, functions: list[str]) -> str:
    """abidiff's report on what is not an addition; empty if there is nothing."""
    with tempfile.NamedTemporaryFile() as current:
        current.write(without_growth(describe_abi(include, functions)))
        current.flush()
        options = ["--no-default-suppression", "--no-added-syms", "--harmless"]
        command = ["abidiff", *options, str(ABI_BASELINE), current.name]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    return (
        f"abidiff: status {done.returncode}\n{done.stdout}{done.stderr}" if done.returncode else ""
    )


@dataclass
class Node:
    """A message in protobuf's text format, as protoc prints it: one field a line."""

    kind: str
    values: dict[str, str] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)


def descriptors(proto: Path) -> Node:
    files = sorted(proto.glob("intarsia/*/*.proto"))
    options = "--experimental_allow_proto3_optional", "--descriptor_set_out=/dev/stdout"
    binary = output_of("protoc", f"-I{proto}", *options, *files)
    decode = "--decode=google.protobuf.FileDescriptorSet", "google/protobuf/descriptor.proto"
    stack = [Node("")]
    for line in output_of("protoc", *decode, stdin=binary).decode().splitlines():
        key, _, value = line.strip().partition(" ")
        if value == "{":
            stack[-1].children.append(Node(key))
            stack.append(stack[-1].children[-1])
        elif key == "}":
            stack.pop()
        else:
            stack[-1].values[key.rstrip(":")] = value.strip('"')
    return stack[0]


def describe_messages(node: Node, scope: str = "") -> Iterator[str]:
    """A line for each field and each enum value. Names count, since JSON carries them."""
    for child in node.children:
        values = child.values
        name = f"{scope}.{values.get('name')}"
        if child.kind == "file":
            yield from describe_messages(child, values["package"])
        elif child.kind == "value":
            yield f"{name} = {values['number']}"
        elif child.kind == "field":
            label = "repeated " if values["label"] == "LABEL_REPEATED" else ""
            label += "optional " if "oneof_index" in values else ""
            kind = values.get("type_name", values["type"].removeprefix("TYPE_").lower())
            yield f"{name} = {values['number']} {label}{kind.lstrip('.')}"
        else:
            yield from describe_messages(child, name)


def message_breaks(proto: Path) -> str:
    """The baseline's lines that no longer hold; empty if there are none."""
    current = set(describe_messages(descriptors(proto)))
    baseline = MESSAGES_BASELINE.read_text().splitlines()
    return "".join(f"changed or removed: {line}\n" for line in baseline if line not in current)


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("action", choices=["check", "record"])
    options.add_argument("library", type=Path)
    given = options.parse_args()
    include, proto, functions = ROOT / "include", ROOT / "proto", exported_functions(given.library)
    breaks = abi_breaks(include, functions) + message_breaks(proto)
    print(breaks, end="")
    if given.action == "record" and not breaks:  # So a baseline never loses what was released.
        ABI_BASELINE.write_bytes(describe_abi(include, functions))
        MESSAGES_BASELINE.write_text("\n".join(describe_messages(descriptors(proto))) + "\n")
    return 1 if breaks else 0


if __name__ == "__main__":
    sys.exit(main())
