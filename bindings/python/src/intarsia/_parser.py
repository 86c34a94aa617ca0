"""Parsers: verdicts on the fast path, and results with everything else."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator
from functools import partial

from intarsia import _native
from intarsia._answers import Derivation, Reason, Verdict
from intarsia._compiled import Compiled
from intarsia._errors import UndecidedError
from intarsia._files import File
from intarsia._grammar import Grammar
from intarsia._host import Closable, Host
from intarsia._limits import Flag, Limits, run, run_one
from intarsia._native import Batch, Bytes, call, call_for_bytes, library
from intarsia._result import Result
from intarsia._sentences import (
    SPLIT_CHARACTERS,
    SPLIT_WORDS,
    AnySentence,
    Column,
    batch_of_one,
    batches_in,
    batches_of,
    pieces_at,
)
from intarsia.v1 import options_pb2, result_pb2

# Sentences to a call: enough that starting its threads is cheap, and few enough that their results
# fit in one message.
_VERDICTS_PER_CALL = 16384
_RESULTS_PER_CALL = 512

_VERDICTS: dict[int, Verdict] = {verdict.value: verdict for verdict in Verdict}


class Parser(Closable[Compiled]):
    """A grammar compiled by one backend.

    A sentence is a `str`, which is split at white space, an iterable of tokens, or a `Sentence`.
    Every call that parses takes `limits`, to use in place of the parser's, and `cancel`, an event
    that makes the remaining sentences undecided once it is set.

    Any number of threads may use a parser at once, and they run in parallel. It pickles as its
    grammar and options, and a process that receives it many times compiles it once.
    """

    def __init__(
        self,
        grammar: Grammar,
        *,
        backend: str | None = None,
        host: Host | None = None,
        characters: bool = False,
        limits: Limits | None = None,
    ) -> None:
        """Compiles a grammar.

        Args:
            backend: By default, the best that takes the grammar.
            host: Where to look for backends; by default, a new `Host`.
            characters: Split a `str` into characters instead of words.
            limits: For each sentence; by default, `Limits()`.

        Raises:
            UnsupportedError: If the backend, or every backend, refuses the grammar.
        """
        if not isinstance(grammar, Grammar):
            raise TypeError(f"expected a Grammar, as from Grammar.load, not {type(grammar)}")
        super().__init__(Compiled(host or Host(), grammar.to_bytes(), backend))
        self._grammar = grammar
        self._split = SPLIT_CHARACTERS if characters else SPLIT_WORDS
        self._limits = limits or Limits()

    @property
    def grammar(self) -> Grammar:
        return self._grammar

    @property
    def backend(self) -> str:
        return self._open().backend

    def accepts(
        self, sentence: AnySentence, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> bool:
        """Whether the sentence is in the language. Raises `UndecidedError` at a limit."""
        verdict, reason = self._recognize_one(sentence, limits, cancel)
        if verdict == result_pb2.VERDICT_UNDECIDED:
            cause = Reason(reason).name.lower().replace("_", " ")
            raise UndecidedError(f"the sentence is undecided: {cause}")
        return verdict == result_pb2.VERDICT_ACCEPTED

    def recognize(
        self, sentence: AnySentence, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> Verdict:
        """The verdict alone, which is the fastest thing to ask for."""
        return _VERDICTS[self._recognize_one(sentence, limits, cancel)[0]]

    def recognize_all(
        self,
        sentences: Iterable[AnySentence],
        *,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Verdict]:
        """The verdicts of a batch, in order."""
        batches = batches_of(sentences, self._split, _VERDICTS_PER_CALL)
        return list(_verdicts(self._open(), batches, limits or self._limits, cancel))

    def recognize_file(
        self,
        file: File,
        *,
        column: Column | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Iterator[Verdict]:
        """The verdicts for what `read_sentences` would give, as the file is read."""
        batches = batches_in(file, column, self._split)
        return _verdicts(self._open(), batches, limits or self._limits, cancel)

    def _recognize_one(
        self, sentence: AnySentence, limits: Limits | None, cancel: Flag | None
    ) -> array[int]:
        work = partial(_outcomes, self._open(), batch_of_one(sentence, self._split))
        return run_one(work, _outcome_timed_out, limits or self._limits, cancel)

    def parse(
        self,
        sentence: AnySentence,
        *,
        derivations: int = 1,
        best: bool = False,
        count: bool = False,
        explain: bool = True,
        chart: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Result:
        """The verdict, with what else is asked for.

        Args:
            derivations: Give up to this many.
            best: Give those with the highest product of weights, best first.
            count: Count all the derivations.
            explain: Say why, if the sentence is rejected.
            chart: Give the backend's chart or table.
        """
        compiled = self._open()
        options = options_pb2.ParseOptions(
            derivations=derivations, best=best, count=count, explain=explain, chart=chart
        )
        work = partial(_results, compiled, batch_of_one(sentence, self._split), options)
        (message,) = run_one(work, _result_timed_out, limits or self._limits, cancel).results
        return Result(message, compiled)

    def parse_all(
        self,
        sentences: Iterable[AnySentence],
        *,
        derivations: int = 1,
        best: bool = False,
        count: bool = False,
        explain: bool = True,
        chart: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Result]:
        """As `parse`, for a batch, in order."""
        compiled = self._open()
        options = options_pb2.ParseOptions(
            derivations=derivations, best=best, count=count, explain=explain, chart=chart
        )
        results: list[Result] = []
        for batch in batches_of(sentences, self._split, _RESULTS_PER_CALL):
            answer = run(
                partial(_results, compiled, batch, options), limits or self._limits, cancel
            )
            results.extend(Result(message, compiled) for message in answer.results)
        return results

    def verify(self, sentence: AnySentence, derivation: Derivation) -> None:
        """Replays a derivation, from any source, without the backend's help.

        Raises:
            DerivationError: Unless it derives the sentence. The error names the step that fails.
        """
        handle = self._open().handle
        batch = batch_of_one(sentence, self._split)
        (text,) = pieces_at(batch.sentences, 1)
        steps = (result_pb2.Step(rule=rule, position=at) for rule, at in derivation.steps)
        message = result_pb2.Derivation(axiom=derivation.axiom, steps=steps).SerializeToString()
        call(library.intarsia_parser_verify, handle, Bytes(text), batch.split, Bytes(message))

    def __repr__(self) -> str:
        compiled = self._resource
        return f"<intarsia.Parser {'closed' if compiled is None else 'on ' + compiled.backend}>"

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_resource": self._open()}


def _outcomes(compiled: Compiled, batch: Batch, limits: _native.Limits) -> array[int]:
    """A verdict and a reason for each sentence."""
    outcomes: array[int] = array("i", [0, 0]) * batch.count
    address = outcomes.buffer_info()[0]
    call(library.intarsia_parser_recognize, compiled.handle, batch, limits, address)
    return outcomes


def _verdicts(
    compiled: Compiled, batches: Iterable[Batch], limits: Limits, cancel: Flag | None
) -> Iterator[Verdict]:
    for batch in batches:
        outcomes = run(partial(_outcomes, compiled, batch), limits, cancel)
        yield from map(_VERDICTS.__getitem__, outcomes[::2])


def _results(
    compiled: Compiled, batch: Batch, options: options_pb2.ParseOptions, limits: _native.Limits
) -> result_pb2.Results:
    wanted = Bytes(options.SerializeToString())
    results = call_for_bytes(library.intarsia_parser_parse, compiled.handle, batch, wanted, limits)
    return result_pb2.Results.FromString(results)


def _outcome_timed_out(outcome: array[int]) -> bool:
    return outcome[1] == result_pb2.REASON_TIME_LIMIT


def _result_timed_out(answer: result_pb2.Results) -> bool:
    (result,) = answer.results
    reasons = [result.reason, *(omission.reason for omission in result.omissions)]
    return result_pb2.REASON_TIME_LIMIT in reasons
