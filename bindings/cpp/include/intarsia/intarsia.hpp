// Intarsia for C++20: owning handles, exceptions and trees over intarsia.h. It is headers only, and
// needs no protobuf library.
//
//   const intarsia::Parser parser(intarsia::Grammar::load("timer.cfg"));
//   const intarsia::Value order = parser.value("Set a timer for 15 minutes, please.");
//   std::cout << order["seconds"].as_integer();
//
// A call that fails throws an intarsia::Error. Any thread may use any object at any time, except
// that a Reader serves one thread at a time. An object that was moved from may only be assigned to
// or destroyed.
#pragma once

#include "cpp/builder.hpp"
#include "cpp/error.hpp"
#include "cpp/grammar.hpp"
#include "cpp/host.hpp"
#include "cpp/limits.hpp"
#include "cpp/list.hpp"
#include "cpp/options.hpp"
#include "cpp/outcome.hpp"
#include "cpp/parser.hpp"
#include "cpp/reader.hpp"
#include "cpp/report.hpp"
#include "cpp/result.hpp"
#include "cpp/search.hpp"
#include "cpp/sentence.hpp"
#include "cpp/tree.hpp"
#include "cpp/value.hpp"
