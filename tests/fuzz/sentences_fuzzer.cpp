// The readers of plain lines and of CoNLL-U give the same for any cutting of a file into pieces,
// and a grammar that is induced from it can be written and read back.
#include <cstddef>
#include <string>

#include "tests/fuzz/fuzz_support.h"
#include "tests/support/text_support.h"

namespace intarsia::test {

void fuzz(std::string_view input) {
  const std::size_t piece_size = 1 + input.size() % 13;
  const auto field = static_cast<intarsia_column>(INTARSIA_COLUMN_FORM + input.size() % 4);
  for (const intarsia_column column : {intarsia_column{INTARSIA_COLUMN_NONE}, field}) {
    require(read_sentences(input, column, piece_size) ==
                read_sentences(input, column, input.size() + 1),
            "the size of the pieces does not matter");
  }
  v1::Induced induced;
  if (!succeeds([&] { induced = induce(input, field); })) {
    return;
  }
  require(read_sentences(input, field, input.size()).size() ==
              induced.trees_used() + std::size_t{0} + induced.skipped_size(),
          "each tree is either used or skipped");
  if (std::string text; succeeds([&] { text = write_grammar(induced.grammar()); })) {
    require_meaning(text, induced.grammar());
  }
}

}  // namespace intarsia::test
