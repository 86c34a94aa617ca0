// The readers of lines, of whole files and of CoNLL-U give the same for any cutting of a file into
// pieces, and a grammar that is induced from it can be written and read back.
#include <cstddef>
#include <span>
#include <string>

#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

// The one sentence, or the error.
std::string read_whole(std::string_view contents, std::size_t piece_size) {
  std::string whole;
  const client::Error error = error_of([&] {
    const auto reader = detail::make<client::Handle<intarsia_reader, intarsia_reader_free>>(
        intarsia_reader_new_whole, "test", INTARSIA_SPLIT_WORDS);
    for (bool more = true; more;) {
      const std::string_view piece = contents.substr(0, piece_size);
      const intarsia_batch *batch = nullptr;
      client::call(intarsia_reader_feed, reader.get(), client::view(piece), &batch);
      for (const intarsia_view &sentence : std::span(batch->sentences, batch->count)) {
        whole.append("sentence: ").append(sentence.data, sentence.length);
      }
      contents.remove_prefix(piece.size());
      more = !piece.empty() || batch->count > 0;
    }
  });
  return whole + error.what();
}

}  // namespace

void fuzz(std::string_view input) {
  const std::size_t piece_size = 1 + input.size() % 13;
  const auto field = static_cast<intarsia_column>(INTARSIA_COLUMN_FORM + input.size() % 4);
  for (const intarsia_column column : {intarsia_column{INTARSIA_COLUMN_NONE}, field}) {
    require(read_sentences(input, column, piece_size) ==
                read_sentences(input, column, input.size() + 1),
            "the size of the pieces does not matter");
  }
  require(read_whole(input, piece_size) == read_whole(input, input.size() + 1),
          "the size of the pieces does not matter to a whole file");
  succeeds([&] {
    const intarsia_induce_options options{
        .size = sizeof options, .limits = &kFuzzLimits, .column = field, .smooth = 1};
    client::Buffer smoothed;
    client::call(intarsia_grammar_induce_with, "test", client::view(input), &options,
                 smoothed.out());
  });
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
