"""Every command, notation and kind of input, at a usual size and at ten times that."""

import json
import random
from collections.abc import Callable
from dataclasses import dataclass

import workloads
from benchmark import Benchmark, row, table
from measure import INTARSIA, RunError, Timing, run

MOST_GROWTH = 15

Text = Callable[[int], str] | str  # a file's contents, which may depend on the size


@dataclass(frozen=True)
class Job:
    """Runs `intarsia COMMAND FILE [SENTENCES] OPTIONS`, where `arguments` is COMMAND OPTIONS."""

    work: str
    size: int
    arguments: Text
    file: Text
    sentences: Text | None = None
    status: int = 0


def words(stem: str, count: int) -> str:
    return " | ".join(f"'{stem}{i}'" for i in range(count))


def lexicon(count: int) -> str:
    return f"S -> Det N\nDet -> 'the'\nN -> {words('w', count)}\n"


def articles(count: int) -> str:
    rules = "S -> D N\nD -> 'a' [C] | 'an' [W]\nN -> C | W\n"
    return f"{rules}C -> {words('c', count // 2)}\nW -> {words('w', count // 2)}\n"


def chain(count: int) -> str:
    return "".join(f"N{i} -> N{i + 1} | 'w{i}'\n" for i in range(count)) + f"N{count} -> 'end'\n"


def optionals(count: int) -> str:
    body = " ".join(f"O{i}" for i in range(count))
    return f"S -> {body}\n" + "".join(f"O{i} -> 'w{i}' | ε\n" for i in range(count))


def insertions(count: int) -> str:
    rules = (f"(w{i % 40}, x{i} w{i // 40 % 40}, w{i % 40})\n" for i in range(count))
    return "".join(f"%axiom w{i} w{i}\n" for i in range(40)) + "".join(rules)


def commands(count: int) -> str:
    rules = (f"C{i} -> 'please'? 'do{i}' ('it' | 'that')* /x{i % 10}+/?\n" for i in range(count))
    return "%ebnf\nS -> " + " | ".join(f"C{i}" for i in range(count)) + "\n" + "".join(rules)


def abnf(count: int) -> str:
    rules = (f'r{i} = "key{i}" *WSP "=" 1*3DIGIT [ %x41-5A ]\n' for i in range(count))
    return "all = r0\n" + "".join(f"all =/ r{i}\n" for i in range(1, count)) + "".join(rules)


def letters(count: int) -> str:
    spelt = (f"{i:b}".replace("0", "a").replace("1", "b") for i in range(count))
    return "S → c\n" + "".join(f"S → c{word}S\n" for word in spelt)


def bare_words(count: int) -> str:
    return "S -> Who sing\n" + "".join(f"Who -> bird{i}\n" for i in range(count))


def conllu(count: int) -> str:
    draw = random.Random(1)

    def word(number: int) -> str:
        tag = f"T{draw.randrange(17)}"
        return f"{number}\tw\t_\t{tag}\t_\t_\t{number - 1}\tdep\t_\t_\n"

    return "".join("".join(map(word, range(1, 11))) + "\n" for _ in range(count))


def lattice(count: int) -> str:
    readings = [{"from": i, "to": i + 1, "name": name} for i in range(count) for name in "abc"]
    return json.dumps({"tokens": ["?"] * count, "readings": readings}) + "\n"


def short_sums(count: int) -> str:
    return workloads.SUMS.short_sentences(count).decode()


def long_sum(count: int) -> str:
    return workloads.SUMS.long_sentence(count).decode()


def repeated(text: str, ending: str = "") -> Callable[[int], str]:
    return lambda count: text * count + ending


SUMS = workloads.SUMS.grammar
LIST = "L -> L 'a' | L 'b' | L 'c' | ε\n"
TAGS = "%ebnf\nS -> /T[0-9]+/+\n"
SETTINGS = 'file = *( 1*ALPHA " = " 1*DIGIT LF )\n'
TIMERS = """%ebnf
%split text
%ignore-case
Timer  -> 'set' 'a'? 'timer' 'for' Number /(second|minute|hour)s?/ (',' 'please')? '.'?
Number -> /[0-9]+/
"""
NOTE = "%ebnf\n%split text\nNote -> 'note' Text 'end'\nText -> .+\n"
RUN = "%ebnf\n%split raw\nWord -> /[a-z]+/\n"
VERDICTS = "parse --format verdict"

