"""Parses a corpus on a Dask cluster, and prints each sentence's verdict in order."""

import argparse
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice

from distributed import Client, LocalCluster

import intarsia


def recognize_corpus(
    client: Client, parser: intarsia.Parser, corpus: Iterable[intarsia.Sentence], chunk_size: int
) -> Iterator[intarsia.Verdict]:
    """The parser travels to each worker once, as its grammar, and is compiled there."""
    remote_parser = client.scatter(parser, broadcast=True)
    sentences = iter(corpus)
    futures = []
    while chunk := list(islice(sentences, chunk_size)):
        (remote_chunk,) = client.scatter([chunk], hash=False)
        futures.append(client.submit(intarsia.Parser.recognize_all, remote_parser, remote_chunk))
    for future in futures:
        yield from future.result()


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammar")
    options.add_argument("corpus")
    options.add_argument("--column", help="read CoNLL-U, and parse this column")
    options.add_argument("--chunk-size", type=int, default=10_000, help="sentences to a task")
    options.add_argument("--scheduler", help="its address; by default, two local processes")
    given = options.parse_args()

    parser = intarsia.Parser(intarsia.Grammar.load(given.grammar))
    corpus = intarsia.read_sentences(given.corpus, column=given.column)
    with ExitStack() as stack:
        cluster = given.scheduler or stack.enter_context(local_cluster())
        client = stack.enter_context(Client(cluster))
        for verdict in recognize_corpus(client, parser, corpus, given.chunk_size):
            print(verdict)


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
