"""Parsers: verdicts, trees and matches on the fast paths, and results with everything else."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from functools import lru_cache, partial
from os import PathLike
from threading import get_ident
from time import monotonic
from types import MappingProxyType
from typing import Any, TypeVar

from intarsia import _core, _errors, _matches, _sentences
from intarsia._answers import Derivation, Rendering, Verdict, derivation_message
from intarsia._compiled import Bound, Compiled
from intarsia._errors import Reason, RejectedError, TimeLimitError, UnsupportedError
from intarsia._files import File
from intarsia._grammar import Grammar
from intarsia._host import Closable, Host
from intarsia._limits import DEFAULT_LIMITS, TRIAL_SECONDS, Flag, Limits, MainThread, run
from intarsia._lists import Entries, EntryList, Lists, built
from intarsia._matches import Found, Match
from intarsia._native import call, library
from intarsia._reader import Column, Input, ReadBatch, batches_in, read_sentences
from intarsia._result import Format, Result, render_options
from intarsia._sentences import AnySentence, Batch, batch_of_one, batches_of
from intarsia._tree import Tree
from intarsia.v1 import options_pb2, result_pb2

T = TypeVar("T")

# A call takes enough sentences that starting its threads costs little beside them, and few enough
# that their results fit in one message.
_VERDICTS_PER_CALL = 16384
_TREES_PER_CALL = 4096
_RESULTS_PER_CALL = 512
# A sentence of this length costs more than starting a thread does.
_LONG_SENTENCE = 20_000
_MOST_EXPECTED = 1000  # intarsia_parser_tree lists no more terminals in a rejection.
_WHY = options_pb2.ParseOptions(explain=True, tree=True).SerializeToString()
_BEST = options_pb2.ParseOptions(best=True).SerializeToString()
_AS_VALUE = render_options("value", color=False)

_VERDICTS: dict[int, Verdict] = {verdict.value: verdict for verdict in Verdict}


class Parser(Closable[Compiled]):
    """A grammar compiled by one backend.

    A sentence is a `str`, which is split as the grammar says, an iterable of tokens, or a
    `Sentence`. Every call that parses takes `limits`, to use in place of the parser's, and
    `cancel`, an event that makes the remaining sentences undecided once it is set.

    Any number of threads may use a parser at once, and they run in parallel. It pickles as its
    grammar, lists and options, and a process that receives it many times compiles it once.
    """

    def __init__(
        self,
        grammar: Grammar,
        *,
        lists: Lists | None = None,
        backend: str | None = None,
        host: Host | None = None,
        characters: bool = False,
        limits: Limits | None = None,
        compile_limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> None:
        """Compiles a grammar.

        Args:
            lists: As for `bind`.
            backend: By default, the best that takes the grammar.
            host: Where to look for backends; by default, a new `Host`.
            characters: Split a `str` into characters, whatever the grammar says.
            limits: For each sentence; by default, `Limits()`.
            compile_limits: For this call.
            cancel: Stops this call, and has no bearing on later ones.

        Raises:
            UnsupportedError: If the backend, or every backend, refuses the grammar.
        """
        if not isinstance(grammar, Grammar):
            raise TypeError(
                f"expected a Grammar, as from Grammar.load or .from_text, not {type(grammar)}"
            )
        work = partial(Compiled, (host or Host())._open(), grammar.to_bytes(), backend)
        compiled = run(work, compile_limits, cancel)
        super().__init__(Bound(compiled, built(lists)) if lists else compiled)
        self._grammar = grammar
        self._split = _sentences.SPLIT_CHARACTERS if characters else _sentences.SPLIT_BY_GRAMMAR
        self._limits = limits or DEFAULT_LIMITS

    @property
    def grammar(self) -> Grammar:
        return self._grammar

    @property
    def backend(self) -> str:
        return self._open().backend

    @property
    def lists(self) -> Mapping[str, EntryList]:
        """Those that are bound, by name."""
        return MappingProxyType(self._open().lists)

    def bind(self, /, **lists: EntryList | Entries | PathLike[str]) -> Parser:
        """A new parser with these lists, and any others that this one has. It compiles nothing.

        Args:
            lists: By the names that `%list` declares. Each is an `EntryList`, or else the entries
                or the `Path` to make one from.
        """
        bound = object.__new__(type(self))
        vars(bound).update(vars(self), _resource=Bound(self._open(), built(lists)))
        return bound

    def _run_one(
        self,
        work: Callable[[Batch, bytes], T],
        timed_out: Callable[[T], bool] | None,
        batch: Batch,
        limits: Limits | None,
        cancel: Flag | None,
    ) -> T:
        """As `run`, but tries a short sentence briefly on this thread, and starts over if need be.

        `timed_out` tells an answer that the time limit has cut short. Without it, `work` raises.
        An answer that took all the trial's time may have any tree in place of the best.
        """
        limits = limits or self._limits
        is_short = len(batch[0][0]) < _LONG_SENTENCE
        if is_short and (
            get_ident() == MainThread.ident if cancel is None else not cancel.is_set()
        ):
            try:
                deadline = monotonic() + TRIAL_SECONDS
                answer = work(batch, limits._trial)
                is_late = monotonic() >= deadline or (timed_out is not None and timed_out(answer))
                if not is_late or limits._trial == limits._packed:
                    return answer
            except (TimeLimitError, RejectedError) as error:
                if getattr(error, "rejection", None) or limits._trial == limits._packed:
                    raise
        return run(partial(work, batch), limits, cancel)

    def accepts(
        self, sentence: AnySentence, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> bool:
        """Whether the sentence is in the language. Raises `UndecidedError` at a limit."""
        work = self._open().recognize
        batch = batch_of_one(sentence, self._split)
        (verdict, reason), _ = self._run_one(work, _timed_out, batch, limits, cancel)
        if verdict == result_pb2.VERDICT_UNDECIDED:
            raise _errors.undecided(Reason(reason), "the sentence is undecided")
        return verdict == result_pb2.VERDICT_ACCEPTED

    def recognize(
        self, sentence: AnySentence, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> Verdict:
        """The verdict alone, which is the fastest thing to ask for."""
        work = self._open().recognize
        batch = batch_of_one(sentence, self._split)
        return _VERDICTS[self._run_one(work, _timed_out, batch, limits, cancel)[0][0]]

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
        input: Input | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Iterator[Verdict]:
        """The verdicts for what `read_sentences` would give, as the file is read."""
        if input == "json":  # One at a time, so that a malformed line loses no earlier verdict.
            parser = copy(self)  # The iterator outlasts `close`.
            sentences = read_sentences(file, column=column, input=input)
            return (parser.recognize(each, limits=limits, cancel=cancel) for each in sentences)
        batches = batches_in(file, column, input, self._split)
        return _verdicts(self._open(), batches, limits or self._limits, cancel)

    def tree(
        self,
        sentence: AnySentence,
        *,
        best: bool = True,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Tree:
        """The tree with the highest product of weights, or without `best` the quickest to find.

        Raises:
            RejectedError: If there is none. It points at the place, and says what was expected.
            UndecidedError: At a limit.
        """
        compiled, batch = self._open(), batch_of_one(sentence, self._split)
        work = compiled.best_tree if best else compiled.any_tree
        try:
            return self._run_one(work, None, batch, limits, cancel)
        except (RejectedError, UnsupportedError) as error:
            self._look_into(error, compiled, batch, limits, cancel)
            raise

    def _look_into(
        self,
        error: RejectedError | UnsupportedError,
        compiled: Compiled,
        batch: Batch,
        limits: Limits | None,
        cancel: Flag | None,
    ) -> None:
        """Completes the error of a call for one tree, or raises a better one."""
        parse = partial(self._parse, compiled, batch, _WHY, limits, cancel)
        if isinstance(error, UnsupportedError):
            bool(parse())  # The status is the same if the backend cannot even decide.
        elif (why := error.rejection) and len(why.expected) == _MOST_EXPECTED:
            error.rejection = parse().rejection or why  # The library cuts a long list short.

    def trees(
        self,
        sentences: Iterable[AnySentence],
        *,
        best: bool = True,
        skip_undecided: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Tree | None]:
        """As `tree`, for a batch, in order, with None for each sentence that is rejected.

        Args:
            skip_undecided: Give None also where a limit keeps a tree back, instead of raising.
        """
        compiled = self._open()
        origin = Tree, compiled.node_names, compiled.evaluator
        work = partial(_core.trees, compiled.handle, *origin, bool(best))
        found: list[Tree | None] = []
        for batch in batches_of(sentences, self._split, _TREES_PER_CALL):
            outcomes, trees = run(partial(work, batch), limits or self._limits, cancel)
            if not skip_undecided:
                _require("tree", trees, outcomes, len(found))
            found += trees
        return found

    def value(
        self, sentence: AnySentence, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> Any:
        """The value of the best tree: a dict, list, int, float, str or bool, or None.

        Raises:
            RejectedError: If there is no tree. It points at the place, or at the guard that fails.
            UndecidedError: At a limit.
            GrammarError: If an expression meets a wrong type.
        """
        compiled, batch = self._open(), batch_of_one(sentence, self._split)
        try:
            return self._run_one(compiled.value, None, batch, limits, cancel)
        except (RejectedError, UnsupportedError) as error:
            self._look_into(error, compiled, batch, limits, cancel)
            raise

    def values(
        self,
        sentences: Iterable[AnySentence],
        *,
        skip_undecided: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Any]:
        """As `value`, for a batch, in order, with None for each sentence that is rejected.

        Args:
            skip_undecided: Give None also where a limit keeps a value back, instead of raising.
        """
        work = partial(_core.print, self._open().handle, _BEST, _AS_VALUE)
        found: list[Any] = []
        for batch in batches_of(sentences, self._split, _TREES_PER_CALL):
            outcomes, lines = run(partial(work, batch), limits or self._limits, cancel)
            values = _core.read_json(lines)
            if not skip_undecided:
                _require("value", values, outcomes, len(found))
            found += values
        return found

    def finditer(
        self,
        text: AnySentence,
        *,
        all: bool = False,
        max_span: int | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Iterator[Match]:
        """The leftmost and longest stretch that the start symbol derives, and so on from its end.

        The whole text is searched before the first match comes. At a limit the iterator gives the
        matches so far, and then raises `UndecidedError` with the place, as `stopped_at`.

        Args:
            all: Give every such stretch: by its start, and then the longest first.
            max_span: The most pieces that a match may have; by default, 1,000.
        """
        work = _matches.finder(self._open(), all, max_span)
        batch = batch_of_one(text, self._split)
        found = self._run_one(work, _matches.timed_out, batch, limits, cancel)
        return _matches.matches_then_error(batch, found)

    def findall(
        self,
        text: AnySentence,
        *,
        all: bool = False,
        max_span: int | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Match]:
        """As `finditer`, in a list. At a limit, the error has those so far as its `matches`."""
        return list(self.finditer(text, all=all, max_span=max_span, limits=limits, cancel=cancel))

    def search(
        self,
        text: AnySentence,
        *,
        max_span: int | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Match | None:
        """The first match of `finditer`, or None."""
        return next(self.finditer(text, max_span=max_span, limits=limits, cancel=cancel), None)

    def findall_each(
        self,
        texts: Iterable[AnySentence],
        *,
        all: bool = False,
        max_span: int | None = None,
        skip_undecided: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Iterator[list[Match]]:
        """As `findall`, for each text in order. It takes a few thousand at a time.

        Args:
            skip_undecided: Where a limit stops a search, give its matches so far and go on.
        """
        work = _matches.finder(self._open(), all, max_span)
        batches = batches_of(texts, self._split, _TREES_PER_CALL)
        return _searched(work, batches, skip_undecided, limits or self._limits, cancel)

    def parse(
        self,
        sentence: AnySentence,
        *,
        derivations: int = 1,
        best: bool | None = None,
        count: bool = False,
        explain: bool = True,
        chart: bool = False,
        trees: bool = True,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Result:
        """The verdict, with what else is asked for.

        Args:
            derivations: Give up to this many.
            best: Give those with the highest product of weights, best first. By default, the one
                derivation of matched text is the best if that can be had, and otherwise any. If
                false, it is the quickest to find.
            count: Count all the derivations.
            explain: Say why, if the sentence is rejected.
            chart: Give the backend's chart or table.
            trees: Give each derivation's tree.
        """
        options = _options(derivations, best, count, explain, chart, trees)
        compiled, batch = self._open(), batch_of_one(sentence, self._split)
        return self._parse(compiled, batch, options, limits, cancel)

    def _parse(
        self,
        compiled: Compiled,
        batch: Batch,
        options: bytes,
        limits: Limits | None,
        cancel: Flag | None,
    ) -> Result:
        work = partial(_results, compiled, options)
        answer = self._run_one(work, _result_timed_out, batch, limits, cancel)
        return Result(answer.results[0], compiled, limits or self._limits)

    def parse_all(
        self,
        sentences: Iterable[AnySentence],
        *,
        derivations: int = 1,
        best: bool | None = None,
        count: bool = False,
        explain: bool = True,
        chart: bool = False,
        trees: bool = True,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> list[Result]:
        """As `parse`, for a batch, in order."""
        compiled, limits = self._open(), limits or self._limits
        options = _options(derivations, best, count, explain, chart, trees)
        results: list[Result] = []
        for batch in batches_of(sentences, self._split, _RESULTS_PER_CALL):
            answer = run(partial(_results, compiled, options, batch), limits, cancel)
            results += (Result(message, compiled, limits) for message in answer.results)
        return results

    def render(
        self,
        sentence: AnySentence,
        format: Format = "text",
        *,
        color: bool = False,
        derivations: int = 1,
        best: bool | None = None,
        count: bool = False,
        explain: bool = True,
        chart: bool = False,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Rendering:
        """As `parse` and then `Result.render`, with one set of limits for the two together."""
        options = _options(derivations, best, count, explain, chart, trees=False)
        work = partial(_core.print, self._open().handle, options, render_options(format, color))
        batch = batch_of_one(sentence, self._split)
        (verdict, reason), text = self._run_one(work, _timed_out, batch, limits, cancel)
        return Rendering(text, _VERDICTS[verdict], Reason(reason) if reason else None)

    def verify(self, sentence: AnySentence, derivation: Derivation) -> None:
        """Replays a derivation, from any source, without the backend's help.

        Raises:
            DerivationError: Unless it derives the sentence. The error names the step that fails.
        """
        handle = self._open().handle
        (encoded,), split = batch_of_one(sentence, self._split)[:2]
        text = encoded.encode() if isinstance(encoded, str) else encoded
        message = derivation_message(derivation).SerializeToString()
        call(library.intarsia_parser_verify, handle, text, split, message)

    def __repr__(self) -> str:
        compiled = self._resource
        return f"<intarsia.Parser {'closed' if compiled is None else 'on ' + compiled.backend}>"

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_resource": self._open()}


@lru_cache(maxsize=64)
def _options(
    derivations: int, best: bool | None, count: bool, explain: bool, chart: bool, trees: bool
) -> bytes:
    return options_pb2.ParseOptions(
        derivations=derivations,
        best=bool(best),
        prefer_best=best is None,
        count=count,
        explain=explain,
        chart=chart,
        tree=trees and (best or derivations > 0),  # `tree` alone would ask for a derivation too.
    ).SerializeToString()


def _verdicts(
    compiled: Compiled, batches: Iterable[Batch | ReadBatch], limits: Limits, cancel: Flag | None
) -> Iterator[Verdict]:
    for batch in batches:
        outcomes, _ = run(partial(compiled.recognize, batch), limits, cancel)
        yield from map(_VERDICTS.__getitem__, outcomes[::2])


def _searched(
    work: Callable[[Batch, bytes], Found],
    batches: Iterable[Batch],
    skip_undecided: bool,
    limits: Limits,
    cancel: Flag | None,
) -> Iterator[list[Match]]:
    done = 0
    for batch in batches:
        lists, stops = found = run(partial(work, batch), limits, cancel)
        if stops and not skip_undecided:
            index = stops[0][0]
            yield from lists[:index]
            raise _matches.stop_error(batch, found, f" of the text at index {done + index}")
        yield from lists
        done += len(lists)


def _results(compiled: Compiled, options: bytes, batch: Batch, limits: bytes) -> result_pb2.Results:
    return result_pb2.Results.FromString(_core.parse(compiled.handle, options, batch, limits))


def _require(what: str, answers: list[Any], outcomes: bytes, first: int) -> None:
    """Raises if a limit kept back a tree or a value of the batch that begins at index `first`."""
    verdicts, reasons = outcomes[::2], outcomes[1::2]
    for at in range(len(answers) if any(reasons) else 0):
        if reasons[at] and answers[at] is None and verdicts[at] != result_pb2.VERDICT_REJECTED:
            raise _kept_back(what, first + at, verdicts[at], Reason(reasons[at]))


def _kept_back(what: str, index: int, verdict: int, reason: Reason) -> Exception:
    """The library gives a batch's outcomes without words."""
    which = f"the sentence at index {index}"
    if verdict == result_pb2.VERDICT_UNDECIDED:
        return _errors.undecided(reason, f"{which} is undecided")
    if reason is Reason.UNSUPPORTED:
        return _errors.unranked(
            f"{which} is accepted, but the backend cannot give that tree exactly"
        )
    return _errors.undecided(reason, f"{which} is accepted, but its {what} is missing")


def _timed_out(answer: tuple[bytes, object]) -> bool:
    return answer[0][1] == result_pb2.REASON_TIME_LIMIT


def _result_timed_out(answer: result_pb2.Results) -> bool:
    result = answer.results[0]
    if result.omissions and any(o.reason == result_pb2.REASON_TIME_LIMIT for o in result.omissions):
        return True
    return result.reason == result_pb2.REASON_TIME_LIMIT
