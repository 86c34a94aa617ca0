"""Pickling, worker processes, the command, and sharing a process with other libraries."""

import multiprocessing
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import intarsia
from conftest import EXAMPLES, ROOT, copy_of_plugin, example
from intarsia import Host, Limits, Parser, Verdict

PROGRAMS = ROOT / "bindings" / "python" / "examples"
COMMAND = Path(sys.executable).with_name("intarsia")
DYCK = EXAMPLES / "dyck.ins", EXAMPLES / "dyck.txt"
DYCK_VERDICTS = "accepted\naccepted\naccepted\nrejected\n"


def run(*command: str | Path, **environment: str) -> tuple[int, str, str]:
    done = subprocess.run(
        command,
        capture_output=True,
        text=True,
        env=os.environ | environment,
        timeout=300,
        check=False,
    )
    return done.returncode, done.stdout, done.stderr


def test_a_parser_pickles_as_its_grammar_and_options() -> None:
    limits = Limits(max_memory=1 << 20)
    parser = Parser(example("doubling.csg"), backend="acsg-basic", characters=True, limits=limits)
    pickled = pickle.dumps(parser)
    first, second = pickle.loads(pickled), pickle.loads(pickled)
    assert first._open() is second._open(), "compiled twice"
    first.close()
    assert second.backend == "acsg-basic"
    assert second.recognize_all(["10", "01" + "0" * 60]) == [Verdict.ACCEPTED, Verdict.UNDECIDED]
    assert pickled.count(parser.grammar.to_bytes()) == 1
    with pytest.raises(intarsia.ClosedError):
        pickle.dumps(first)
    with pytest.raises(TypeError, match="Host"):
        pickle.dumps(Host())


def test_a_pickle_names_a_plugin_that_was_loaded_from_a_path(tmp_path: Path) -> None:
    host, plugin = Host(), copy_of_plugin("l11", tmp_path)
    host.unload("l11")
    host.load(plugin)
    pickled = pickle.dumps(Parser(example("dyck.ins"), host=host))
    plugin.rename(tmp_path / "away")
    script = f"import pickle; print(pickle.loads({pickled!r}).recognize('a b'))"
    assert "PluginError" in run(sys.executable, "-c", script)[2]
    (tmp_path / "away").rename(plugin)
    assert run(sys.executable, "-c", script) == (0, "accepted\n", "")


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_parse_after_a_threaded_batch(english: Parser, method: str) -> None:
    sentences = ["Ada sleeps", "sleeps Ada"] * 50
    here = english.parse_all(sentences, limits=Limits(threads=2))
    with multiprocessing.get_context(method).Pool(2) as pool:
        there = pool.map(english.parse, sentences)
    assert list(map(str, there)) == list(map(str, here))


def test_a_forked_child_runs_threads_on_the_parser_that_it_inherits(english: Parser) -> None:
    def parse_a_batch() -> None:
        verdicts = english.recognize_all(["Ada sleeps", "Ada"] * 5000, limits=Limits(threads=2))
        assert verdicts == [Verdict.ACCEPTED, Verdict.REJECTED] * 5000

    parse_a_batch()
    child = multiprocessing.get_context("fork").Process(target=parse_a_batch, daemon=True)
    child.start()
    child.join(timeout=60)
    assert child.exitcode == 0
    parse_a_batch()


LOOPBACK_ONLY = """
import sys
def refuse_other_hosts(event, arguments):
    if event in ("socket.bind", "socket.connect") and isinstance(arguments[1], tuple):
        if arguments[1][0] != "127.0.0.1":
            print("not loopback:", event, arguments[1], file=sys.stderr)
            raise RuntimeError(event)
sys.addaudithook(refuse_other_hosts)
"""


def test_the_dask_example_runs_on_local_processes(tmp_path: Path) -> None:
    (tmp_path / "sitecustomize.py").write_text(LOOPBACK_ONLY)
    grammar, corpus = tmp_path / "g.cfg", tmp_path / "corpus.txt"
    grammar.write_text("%ebnf\nPrice -> '$' N => N\nN -> /[0-9]+/ => number(text)")
    corpus.write_text("pay $ 5 or $ 6\nnothing\n$ 70\n")
    command = sys.executable, PROGRAMS / "dask_corpus.py", grammar, corpus, "--chunk-size=1"
    status, output, errors = run(*command, PYTHONPATH=str(tmp_path))
    found = "1\tPrice\t$ 5\t5\n1\tPrice\t$ 6\t6\n3\tPrice\t$ 70\t70\n"
    assert (status, output) == (0, found), errors
    assert "not loopback" not in errors


def test_the_command_is_the_program() -> None:
    assert run(COMMAND, "parse", *DYCK, "--format", "verdict") == (1, DYCK_VERDICTS, "")
    assert intarsia.__version__ in run(sys.executable, "-m", "intarsia", "--version")[1]


def test_a_closed_pipe_ends_the_command_as_it_does_the_program() -> None:
    def ending(program: Path) -> tuple[int, bytes]:
        reading, writing = os.pipe()
        os.close(reading)
        with open(writing, "wb") as pipe:
            command: list[str | Path] = [program, "parse", *DYCK]
            done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, check=False)
        return done.returncode, done.stderr

    assert ending(COMMAND) == ending(intarsia._native.PREFIX / "bin" / "intarsia")


PARSE = """
import intarsia
grammar = intarsia.Grammar.from_json(intarsia.Grammar(axioms=["a"]).to_json())
result = intarsia.Parser(grammar).parse("a", count=True, chart=True)
assert (result.count, result.chart.edges is not None, grammar.check().axiom_count) == (1, True, 1)
"""
TRAIN = """
import io, sentencepiece
from sentencepiece import sentencepiece_model_pb2
model = io.BytesIO()
sentencepiece.SentencePieceTrainer.train(
    sentence_iterator=iter(["ab ba"]), model_writer=model, model_type="char", minloglevel=2)
assert sentencepiece_model_pb2.ModelProto.FromString(model.getvalue()).pieces
assert sentencepiece.SentencePieceProcessor(model_proto=model.getvalue()).encode("ab")
"""


@pytest.mark.parametrize(
    "script", [PARSE + TRAIN + PARSE, TRAIN + PARSE + TRAIN], ids=["us", "them"]
)
def test_it_shares_a_process_with_protobuf_and_sentencepiece(script: str) -> None:
    assert run(sys.executable, "-c", script) == (0, "", "")


def test_the_oldest_protobuf_release_serves() -> None:
    script = PARSE + "import google.protobuf; print(google.protobuf.__version__)"
    oldest = os.environ["OLDEST_PROTOBUF_PATH"]
    status, version, errors = run(sys.executable, "-c", script, PYTHONPATH=oldest)
    assert (status, errors) == (0, "")
    assert oldest.endswith(version.strip())


def test_protobuf_in_pure_python_serves() -> None:
    done = run(sys.executable, "-c", PARSE, PROTOCOL_BUFFERS_PYTHON_IMPLEMENTATION="python")
    assert done == (0, "", "")


def test_a_batch_works_while_python_exits() -> None:
    script = PARSE + "import atexit; parser = intarsia.Parser(grammar)\n"
    script += "atexit.register(lambda: print(*parser.recognize_all(['a'])))"
    assert run(sys.executable, "-c", script) == (0, "accepted\n", "")
