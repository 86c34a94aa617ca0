"""Searches a corpus on a Dask cluster, and prints each match in order, with its line and value."""

import argparse
import json
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice

from distributed import Client, LocalCluster

import intarsia

Hit = tuple[int | None, intarsia.Match]


def search_chunk(parser: intarsia.Parser, chunk: list[intarsia.Sentence]) -> list[Hit]:
    found = zip(chunk, parser.findall_each(chunk), strict=True)
    return [(sentence.line, match) for sentence, matches in found for match in matches]


def search_corpus(
    client: Client, parser: intarsia.Parser, corpus: Iterable[intarsia.Sentence], chunk_size: int
) -> Iterator[Hit]:
    """The parser travels to each worker once, as its grammar, and is compiled there."""
    remote_parser = client.scatter(parser, broadcast=True)
    sentences = iter(corpus)
    futures = []
    while chunk := list(islice(sentences, chunk_size)):
        (remote_chunk,) = client.scatter([chunk], hash=False)
        futures.append(client.submit(search_chunk, remote_parser, remote_chunk))
    for future in futures:
        yield from future.result()


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammar", help="a file, or a built-in name such as en/quantities")
    options.add_argument("corpus")
    options.add_argument("--column", help="read CoNLL-U, and search this column")
    options.add_argument("--chunk-size", type=int, default=10_000, help="sentences to a task")
    options.add_argument("--scheduler", help="its address; by default, two local processes")
    given = options.parse_args()

    parser = intarsia.Parser(intarsia.Grammar.load(given.grammar))
    corpus = intarsia.read_sentences(given.corpus, column=given.column)
    with ExitStack() as stack:
        cluster = given.scheduler or stack.enter_context(local_cluster())
        client = stack.enter_context(Client(cluster))
        for line, match in search_corpus(client, parser, corpus, given.chunk_size):
            print(line, match.name, match.text, json.dumps(match.value), sep="\t")


def local_cluster() -> LocalCluster:
    """Two worker processes that listen on the loopback interface only."""
    return LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    )


if __name__ == "__main__":
    main()
