// Runs a stream of sentences through an answerer.
//
// Each thread takes a slice of the input, answers it and hands the answer to the printer, so
// reading, parsing, formatting and writing overlap. Three things keep a stream prompt as well as
// fast:
//
//  - A slice never waits for more input to fill it, and the last one at hand is written at once.
//  - A slice is as long as takes about a millisecond, going by the ones before it.
//  - A further thread wakes at each tick. It writes what is buffered, and cuts short a slice that
//    proves slow, whose remaining sentences are then answered one by one.
//
// A part of a long sentence waits until all before it is printed, since its answer depends on
// theirs.
#pragma once

#include "bindings/cli/answerer.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"

namespace intarsia::cli {

// Prints the answers up to the end of the input, a fault or Ctrl-C, and gives their tally.
Tally run_pipeline(const SentenceCommand &command, Feed &feed, Answerer &answerer);

}  // namespace intarsia::cli
