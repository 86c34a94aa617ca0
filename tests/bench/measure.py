"""Times whole processes."""

import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INTARSIA = ROOT / "build" / "bin" / "intarsia"


@dataclass(frozen=True)
class Timing:
    runs: list[float]
    peak_mib: float
    output: bytes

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


def run_once(command: list[str | Path]) -> Timing:
    """GNU time reports the memory: a child of this process would start from this one's peak."""
    with tempfile.NamedTemporaryFile("r") as usage, tempfile.TemporaryFile() as output:
        began = time.perf_counter()
        done = subprocess.run(
            ["time", "-q", "-f", "%M", "-o", usage.name, *command],
            stdout=output,
            stderr=subprocess.PIPE,
            env={**os.environ, "LC_ALL": "C"},
            check=False,
        )
        seconds = time.perf_counter() - began
        if done.returncode not in (0, 1, 124):  # All accepted, some rejected, or `timeout` struck.
            raise SystemExit(f"{command} ended with {done.returncode}:\n{done.stderr.decode()}")
        output.seek(0)
        return Timing([seconds], int(usage.read()) / 1024, output.read())


def run(command: list[str | Path], repeats: int) -> Timing:
    timings = [run_once(command) for _ in range(repeats)]
    if len({timing.output for timing in timings}) > 1:
        raise SystemExit(f"{command} gave different answers in different runs")
    peak = max(timing.peak_mib for timing in timings)
    return Timing([timing.seconds for timing in timings], peak, timings[0].output)


def intarsia(*arguments: str | Path) -> bytes:
    return run_once([INTARSIA, *arguments]).output
