"""Sentences with readings, from values and from files."""

import gzip
import io
import math
import pickle
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import intarsia
from conftest import EXAMPLES, parser_for, texts
from intarsia import Parser, Reading, Sentence, Verdict

ACCEPTED, REJECTED = Verdict.ACCEPTED, Verdict.REJECTED


@pytest.fixture
def tags() -> Parser:
    return parser_for("S -> Who 'V' | 'V' Who\nWho -> 'N' | 'PERSON' | 'Bo'")


def test_the_grammar_chooses_among_weighted_tags(tags: Parser) -> None:
    sentence = Sentence.from_tags([("time", {"N": 0.6, "V": 0.4}), ("flies", {"N": 0.1, "V": 0.9})])
    result = tags.parse(sentence, best=True, derivations=5, count=True)
    assert result.count == 2
    assert list(map(str, result.trees)) == [
        "(S (Who (N time)) (V flies))",
        "(S (V time) (Who (N flies)))",
    ]
    assert tags.tree(sentence).log_weight == pytest.approx(math.log(0.54))
    best = result.derivations[0]
    assert best.readings == (Reading(0, 1, "N", 0.6), Reading(1, 2, "V", 0.9))
    tags.verify(sentence, best)
    with pytest.raises(intarsia.DerivationError):
        tags.verify(Sentence.from_tags([("time", "V"), ("flies", ["N", "X"])]), best)


def test_a_reading_spans_tokens_and_a_tree_keeps_the_text(tags: Parser) -> None:
    readings = [Reading(0, 2, "PERSON"), Reading(2, 3, "V"), Reading(1, 3, "no terminal")]
    text = "Zoë  Lee\twaves"
    for sentence in (
        Sentence(text, readings=readings),
        Sentence(text.split(), readings=readings, text=text),
    ):
        assert pickle.loads(pickle.dumps(sentence)) == sentence
        assert texts(tags.tree(sentence), "PERSON") == ["Zoë  Lee"]
    assert tags.tree(Sentence(text.split(), readings=readings)).source == "Zoë Lee waves"


def test_one_batch_may_mix_readings_with_plain_sentences(tags: Parser) -> None:
    mixed: list[str | Sentence] = [
        "Bo V",
        Sentence("Bo/X and/or/V", "s", 2, tagged=True),
        Sentence("Bo and/or/V"),
        Sentence.from_tags([("Bo", []), ("waves", "V")]),
    ]
    assert tags.recognize_all(mixed) == [ACCEPTED, ACCEPTED, REJECTED, ACCEPTED]
    assert texts(tags.trees(mixed)[1], "V") == ["and/or"]
    assert tags.parse_all(mixed)[1].sentence_id == "s"


@pytest.mark.parametrize(
    "reading",
    [(1, 0, "N"), (0, 3, "N"), (-1, 1, "N"), (0, 1, "N", 0), (0, 1, "N", math.nan)],
)
def test_a_bad_reading_is_an_error(tags: Parser, reading: Reading) -> None:
    with pytest.raises(intarsia.InputError, match=r"[Rr]eading"):
        tags.accepts(Sentence("Bo V", readings=[reading]))


def test_settings_that_exclude_each_other_are_named(tags: Parser) -> None:
    sentence = Sentence("a/N", readings=[Reading(0, 1, "N")])
    with pytest.raises(intarsia.ArgumentError, match="from_tags"):
        replace(sentence, tagged=True)
    with pytest.raises(intarsia.ArgumentError, match="tokens"):
        replace(sentence, text="a/N")
    with pytest.raises(intarsia.ArgumentError, match="split='characters'"):
        Parser(tags.grammar, characters=True).accepts(sentence)
    with pytest.raises(intarsia.ArgumentError, match="CoNLL-U"):
        next(intarsia.read_sentences(io.BytesIO(), column="form", input="json"))


@pytest.mark.parametrize(
    ("form", "contents", "expected"),
    [
        ("lines", "Bo V\nBo\nV\n", [ACCEPTED, REJECTED, REJECTED]),
        ("whole", "Bo\n\nV\n", [ACCEPTED]),
        ("tagged", "owls/N wait/V\nowls/N owls/N\n", [ACCEPTED, REJECTED]),
        (
            "json",
            '{"text": "Bo"}\n{"tokens": ["a", "b", "V"], '
            '"readings": [{"from": 0, "to": 2, "name": "PERSON", "weight": 0.9}]}',
            [REJECTED, ACCEPTED],
        ),
    ],
)
def test_each_kind_of_file_is_read(
    tags: Parser, form: intarsia.Input, contents: str, expected: list[Verdict]
) -> None:
    encoded = contents.encode("utf-16")
    assert list(tags.recognize_file(io.BytesIO(encoded), input=form)) == expected
    assert tags.recognize_all(intarsia.read_sentences(io.BytesIO(encoded), input=form)) == expected


@pytest.mark.parametrize(
    "line", ["Bo V", '{"txt": "Bo"}', '{"text": ', '{"text": "V", "readings": [{"to": 2}]}']
)
def test_a_bad_line_of_json_fails_after_those_before_it(tags: Parser, line: str) -> None:
    verdicts = tags.recognize_file(io.BytesIO(f'{{"text": "Bo V"}}\n{line}'.encode()), input="json")
    assert next(verdicts) is ACCEPTED
    with pytest.raises(intarsia.InputError) as caught:
        next(verdicts)
    assert caught.value.line == 2


def test_a_field_of_the_users_own_is_named_once_and_ignored() -> None:
    lines = io.BytesIO(b'{"text": "a"}\n' + b'{"id": 7, "text": "b"}\n' * 2)
    with pytest.warns(UserWarning, match="^<input>:2: warning: .*`id`") as told:
        assert len(list(intarsia.read_sentences(lines, input="json"))) == 3
    assert len(told) == 1


def test_a_treebank_is_known_by_its_name(tmp_path: Path) -> None:
    treebank = EXAMPLES / "tiny.conllu"
    parser = Parser(intarsia.induce(treebank, column="form").grammar)
    expected = list(parser.recognize_file(treebank, column="form"))
    assert (len(expected), expected[0]) == (6, ACCEPTED)
    with gzip.open(tmp_path / "tiny.conllu.gz", "wb") as packing, treebank.open("rb") as plain:
        shutil.copyfileobj(plain, packing)
    with pytest.warns(UserWarning, match="column='form'"):
        assert list(parser.recognize_file(treebank)) == expected
    with gzip.open(tmp_path / "tiny.conllu.gz") as packed, pytest.warns(UserWarning, match="CoNLL"):
        assert parser.recognize_all(intarsia.read_sentences(packed)) == expected
    assert len(list(parser.recognize_file(treebank, input="lines"))) > 20
    with pytest.warns(UserWarning, match="give it a column"):
        assert len(list(parser.recognize_file(io.BytesIO(treebank.read_bytes())))) > 20
