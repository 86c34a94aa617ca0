"""Large ambiguous grammars, contexts and long sentences, beside the general parsers."""

import workloads
from benchmark import Benchmark, row, slowdown, speedup, table, versus
from measure import duration, run
from plot import Curve, plot
from workloads import Corpus

TREES = (("any tree", ()), ("the best tree", ("--best",)))


def context_free(bench: Benchmark) -> None:
    """A large context-free grammar, beside libmarpa, NLTK and Lark's Earley parser"""
    table()
    corpus = workloads.context_free(bench.data)
    name = f"`{corpus.grammar.name}`"
    verdicts = bench.ours(corpus, 300)
    peers = {peer: bench.peer(peer, corpus) for peer in ("libmarpa", "NLTK", "Lark")}
    for peer, result in peers.items():
        versus(f"{name}, verdicts, the average of 300 passes", verdicts, 300, peer, result)
    bare = peers["libmarpa"].recognition_seconds
    against = f"libmarpa without `marpa_b_new`: {duration(bare)}"
    row("The same", verdicts.describe(300), against, speedup(verdicts.seconds / 300, bare))
    for work, options in (
        ("counts as JSON", ("--count", "--format", "json")),
        ("any tree", ("--format", "tree")),
    ):
        ours = bench.ours(corpus, 30, *options)
        versus(f"{name}, {work}, the average of 30 passes", ours, 30, "libmarpa", peers["libmarpa"])
    loading = bench.ours(corpus, 0)
    for peer, result in peers.items():
        against = f"{peer}: {duration(result.load_seconds)}"
        ratio = speedup(loading.seconds, result.load_seconds)
        row(f"Loading {name}", loading.describe(), against, ratio)


def insertion(bench: Benchmark) -> None:
    """A large insertion system"""
    table()
    corpus = workloads.insertion(bench.data)
    name = f"`{corpus.grammar.name}`"
    one = bench.ours(corpus, 200)
    two = bench.ours(corpus, 200, "--threads", "2")
    if one.output != two.output:
        raise SystemExit("one thread and two disagree")
    words = run(["wc", "-w", bench.write("words.txt", corpus.sentences * 200)], bench.repeats)
    ratio = slowdown(one.seconds, words.seconds)
    row(f"{name}, verdicts, 200 passes", one.describe(), f"`wc -w`: {words.describe()}", ratio)
    ratio = speedup(two.wall_seconds, one.wall_seconds)
    row("The same on 2 threads, in wall time", duration(two.wall_seconds), "1 thread", ratio)
    verdicts = bench.ours(corpus, 20)
    for work, options in TREES:
        trees = bench.ours(corpus, 20, "--format", "tree", *options)
        ratio = slowdown(trees.seconds, verdicts.seconds)
        row(f"{name}, {work}, 20 passes", trees.describe(), "the verdicts", ratio)
    row(f"{name}, verdicts, one pass", bench.ours(corpus).describe(), "", "")
    row(f"Loading {name}", bench.ours(corpus, 0).describe(), "", "")


def contexts(bench: Benchmark) -> None:
    """Contexts"""
    table()
    corpus, dropped = workloads.contexts(bench.data, bench.scratch)
    name = f"`{corpus.grammar.name}`"
    verdicts = bench.ours(corpus, 10)
    counts = bench.ours(Corpus(dropped, corpus.sentences), 10, "--count", "--format", "json")
    against = f"counting under `{dropped.name}`: {counts.describe()}"
    ratio = slowdown(verdicts.seconds, counts.seconds)
    row(f"{name}, verdicts, 10 passes", verdicts.describe(), against, ratio)
    for option in ("--best", "--count"):
        ours = bench.ours(corpus, 10, option, "--format", "json")
        ratio = slowdown(ours.seconds, verdicts.seconds)
        row(f"{name}, `{option}` as JSON, 10 passes", ours.describe(), "the verdicts", ratio)
    grammar = workloads.EXAMPLES / "anbncn.csg"
    for word, c_count in (("a⁵⁰ b⁵⁰ c⁵⁰", 50), ("a⁵⁰ b⁵⁰ c⁴⁹", 49)):
        sentence = b"a " * 50 + b"b " * 50 + b"c " * c_count + b"\n"
        row(f"`{grammar.name}`, {word}", bench.ours(Corpus(grammar, sentence)).describe(), "", "")


def long(bench: Benchmark) -> None:
    """Long sentences"""
    table()
    for length, family, peer in (
        (400, workloads.DENSE_AS_CFG, "libmarpa"),
        (40_000, workloads.DENSE_UNAMBIGUOUS, "libmarpa on an unambiguous grammar"),
    ):
        ours = bench.ours(bench.instance(workloads.DENSE, length))
        theirs = bench.peer("libmarpa", bench.instance(family, length))
        versus(f"{family.name}, {length:,} tokens", ours, 1, peer, theirs)
    for family in workloads.LINEAR:
        tenth, whole = (bench.ours(bench.instance(family, n)) for n in (50_000, 500_000))
        ratio = slowdown(whole.seconds, tenth.seconds)
        row(
            f"{family.name}, 500,000 tokens", whole.describe(), f"50,000: {tenth.describe()}", ratio
        )


def curves(bench: Benchmark) -> None:
    """Time against length, beside libmarpa"""
    ours: dict[str, Curve] = {}
    peer: dict[str, Curve] = {}
    lengths = [100, 200, 400, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000]
    for family, as_cfg, our_points, peer_points in (
        (workloads.DENSE, workloads.DENSE_AS_CFG, 7, 3),
        *((family, family, 10, 8) for family in workloads.LINEAR),
    ):
        ours[family.name] = {
            n: bench.ours(bench.instance(family, n)).seconds for n in lengths[:our_points]
        }
        runs = {n: bench.peer("libmarpa", bench.instance(as_cfg, n)) for n in lengths[:peer_points]}
        peer[family.name] = {n: done.timing.seconds for n, done in runs.items() if done.finished}
    plot(ours, peer, bench.plot)
    print(f"It is plotted in {bench.plot}.")
