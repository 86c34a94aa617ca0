#include "tests/validation/bare_plugin.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <set>
#include <span>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "tests/support/test_parser.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

std::array<std::uint32_t, 256> terminals_by_letter(const v1::Grammar &grammar) {
  std::array<std::uint32_t, 256> indices{};
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    if (grammar.symbols(index).terminal()) {
      indices[static_cast<unsigned char>(grammar.symbols(index).name().front())] = index;
    }
  }
  return indices;
}

}  // namespace

intarsia_backend entry_points() {
  const intarsia_reply deaf{.size = offsetof(intarsia_reply, write),
                            .fail = [](void *, std::uint32_t, std::uint32_t, const char *) {}};
  const intarsia_backend *given = nullptr;
  subject().init(INTARSIA_ABI_VERSION, &given, &deaf);
  intarsia_backend known{};
  std::memcpy(&known, given, std::min(given->size, sizeof known));
  return known;
}

Input::Input(const v1::Grammar &grammar, std::string_view sentence) {
  const auto terminals = terminals_by_letter(grammar);
  for (const char letter : sentence) {
    if (letter != ' ') {
      tokens_.push_back(terminals[static_cast<unsigned char>(letter)]);
    }
  }
}

Input::Input(const v1::Grammar &grammar, const v1::Sentence &lattice)
    : lattice_length_(lattice.tokens_size()) {
  const auto terminals = terminals_by_letter(grammar);
  std::vector<intarsia_reading> all;
  for (const v1::Reading &reading : lattice.readings()) {
    all.push_back({.from = reading.from(),
                   .to = reading.to(),
                   .terminal = terminals[static_cast<unsigned char>(reading.name().front())],
                   .log_weight = reading.has_weight() ? std::log(reading.weight()) : 0});
  }
  std::ranges::sort(all, {}, [](const intarsia_reading &reading) {
    return std::tuple(reading.from, reading.to, reading.terminal);
  });
  std::set<std::uint32_t> reached = {0};
  for (const intarsia_reading &reading : all) {
    if (reached.contains(reading.from)) {
      reached.insert(reading.to);
      readings_.push_back(reading);
    }
  }
}

BareParser::BareParser(std::string_view text, const Terms &terms)
    : grammar_(grammar_from(text)),
      reply_{{size_of<intarsia_reply>(terms), this, fail, write, take}} {
  const std::uint32_t version = INTARSIA_ABI_VERSION + (terms.later_host ? 1 : 0);
  check(subject().init(version, &backend_, &reply_.known), "intarsia_backend_init");

  // A later release may add fields to the messages too. This is number 1000, with the value 1.
  const std::string bytes = grammar_.SerializeAsString() + (terms.later_host ? "\xC0\x3E\x01" : "");
  begin(Input(grammar_, ""), terms);
  status_ = terms.limits_compiling
                ? backend_->compile_within(client::view(bytes), &job_.known, &compiled_, &reason_,
                                           &reply_.known)
                : backend_->compile(client::view(bytes), &compiled_, &reply_.known);
  if (!refused() && !(terms.limits_compiling && stopped_compiling())) {
    check(status_, "compile");
    check(backend_->new_workspace(compiled_, &workspace_, &reply_.known), "new_workspace");
  }
}

BareParser::~BareParser() {
  if (status_ == INTARSIA_OK) {
    backend_->free_workspace(workspace_);
    backend_->free_compiled(compiled_);
  }
}

intarsia_outcome BareParser::recognize(const Input &input, const Terms &terms) {
  intarsia_outcome outcome{};
  if (const intarsia_lattice *lattice = begin(input, terms)) {
    check(backend_->recognize_lattice(workspace_, &job_.known, lattice, &outcome, &reply_.known),
          "recognize_lattice");
  } else {
    check(backend_->recognize(workspace_, &job_.known, &outcome, &reply_.known), "recognize");
  }
  return outcome;
}

v1::Result BareParser::parse(const Input &input, const v1::ParseOptions &options,
                             const Terms &terms) {
  const std::string bytes = options.SerializeAsString();
  const intarsia_view asked = client::view(bytes);
  if (const intarsia_lattice *lattice = begin(input, terms)) {
    check(backend_->parse_lattice(workspace_, &job_.known, lattice, asked, &reply_.known),
          "parse_lattice");
  } else {
    check(backend_->parse(workspace_, &job_.known, asked, &reply_.known), "parse");
  }
  return client::decode<v1::Result>(std::exchange(written_, {}));
}

Derived BareParser::derive(const Input &input, intarsia_choice choice, const Terms &terms) {
  const intarsia_lattice *lattice = begin(input, terms);
  intarsia_outcome outcome{};
  check(backend_->derive(workspace_, &job_.known, lattice, choice, &outcome, &reply_.known),
        "derive");
  return {outcome, std::exchange(taken_, {})};
}

std::vector<std::uint8_t> BareParser::rule_out_ends(const Input &input, const Terms &terms) {
  const intarsia_lattice *lattice = begin(input, terms);
  std::vector<std::uint8_t> ends(lattice->length + 1, 1);
  check(backend_->rule_out_ends(workspace_, &job_.known, lattice, ends.data(), &reply_.known),
        "rule_out_ends");
  return ends;
}

const intarsia_lattice *BareParser::begin(const Input &input, const Terms &terms) {
  stop_reason_ = terms.stop_reason;
  polls_left_ = terms.polls_before_stop;
  job_.known = {.size = size_of<intarsia_job>(terms),
                .tokens = input.tokens_.data(),
                .token_count = input.tokens_.size(),
                .max_memory_bytes = terms.max_memory_bytes,
                .should_stop = should_stop,
                .context = this};
  lattice_.known = {.size = size_of<intarsia_lattice>(terms),
                    .readings = input.readings_.data(),
                    .count = input.readings_.size(),
                    .length = input.lattice_length_.value_or(0)};
  return input.lattice_length_ ? &lattice_.known : nullptr;
}

void BareParser::check(intarsia_status status, const char *function) const {
  if (status != INTARSIA_OK) {
    throw std::runtime_error(std::string(function) + " failed with the status " +
                             std::to_string(status) + ": " + cause_);
  }
}

void BareParser::fail(void *self, std::uint32_t line, std::uint32_t /*column*/,
                      const char *message) {
  BareParser &parser = *static_cast<BareParser *>(self);
  parser.line_ = line;
  parser.cause_ = message == nullptr ? "" : message;
}

intarsia_status BareParser::write(void *self, intarsia_view bytes) {
  static_cast<BareParser *>(self)->written_ += std::string_view(bytes.data, bytes.length);
  return INTARSIA_OK;
}

void BareParser::take(void *self, const intarsia_derivation *derivation) {
  v1::Derivation &copy = static_cast<BareParser *>(self)->taken_.emplace_back();
  copy.set_axiom(derivation->axiom);
  for (const intarsia_step &step : std::span(derivation->steps, derivation->step_count)) {
    v1::Step &copied = *copy.add_steps();
    copied.set_rule(step.rule);
    copied.set_position(step.position);
  }
  for (const std::uint32_t end : std::span(derivation->ends, derivation->end_count)) {
    copy.add_readings()->set_to(end);
  }
}

intarsia_reason BareParser::should_stop(void *self) {
  BareParser &parser = *static_cast<BareParser *>(self);
  if (parser.stop_reason_ == INTARSIA_REASON_NONE || --parser.polls_left_ >= 0) {
    return INTARSIA_REASON_NONE;
  }
  return parser.stop_reason_;
}

}  // namespace intarsia::test