JOBS = [
    Job("200 verdicts on `the the`, words", 50_000, VERDICTS, lexicon, "the the\n" * 200, status=1),
    Job("The same, explained", 50_000, "parse", lexicon, "the the\n" * 200, status=1),
    Job("`generate --seed` under contexts, words", 5000, "generate --seed 1 -n 20", articles),
    Job("`generate --max-length 1`, unit rules", 1000, "generate --max-length 1", chain),
    Job("One rule of optional symbols", 1000, VERDICTS, optionals, "w1 w5 w700\n"),
    Job("`generate`, sentences", 10_000, lambda n: f"generate -n {n}", SUMS),
    Job("`generate --seed`, sentences", 10_000, lambda n: f"generate --seed 1 -n {n}", SUMS),
    Job("`check`, words", 10_000, "check", articles),
    Job("`check`, insertions", 10_000, "check", insertions),
    *(
        Job(f"`convert --to {form}`, words", 10_000, f"convert --to {form}", lexicon)
        for form in ("text", "binary", "json", "cfg")
    ),
    Job("`convert --to cfg`, insertions", 5000, "convert --to cfg", insertions),
    Job("`induce`, trees", 2000, "induce", conllu),
    Job("`induce --smooth`, trees", 2000, "induce --smooth", conllu),
    *(
        Job(f"`--format {form}`, sentences", size, f"parse --format {form}", SUMS, short_sums)
        for size, forms in ((10_000, "verdict tree tree-json json"), (1000, "text drawing dot"))
        for form in forms.split()
    ),
    Job("`--format svg`, tokens", 500, "parse --format svg", SUMS, long_sum),
    *(
        Job(f"`{option}`, tokens", 20_000, f"parse --format json {option}", SUMS, long_sum)
        for option in ("--count", "--best", "--derivations 2", "--chart")
    ),
    Job("Loading `%ebnf`, rules", 1000, VERDICTS, commands, "please do7 it x7\n"),
    Job("Loading ABNF, rules", 500, f"{VERDICTS} --notation abnf", abnf, "key7 =12\n"),
    Job("Loading letters, rules", 2000, f"{VERDICTS} --notation letters", letters, "cbac\n"),
    Job("Loading bare words", 10_000, VERDICTS, bare_words, "bird7 sing\n"),
    Job(
        "`%split text` to trees, sentences",
        5000,
        "parse --best --format tree-json",
        TIMERS,
        repeated("Set a timer for 15 minutes, please.\n"),
    ),
    Job("`.+`, words", 10_000, VERDICTS, NOTE, lambda n: "note " + "to end " * (n // 2) + "\n"),
    Job("One pattern, letters", 50_000, VERDICTS, RUN, repeated("x", "\n")),
    Job(
        "`--input whole` under ABNF, lines",
        5000,
        f"{VERDICTS} --input whole --notation abnf",
        SETTINGS,
        repeated("width = 1280\n"),
    ),
    Job(
        "`--input tagged`, lines", 10_000, f"{VERDICTS} --input tagged", LIST, repeated("x/a b/c\n")
    ),
    Job("`--input json`, tokens of 3 readings", 10_000, f"{VERDICTS} --input json", LIST, lattice),
    Job("`--column upos`, sentences", 2000, f"{VERDICTS} --column upos", TAGS, conllu),
]


def timing(bench: Benchmark, job: Job, size: int) -> Timing:
    def at_size(text: Text) -> str:
        return text if isinstance(text, str) else text(size)

    command, *options = at_size(job.arguments).split()
    files = [bench.write("job.grammar", at_size(job.file))]
    if job.sentences is not None:
        files.append(bench.write("job.txt", at_size(job.sentences)))
        options += ["--threads", "1"]
    limit = ["timeout", str(bench.time_limit)]
    return run([*limit, INTARSIA, command, *files, *options], min(bench.repeats, 3), [job.status])


def growth(bench: Benchmark) -> None:
    """Growth: a usual size, and ten times that"""
    table("Work, and what is counted", "Size", "At that size", "At ten times", "Time", "Memory")
    for job in JOBS:
        try:
            usual, tenfold = (timing(bench, job, size) for size in (job.size, 10 * job.size))
        except RunError as error:
            row(job.work, f"{job.size:,}", f"**{error.summary}**", "", "", "")
            bench.failures.append(job.work)
            continue
        ratios = (tenfold.seconds / usual.seconds, tenfold.peak_mib / usual.peak_mib)
        shown = (f"{r:.1f}×" if r <= MOST_GROWTH else f"**{r:.0f}×**" for r in ratios)
        row(job.work, f"{job.size:,}", usual.describe(), tenfold.describe(), *shown)
