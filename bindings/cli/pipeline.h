// Runs a stream of sentences through a parser.
//
// Each thread takes a slice of the input, answers it and hands the answer to the printer, so
// reading, parsing, formatting and writing overlap. Three things keep a stream prompt as well as
// fast:
//
//  - A slice never waits for more input to fill it, and the last one at hand is written at once.
//  - A slice is as long as takes about a millisecond, going by the ones before it.
//  - A further thread wakes at each tick. It writes what is buffered, and cuts short a slice that
//    proves slow, whose remaining sentences are then answered one by one.
#pragma once

#include "bindings/cli/answerer.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Prints the answers up to the end of the input, a fault or Ctrl-C, and gives their tally.
Tally run_pipeline(const ParseCommand &command, const Parser &parser, Feed &feed);

}  // namespace intarsia::cli
