"""Measures the processor time and the peak memory of whole processes, or the time of calls."""

import itertools
import json
import os
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
INTARSIA = ROOT / "build" / "bin" / "intarsia"
DECIDED = (0, 1)  # the statuses for all accepted, and for some rejected
OUT_OF_TIME = 124  # that of `timeout`
ENOUGH_SECONDS = 4  # Work is not repeated once its runs have taken this long.
PASSES = 7

Command = list[str | Path]


@dataclass(frozen=True)
class Timing:
    runs: list[float]
    peak_mib: float
    output: bytes = b""
    wall_seconds: float = 0

    @property
    def seconds(self) -> float:
        return statistics.median(self.runs)

    def describe(self, passes: int = 1) -> str:
        """The median time of a pass, half the range of the runs, and the peak memory."""
        spread = (max(self.runs) - min(self.runs)) / 2 / self.seconds
        shown = f" ±{spread:.0%}" if len(self.runs) > 1 else ""
        return f"{duration(self.seconds / passes)}{shown}, {self.peak_mib:.0f} MiB"


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


class RunError(Exception):
    def __init__(self, command: Command, status: int, errors: str) -> None:
        super().__init__(f"{' '.join(map(str, command))} ended with {status}:\n{errors}")
        cause = f"status {status} {errors.partition(chr(10))[0]}".strip()
        self.summary = "out of time" if status == OUT_OF_TIME else cause


def run_once(command: Command, statuses: Sequence[int] = DECIDED) -> Timing:
    """GNU time reports the memory: a child of this process would start from this one's peak."""
    with tempfile.NamedTemporaryFile("r") as usage, tempfile.TemporaryFile() as output:
        began, before = time.perf_counter(), processor_seconds()
        done = subprocess.run(
            ["time", "-q", "-f", "%M", "-o", usage.name, *command],
            stdout=output,
            stderr=subprocess.PIPE,
            env={**os.environ, "LC_ALL": "C"},
            check=False,
        )
        wall_seconds, seconds = time.perf_counter() - began, processor_seconds() - before
        if done.returncode not in statuses:
            raise RunError(command, done.returncode, done.stderr.decode()[-2000:])
        output.seek(0)
        return Timing([seconds], int(usage.read()) / 1024, output.read(), wall_seconds)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command: Command, repeats: int, statuses: Sequence[int] = DECIDED) -> Timing:
    timings = [run_once(command, statuses)]
    while len(timings) < repeats and sum(timing.seconds for timing in timings) < ENOUGH_SECONDS:
        timings.append(run_once(command, statuses))
    if len({timing.output for timing in timings}) > 1:
        raise SystemExit(f"{command} gave different answers in different runs")
    return Timing(
        [timing.seconds for timing in timings],
        max(timing.peak_mib for timing in timings),
        timings[0].output,
        statistics.median(timing.wall_seconds for timing in timings),
    )


def best_of(*works: Callable[[], object]) -> list[float]:
    """The works take turns, so that a busy spell slows them alike."""
    best = [float("inf")] * len(works)
    for _, (index, work) in itertools.product(range(PASSES), enumerate(works)):
        began = time.process_time()
        work()
        best[index] = min(best[index], time.process_time() - began)
    return best


def intarsia(*arguments: str | Path) -> bytes:
    return run_once([INTARSIA, *arguments]).output


def grammar_message(grammar: Path) -> Any:
    return json.loads(intarsia("convert", grammar, "--to", "json"))
