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
    Rendering,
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
    Reason,
    RejectedError,
    StoppedError,
    TimeLimitError,
    TooLargeError,
    UndecidedError,
    UnknownBackendError,
    UnsupportedError,
)
from intarsia._grammar import Grammar, Induced, Notation, induce
from intarsia._host import Backend, Host, backends
from intarsia._limits import Limits
from intarsia._lists import Entry, EntryList
from intarsia._matches import Match
from intarsia._parser import Parser
from intarsia._reader import Column, Input, read_sentences
from intarsia._rejection import Rejection, RejectionKind
from intarsia._report import Ending, Generated, GrammarClass, Report
from intarsia._result import Format, Result
from intarsia._rules import Axiom, Rule, Split
from intarsia._sentences import Reading, Sentence
from intarsia._symbols import ANY, Caseless, Listed, Nonterminal, Pattern, Symbol, nonterminals
from intarsia._tree import Tree

__version__: str = _native.library.intarsia_version().decode()

__all__ = [
    "ANY",
    "ArgumentError",
    "Axiom",
    "Backend",
    "Caseless",
    "Chart",
    "ChartKind",
    "ClosedError",
    "Column",
    "Derivation",
    "DerivationError",
    "Diagnostic",
    "Edge",
    "Ending",
    "Entry",
    "EntryList",
    "Error",
    "Extra",
    "Format",
    "Generated",
    "Grammar",
    "GrammarClass",
    "GrammarError",
    "Host",
    "Induced",
    "Input",
    "InputError",
    "Limits",
    "Listed",
    "Match",
    "Nonterminal",
    "Notation",
    "Omission",
    "OutOfMemoryError",
    "Parser",
    "Pattern",
    "PluginError",
    "Reading",
    "Reason",
    "RejectedError",
    "Rejection",
    "RejectionKind",
    "Rendering",
    "Report",
    "Result",
    "Rule",
    "Sentence",
    "Split",
    "Step",
    "StoppedError",
    "Symbol",
    "TimeLimitError",
    "TooLargeError",
    "Tree",
    "UndecidedError",
    "UnknownBackendError",
    "UnsupportedError",
    "Verdict",
    "backends",
    "induce",
    "nonterminals",
    "read_sentences",
]
