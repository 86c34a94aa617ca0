"""How long after its time limit a command ends, wherever in its work the limit falls."""

from dataclasses import dataclass

import growth
from benchmark import Benchmark, row, table
from measure import INTARSIA, Command, duration, intarsia, run_once

LIMITS_TRIED = 6
STOPPED = 3
SIZE = 200_000


@dataclass(frozen=True)
class Job:
    """Runs `intarsia COMMAND FILE OPTIONS`, where `arguments` is COMMAND OPTIONS."""

    work: str
    arguments: str
    file: str


def jobs(bench: Benchmark) -> list[Job]:
    lexicon, insertions = growth.articles(SIZE), growth.insertions(SIZE)
    json = intarsia("convert", bench.write("job.grammar", lexicon), "--to", "json").decode()
    return [
        Job(f"`check`, {SIZE:,} words under contexts", "check", lexicon),
        Job("The same, from JSON", "check", json),
        Job(f"`check`, {SIZE:,} bare words", "check", growth.bare_words(SIZE)),
        Job(f"`check`, {SIZE:,} insertions", "check", insertions),
        Job(f"`check`, {SIZE // 10:,} rules of `%ebnf`", "check", growth.commands(SIZE // 10)),
        Job(
            f"`check`, {SIZE // 20:,} rules of ABNF",
            "check --notation abnf",
            growth.abnf(SIZE // 20),
        ),
        *(
            Job(f"`convert --to {form}`, {SIZE:,} insertions", f"convert --to {form}", insertions)
            for form in ("text", "json", "cfg")
        ),
        Job(f"`induce`, {SIZE // 4:,} trees", "induce", growth.conllu(SIZE // 4)),
    ]


def stopping(bench: Benchmark) -> None:
    """Stopping: the latest end after a time limit, in wall time"""
    table("Work", "Without a limit", "Late by at most")
    for job in jobs(bench):
        name, *options = job.arguments.split()
        command: Command = [INTARSIA, name, bench.write("job.grammar", job.file), *options]
        whole = run_once(command).wall_seconds
        limits = (whole * (i + 1) / (LIMITS_TRIED + 1) for i in range(LIMITS_TRIED))
        lateness = max(
            run_once([*command, "--timeout", str(limit)], (0, STOPPED)).wall_seconds - limit
            for limit in limits
        )
        row(job.work, duration(whole), duration(lateness))
