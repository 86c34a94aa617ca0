"""Measures Intarsia beside its peers, and prints a Markdown table for each section."""

import argparse
import subprocess
import tempfile
from pathlib import Path

import growth
import stopping
import trees
import verdicts
import wide_pattern
from benchmark import Benchmark
from measure import ROOT, RunError


def kernels(_bench: Benchmark) -> None:
    """The kernels, under Google Benchmark"""
    subprocess.run([Path(__file__).with_name("kernels.sh")], check=True)


SECTIONS = {
    section.__name__.replace("_", "-"): section
    for section in (
        trees.text,
        trees.deterministic,
        trees.treebank,
        trees.python,
        trees.values,
        trees.find,
        verdicts.context_free,
        verdicts.insertion,
        verdicts.contexts,
        verdicts.long,
        verdicts.curves,
        wide_pattern.patterns,
        growth.growth,
        stopping.stopping,
        kernels,
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, help="a folder of real grammars and text")
    parser.add_argument(
        "--only", nargs="+", choices=SECTIONS, metavar="SECTION", help=", ".join(SECTIONS)
    )
    parser.add_argument("--repeats", type=int, default=5, help="the most runs for each figure")
    parser.add_argument("--time-limit", type=float, default=15, help="seconds for a slow run")
    parser.add_argument("--plot", type=Path, default=ROOT / "build" / "time-by-length.svg")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Benchmark(Path(folder), given.data, given.repeats, given.time_limit, given.plot)
        for name in given.only or SECTIONS:
            print(f"\n## {SECTIONS[name].__doc__} (`{name}`)\n", flush=True)
            try:
                SECTIONS[name](bench)
            except (OSError, RunError, subprocess.CalledProcessError) as error:
                print(f"\nThe section failed: {error}")
                bench.failures.append(name)
    if bench.versions:
        print(f"\nEvery answer agrees. Peers: {', '.join(sorted(bench.versions))}.")
    if bench.failures:
        raise SystemExit(f"These failed: {'; '.join(bench.failures)}")


if __name__ == "__main__":
    main()
