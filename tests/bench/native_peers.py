"""Builds the peers that are programs of their own, and are timed as whole processes."""

import json
import math
import subprocess
from pathlib import Path
from typing import Any

from measure import Command, grammar_message

HERE = Path(__file__).parent


def flex(terminals: dict[int, Any], scratch: Path) -> None:
    """Writes scanner.c, with flex's fastest tables. Patterns must be in a syntax that both read."""
    lines = ["%option noyywrap nounput noinput 8bit full", "%%"]
    for index, symbol in sorted(terminals.items(), key=lambda entry: "pattern" in entry[1]):
        pattern = symbol.get("pattern", "").replace('"', r"\"") or json.dumps(symbol["name"])
        lines.append(f"{pattern} LEAF(s{index});")
    lines += [r"[ \t\r\n]+ ;", ". return YYUNDEF;", ""]
    (scratch / "scanner.l").write_text("\n".join(lines))
    subprocess.run(["flex", "-o", "scanner.c", "scanner.l"], cwd=scratch, check=True)


def bison(grammar: Path, scratch: Path, trees: bool, with_flex: bool = False) -> Command:
    """The command wants a file of sentences or, with flex, of one text. The grammar must be
    LALR(1), without empty rules."""
    message = grammar_message(grammar)
    symbols = message["symbols"]
    terminals = [index for index, symbol in enumerate(symbols) if symbol.get("terminal")]
    rules = [f"%start s{message['start']};"]
    for rule in message["rules"]:
        head, body = rule["replaced"][0], rule["replacement"]
        action = f"{{ $$ = make_node({json.dumps(symbols[head]['name'])}, {len(body)}, &$1); }}"
        rules.append(f"s{head}: {' '.join(f's{part}' for part in body)} {action if trees else ''};")
    source = (
        (HERE / "bison_peer.y")
        .read_text()
        .replace("@TERMINALS@", ", ".join(json.dumps(symbols[t]["name"]) for t in terminals))
        .replace("@TOKENS@", " ".join(f"s{t} {258 + i}" for i, t in enumerate(terminals)))
        .replace("@RULES@", "\n".join(rules))
    )
    (scratch / "peer.y").write_text(source)
    subprocess.run(["bison", "-Werror", "-o", "peer.c", "peer.y"], cwd=scratch, check=True)
    flags = ["-O2", *(["-DTREES"] if trees else [])]
    if with_flex:
        flex({index: symbols[index] for index in terminals}, scratch)
        flags.append("-DFLEX")
    subprocess.run(["cc", *flags, "peer.c", "-o", "bison_peer"], cwd=scratch, check=True)
    return [scratch / "bison_peer"]


def cky(grammar: Path, scratch: Path, mode: str) -> Command:
    """The command wants a file of sentences. cky_peer.cpp describes the modes and the rules."""
    program = scratch / "cky_peer"
    if not program.exists():
        compiler = ["c++", "-std=c++20", "-O2", HERE / "cky_peer.cpp", "-o", program]
        subprocess.run(compiler, check=True)
    message = grammar_message(grammar)
    lines = [f"{message['start']} {len(message['symbols'])}"]
    lines += (f"{int(s.get('terminal', False))} {s['name']}" for s in message["symbols"])
    for rule in message["rules"]:
        body = rule["replacement"]
        numbers = [math.log(rule.get("weight", 1)), rule["replaced"][0], len(body), *body]
        lines.append(" ".join(map(str, numbers)))
    (scratch / "cky.rules").write_text("\n".join(lines) + "\n", "utf-8")
    return [program, mode, scratch / "cky.rules"]
