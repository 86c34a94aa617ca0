"""Stores, in the current folder, what users of release 1.0.0 may have kept.

Run it with that release installed. test_released_1_0.py opens the files with today's package.
"""

import io
import pickle
from pathlib import Path

import nltk
import spacy

import intarsia
import intarsia.spacy
from intarsia.nltk import ChartParser, ViterbiParser

PCFG = "S -> N V '.' [1.0]\nN -> 'owls' [0.75] | N N [0.25]\nV -> 'sleep' [0.5] | 'wait' [0.5]"

grammar = intarsia.Grammar.from_text(PCFG, name="owls.pcfg")
parser = intarsia.Parser(grammar, limits=intarsia.Limits(timeout=60))
accepted = parser.parse("owls owls owls wait .", best=True, derivations=2, count=True, chart=True)
rejected = parser.parse(intarsia.Sentence("owls .", "s1", 3))
brackets = intarsia.Grammar([intarsia.Rule.insertion("", "( )", "")], axioms=[""])
try:
    intarsia.Grammar.from_text("S -> 'open", name="draft.cfg")
except intarsia.GrammarError as caught:
    error = caught

Path("owls.pcfg").write_text(PCFG)
nlp = spacy.blank("en")
nlp.add_pipe("sentencizer")
nlp.add_pipe("intarsia", config={"grammar": "owls.pcfg", "attribute": "lower_"})
nlp.to_disk("pipeline", exclude=["vocab", "tokenizer"])
Path("owls.pcfg").unlink()

stored = {
    "grammar": grammar,
    "rules": grammar.rules,
    "axioms": brackets.axioms,
    "report": grammar.check(),
    "generated": grammar.generate(2),
    "induced": intarsia.induce(
        io.BytesIO(b"1\tHi\thi\tINTJ\tUH\t_\t0\troot\t_\t_\n"), column="upos"
    ),
    "parser": parser,
    "character_parser": intarsia.Parser(brackets, characters=True),
    "sentence": intarsia.Sentence(["owls", "sleep", "."], "s2", 4),
    "accepted": accepted,
    "derivations": accepted.derivations,
    "brackets": accepted.render("tree"),
    "rejected": rejected,
    "rejection": rejected.rejection,
    "reason": intarsia.Reason.TIME_LIMIT,
    "error": error,
    "undecided": intarsia.UndecidedError("the sentence is undecided: time limit"),
    "chart_parser": ChartParser(nltk.PCFG.fromstring(PCFG), max_time=60),
    "viterbi_parser": ViterbiParser(nltk.PCFG.fromstring(PCFG), trees=2),
    "component": nlp.get_pipe("intarsia"),
    "doc": nlp("Owls sleep. Owls owls.").to_bytes(),
}
Path("objects.pickle").write_bytes(pickle.dumps(stored, protocol=4))
