"""Exact recognizers for insertion systems, context-free grammars and context-sensitive grammars.

>>> import intarsia
>>> parser = intarsia.Parser(intarsia.Grammar.from_text("S -> S S | 'a'"))
>>> parser.accepts("a a a")
True
>>> parser.parse("a a a a", count=True).count
5
"""

from intarsia import _native
from intarsia._answers import (
    Chart,
    ChartKind,
    Derivation,
    Edge,
    Extra,
    Omission,
    Reason,
    Rejection,
    RejectionKind,
    Step,
    Verdict,
)
from intarsia._errors import (
    ArgumentError,
    ClosedError,
    DerivationError,
    Diagnostic,
    Error,
    GrammarError,
    InputError,
    OutOfMemoryError,
    PluginError,
    TooLargeError,
    UndecidedError,
    UnknownBackendError,
    UnsupportedError,
)
from intarsia._grammar import Grammar, Induced, induce
from intarsia._host import Backend, Host, backends
from intarsia._limits import Limits
from intarsia._parser import Parser
from intarsia._report import Ending, Generated, GrammarClass, Report
from intarsia._result import Format, Result
from intarsia._rules import Axiom, Nonterminal, Rule, Symbol, nonterminals
from intarsia._sentences import Column, Sentence, read_sentences

__version__: str = _native.library.intarsia_version().decode()

__all__ = [
    "ArgumentError",
    "Axiom",
    "Backend",
    "Chart",
    "ChartKind",
    "ClosedError",
    "Column",
    "Derivation",
    "DerivationError",
    "Diagnostic",
    "Edge",
    "Ending",
    "Error",
    "Extra",
    "Format",
    "Generated",
    "Grammar",
    "GrammarClass",
    "GrammarError",
    "Host",
    "Induced",
    "InputError",
    "Limits",
    "Nonterminal",
    "Omission",
    "OutOfMemoryError",
    "Parser",
    "PluginError",
    "Reason",
    "Rejection",
    "RejectionKind",
    "Report",
    "Result",
    "Rule",
    "Sentence",
    "Step",
    "Symbol",
    "TooLargeError",
    "UndecidedError",
    "UnknownBackendError",
    "UnsupportedError",
    "Verdict",
    "backends",
    "induce",
    "nonterminals",
    "read_sentences",
]
