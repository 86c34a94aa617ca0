#include "abi/notation/grammar_message.h"

#include <cstdint>
#include <string>

#include <google/protobuf/io/coded_stream.h>

#include "abi/notation/normalize.h"
#include "proto/base/skim.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kBytesPerPart = 160;  // a symbol, rule or axiom
constexpr std::size_t kBytesPerByte = 3;    // an index takes one to four on the wire, and then four
constexpr std::size_t kSliceBytes = kMebibyte;

// Calls `visit(field, end)` for each field of the message, as far as it is well formed.
template <class Visit>
void skim(std::string_view bytes, Budget &budget, Visit visit) {
  std::size_t end = 0;
  skim_fields(bytes, [&](int number, std::string_view field) {
    budget.spend(2);
    visit(number, end += field.size());
    return true;
  });
}

// Messages end to end read as one, so a large one is decoded a slice at a time, with a look at the
// clock between two. Gives false if it is malformed.
bool decode_in_slices(std::string_view bytes, v1::Grammar &grammar, Budget &budget) {
  std::size_t done = 0;
  bool is_sound = true;
  const auto decode_to = [&](std::size_t end) {
    google::protobuf::io::CodedInputStream input(
        reinterpret_cast<const std::uint8_t *>(bytes.data() + done), static_cast<int>(end - done));
    is_sound = is_sound && grammar.MergeFromCodedStream(&input) && input.ConsumedEntireMessage();
    budget.spend(end - done);
    done = end;
  };
  if (bytes.size() > kSliceBytes) {
    skim(bytes, budget, [&](int /*field*/, std::size_t end) {
      if (end - done >= kSliceBytes) {
        decode_to(end);
      }
    });
  }
  decode_to(bytes.size());
  return is_sound;
}

// Throws a Failure if the bytes hold too many symbols, rules or axioms.
std::size_t weigh_grammar(std::string_view bytes, Budget &budget) {
  std::size_t symbols = 0;
  std::size_t rules = 0;
  std::size_t axioms = 0;
  skim(bytes, budget, [&](int field, std::size_t /*end*/) {
    symbols += field == v1::Grammar::kSymbolsFieldNumber ? 1 : 0;
    rules += field == v1::Grammar::kRulesFieldNumber ? 1 : 0;
    axioms += field == v1::Grammar::kAxiomsFieldNumber ? 1 : 0;
  });
  check_counts(symbols, rules, axioms);
  return kBytesPerPart * (symbols + rules + axioms) + kBytesPerByte * bytes.size();
}

}  // namespace

GrammarMessage::GrammarMessage(intarsia_view bytes, Budget &budget, std::optional<Split> split)
    : weight_(weigh_grammar(skimmable(bytes), budget)), charge_(budget, weight_) {
  if (skimmable(bytes).size() != bytes.length ||
      !decode_in_slices(skimmable(bytes), *message_, budget)) {
    const Message<v1::Grammar> refused(bytes);  // which says why
  }
  if (split) {
    message_->set_split(static_cast<v1::Split>(*split));
  }
  normalize_names(*message_, budget);
  validate(*message_);
}

}  // namespace intarsia
