// Any bytes as a grammar or a sentence in JSON. Where protobuf's own reader takes them too, it
// finds the same message, and it reads what the library writes.
#include <string>

#include <google/protobuf/util/json_util.h>

#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

bool protobuf_reads(const std::string &json, google::protobuf::Message &message) {
  return google::protobuf::util::JsonStringToMessage(json, &message).ok();
}

std::string canonical(const std::string &contents) {
  return client::Grammar::read("", contents).bytes;
}

void try_grammar(const std::string &json) {
  client::Buffer text;
  client::call(intarsia_grammar_json, "", client::view(json), text.out());
  std::string ours;
  if (text.bytes().empty() || !succeeds([&] { ours = canonical(json); })) {
    return;
  }
  if (v1::Grammar theirs; protobuf_reads(json, theirs)) {
    require(canonical(theirs.SerializeAsString()) == ours, "both find the same grammar", json);
  }
  const std::string written = client::write(ours, INTARSIA_NOTATION_JSON);
  require(canonical(written) == ours, "written JSON reads back", written);
  v1::Grammar theirs;
  require(protobuf_reads(written, theirs) && theirs.SerializeAsString() == ours,
          "protobuf reads what is written", written);
}

void try_sentence(const std::string &json) {
  v1::Sentence ours;
  v1::Sentence theirs;
  if (succeeds([&] { ours = sentence_from_json(json); }) && protobuf_reads(json, theirs)) {
    require(ours.ShortDebugString() == theirs.ShortDebugString(), "both find the same sentence",
            json);
  }
}

}  // namespace

void fuzz(std::string_view input) {
  try_grammar(std::string(input));
  try_sentence(std::string(input));
}

}  // namespace intarsia::test
