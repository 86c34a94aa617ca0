// The C functions for users' files, as the tests and the fuzzers call them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/intarsia.h"
#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/induce.pb.h"

namespace intarsia::test {

// All that a grammar means, without places or symbol numbers, and made without the library's help.
// Terminals stand in <>, and a rule's four parts between slashes: "start S; /S/<a> B/ @0.5".
std::string outline(const v1::Grammar &grammar);

std::string write_grammar(const v1::Grammar &grammar,
                          intarsia_notation notation = INTARSIA_NOTATION_TEXT);

// Drops the warnings.
v1::Sentence sentence_from_json(std::string_view json);

// As if from the file "test".
v1::Induced induce(std::string_view treebank, intarsia_column column = INTARSIA_COLUMN_XPOS);

// Feeds a reader for the file "test" in pieces of the given size. Gives "LINE ID: TEXT" for each
// sentence, with | for a NUL, and last of all the message of the error if there is one.
std::vector<std::string> read_sentences(std::string_view contents, intarsia_column column,
                                        std::size_t piece_size);

// With a byte-order mark.
std::string utf16(std::u16string_view text, bool big_endian);

}  // namespace intarsia::test
