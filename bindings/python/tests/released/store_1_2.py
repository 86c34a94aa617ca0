"""Stores, in the current folder, what users of release 1.2 may have kept.

Run it with that release installed. test_released_1_2.py opens the files with today's package.
"""

import io
import json
import pickle
from dataclasses import replace
from enum import Enum
from pathlib import Path
from typing import Any

import nltk
import spacy
from google.protobuf.json_format import MessageToDict

import intarsia
import intarsia.spacy
from intarsia import Grammar, Limits, Parser, Reading, Sentence
from intarsia.nltk import ChartParser, ViterbiParser
from intarsia.v1 import generate_pb2, result_pb2

TEXT = r"""%ebnf
%split text
%ignore-case
Reminder -> 'please'? 'remind' ('me' | 'PERSON') 'to' Task 'in' _time /[.!]/?
_time    -> Duration ('and' Duration)*
Duration -> Number Unit [0.5]
Number   -> /[0-9]+/
Unit     -> /(minute|hour)s?/
Task     -> .+
"""
ABNF = """address = part *("." part) [":" port]
part    = 1*ALPHA
port    = 2*4DIGIT / "http" / %x2A
"""
PCFG = "S -> N V '.' [1.0]\nN -> 'owls' [0.75] | N N [0.25]\nV -> 'sleep' [0.5] | 'wait' [0.5]"
TREEBANK = (
    b"1\tOwls\towl\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\tsleep\tsleep\tVERB\tVBP\t_\t0\troot\t_\t_\n"
)

Path("reminder.cfg").write_text(TEXT)
Path("address.abnf").write_text(ABNF)
grammars = {"reminder": Grammar.load("reminder.cfg"), "address": Grammar.load("address.abnf")}
for name, each in grammars.items():
    Path(f"{name}.bin").write_bytes(each.to_bytes())
    Path(f"{name}.json").write_text(each.to_json())
    Path(f"{name}.written").write_text(each.to_text())

grammar = grammars["reminder"]
parser = Parser(grammar, limits=Limits(timeout=60, max_memory=2**28, threads=2))
sentence = Sentence(
    ["Remind", "Ada", "King", "to", "call", "Zoë", "in", "2", "hours"],
    "s1",
    3,
    readings=[Reading(1, 3, "PERSON", 0.25)],
    text="Remind Ada  King to call Zoë in 2 hours",
)
message = generate_pb2.Sentence(tokens=sentence.content, text=sentence.text or "")
message.readings.add(**{"from": 1, "to": 3, "name": "PERSON", "weight": 0.25})
Path("sentence.bin").write_bytes(message.SerializeToString())
Path("sentences.jsonl").write_text(json.dumps(MessageToDict(message)) + "\n")

accepted = parser.parse(sentence, best=True, count=True)
rejected = parser.parse("Remind me\nat noon")
results = result_pb2.Results(results=[accepted.to_message(), rejected.to_message()])
Path("results.bin").write_bytes(results.SerializeToString())

nlp = spacy.blank("en")
nlp.add_pipe("sentencizer")
config = {
    "grammar": "reminder.cfg",
    "attribute": ["text", "norm_"],
    "entities": True,
    "spans_key": "slots",
    "timeout": 60,
}
nlp.add_pipe("intarsia", config=config)
nlp.to_disk("pipeline", exclude=["vocab", "tokenizer"])
doc = nlp("Remind me to eat in 2 hours. Remind me at noon.")

brackets = Grammar([intarsia.Rule.insertion("", "( )", "", weight=0.5)], axioms=[""])
charted = Parser(brackets, characters=True).parse("()", chart=True)
owls = nltk.PCFG.fromstring(PCFG)
adapters = ChartParser(owls, max_time=60), ViterbiParser(owls, trees=2)
for adapter in adapters:  # One that has been used keeps what it compiled.
    list(adapter.parse(["owls", "wait", "."]))
try:
    parser.tree("Remind me\nat noon")
except intarsia.RejectedError as caught:
    rejected_error = caught
try:
    Grammar.from_text("S -> 'a'\n" * 100_000, limits=Limits(max_memory=2**20))
except intarsia.StoppedError as caught:
    stopped_error = caught

classes = [c for name in intarsia.__all__ if isinstance(c := getattr(intarsia, name), type)]
diagnostic = intarsia.Diagnostic("cause", "a.cfg:1:2: error: cause", "a.cfg", 1, 2)
assert charted.chart is not None
stored: dict[str, Any] = {
    "grammar": grammar,
    "rules": grammar.rules,
    "start": grammar.start,
    "symbols": (intarsia.ANY, intarsia.Caseless("a"), intarsia.Pattern("a+", ignore_case=True)),
    "axioms": brackets.axioms,
    "report": brackets.check(),
    "generated": brackets.generate(2),
    "induced": intarsia.induce(io.BytesIO(TREEBANK), column="upos", smooth=True),
    "backend": replace(intarsia.backends()[0], path=Path("simple.so")),
    "limits": parser._limits,
    "parser": parser,
    "character_parser": Parser(brackets, characters=True, backend="general"),
    "sentence": sentence,
    "tagged": Sentence("remind/VB Ada/PERSON to/TO eat/VB in/IN 1/CD hour/NN", tagged=True),
    "reading": sentence.readings[0],
    "accepted": accepted,
    "tree": accepted.tree,
    "subtree": accepted.trees[0].find("Task"),
    "derivations": accepted.derivations,
    "step": accepted.derivations[0].steps[0],
    "rendering": parser.render(sentence, "tree", best=True),
    "rejected": rejected,
    "rejection": rejected.rejection,
    "charted": charted,
    "chart": charted.chart,
    "edge": charted.chart.edges[0],
    "omission": intarsia.Omission(intarsia.Extra.COUNT, intarsia.Reason.TIME_LIMIT, "late"),
    "members": {(c.__name__, m.name): m for c in classes if issubclass(c, Enum) for m in c},
    "diagnostic": diagnostic,
    "errors": {c.__name__: c("text", [diagnostic]) for c in classes if issubclass(c, Exception)},
    "rejected_error": rejected_error,
    "stopped_error": stopped_error,
    "adapters": adapters,
    "component": nlp.get_pipe("intarsia"),
    "doc": doc.to_bytes(),
}

kinds = {type(value) for value in stored.values()}
for key in "rules", "symbols", "axioms", "derivations":
    kinds.update(map(type, stored[key]))
for key in "members", "errors":
    kinds.update(map(type, stored[key].values()))
assert set(classes) - kinds == {intarsia.Host}, "only a Host does not pickle"
Path("objects.pickle").write_bytes(pickle.dumps(stored, protocol=4))
