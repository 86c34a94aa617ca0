#include "abi/notation/builder/rule_encoder.h"

#include <algorithm>
#include <array>
#include <bit>

#include <google/protobuf/io/coded_stream.h>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

using Coded = google::protobuf::io::CodedOutputStream;

enum class WireType : std::uint8_t { kVarint = 0, kFixed64 = 1, kDelimited = 2 };

constexpr std::size_t kMaxVarintBytes = 5;
constexpr std::size_t kMaxBytesBesideSymbols = 80;
static_assert(kMaxSymbols < kNegationMark);

// Every field is numbered so low that its tag takes one byte.
std::uint8_t *write_tag(int field, WireType type, std::uint8_t *out) {
  *out = static_cast<std::uint8_t>(field << 3 | static_cast<int>(type));
  return out + 1;
}

std::uint8_t *write_number(int field, WireType type, std::size_t value, std::uint8_t *out) {
  return Coded::WriteVarint32ToArray(static_cast<std::uint32_t>(value),
                                     write_tag(field, type, out));
}

std::uint8_t *write_packed(int field, Symbols symbols, std::uint8_t *out) {
  if (symbols.empty()) {
    return out;
  }
  std::size_t size = 0;
  for (const SymbolId id : symbols) {
    size += Coded::VarintSize32(id);
  }
  out = write_number(field, WireType::kDelimited, size, out);
  for (const SymbolId id : symbols) {
    out = Coded::WriteVarint32ToArray(id, out);
  }
  return out;
}

std::uint8_t *write_string(int field, std::string_view text, std::uint8_t *out) {
  return text.empty()
             ? out
             : std::ranges::copy(text, write_number(field, WireType::kDelimited, text.size(), out))
                   .out;
}

template <class Written>
std::uint8_t *write_weight_and_place(const DraftRule &rule, std::uint8_t *out) {
  if (rule.weight) {
    out = write_tag(Written::kWeightFieldNumber, WireType::kFixed64, out);
    out = Coded::WriteLittleEndian64ToArray(std::bit_cast<std::uint64_t>(*rule.weight), out);
  }
  out = write_number(Written::kLineFieldNumber, WireType::kVarint, rule.place.line, out);
  return write_number(Written::kColumnFieldNumber, WireType::kVarint, rule.place.column, out);
}

}  // namespace

void RuleEncoder::add_rule(const DraftRule &rule) {
  std::uint8_t *out = begin_message(rule);
  out = write_packed(v1::Rule::kLeftContextFieldNumber, part_of(rule.left_context, 0), out);
  out = write_packed(v1::Rule::kReplacedFieldNumber, rule.replaced, out);
  out = write_packed(v1::Rule::kReplacementFieldNumber, rule.replacement, out);
  out = write_packed(v1::Rule::kRightContextFieldNumber, part_of(rule.right_context, 0), out);
  out = write_weight_and_place<v1::Rule>(rule, out);
  out = write_string(v1::Rule::kValueFieldNumber, rule.value.text, out);
  out = write_string(v1::Rule::kGuardFieldNumber, rule.guard.text, out);
  out = write_packed(v1::Rule::kNotLeftFieldNumber, part_of(rule.left_context, kNegationMark), out);
  out =
      write_packed(v1::Rule::kNotRightFieldNumber, part_of(rule.right_context, kNegationMark), out);
  end_message(v1::Grammar::kRulesFieldNumber, out);
}

// The symbols that are negated, or those that are not. Valid until the next call.
Symbols RuleEncoder::part_of(Symbols context, SymbolId mark) {
  chosen_.clear();
  for (const SymbolId id : context) {
    if ((id & kNegationMark) == mark) {
      chosen_.push_back(id & ~kNegationMark);
    }
  }
  return chosen_;
}

void RuleEncoder::add_axiom(const DraftRule &axiom) {
  std::uint8_t *out = begin_message(axiom);
  out = write_packed(v1::Axiom::kSymbolsFieldNumber, axiom.replacement, out);
  end_message(v1::Grammar::kAxiomsFieldNumber, write_weight_and_place<v1::Axiom>(axiom, out));
}

std::uint8_t *RuleEncoder::begin_message(const DraftRule &rule) {
  const std::size_t symbols = rule.left_context.size() + rule.replaced.size() +
                              rule.replacement.size() + rule.right_context.size();
  if (const std::size_t room = kMaxVarintBytes * symbols + rule.value.text.size() +
                               rule.guard.text.size() + kMaxBytesBesideSymbols;
      room > message_.size()) {
    message_.resize(room);
  }
  return message_.data();
}

void RuleEncoder::end_message(int field, const std::uint8_t *end) {
  const std::size_t size = end - message_.data();
  std::array<std::uint8_t, 1 + kMaxVarintBytes> head{};
  const std::size_t head_size =
      write_number(field, WireType::kDelimited, size, head.data()) - head.data();
  bytes_.append(reinterpret_cast<const char *>(head.data()), head_size);
  bytes_.append(reinterpret_cast<const char *>(message_.data()), size);
  ++count_;
}

}  // namespace intarsia
