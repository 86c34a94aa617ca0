#include "abi/notation/draft.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include "abi/notation/likely_mistakes.h"
#include "abi/notation/syntax.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxTextWarnings = 50;
constexpr double kNltkSumTolerance = 0.01;

std::string over_rule_limit(const char *things) {
  return "the grammar is over the limit of " + std::to_string(kMaxRules) + ' ' + things;
}

}  // namespace

Draft::Draft(const std::string &file) : symbols_(*front_, file) { back_->set_source(file); }

void Draft::require(Kind kind, Place place) {
  if (!kind_) {
    kind_ = kind;
    first_statement_ = place;
  } else if (kind != kind_) {
    const char *insertion = "an insertion system";
    const char *phrase = "a phrase-structure grammar";
    fail(place, std::string("this belongs in ") + (kind == Kind::kPhrase ? phrase : insertion) +
                    ", but line " + std::to_string(first_statement_.line) + " began " +
                    (kind == Kind::kPhrase ? insertion : phrase) +
                    "; the two kinds of rule do not mix, so keep one");
  }
}

SymbolId Draft::symbol(const Token &token) {
  const bool terminal = token.kind != Token::Kind::kName;
  const auto [id, is_new] = symbols_.intern(token.text, terminal, token.place);
  if (!is_new) {
    return id;
  }
  heads_.emplace_back();
  if (token.kind == Token::Kind::kWord && (token.text == "λ" || token.text == "ϵ")) {
    warn(token.place, excerpt(token.text) +
                          " is a token here; write ε for the empty string, or put it in quotes");
  }
  return id;
}

bool Draft::is_terminal(SymbolId id) const {
  return front_->symbols(static_cast<int>(id)).terminal();
}

double Draft::weight(const Token &token) const {
  const std::string_view digits = token.text.substr(token.text.starts_with('+') ? 1 : 0);
  double value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (stop != digits.data() + digits.size()) {
    fail(token.place, excerpt(token.text) +
                          " is not a weight; write a number with a decimal point, such as [0.25]" +
                          (kind_ == Kind::kPhrase ? ", or give that name a rule" : ""));
  }
  if (error != std::errc() || !std::isfinite(value) || value <= 0) {
    fail(token.place, "the weight " + excerpt(token.text) +
                          " is out of range; a weight is positive and finite, so to switch a rule "
                          "off, remove it");
  }
  return value;
}

void Draft::add_rule(const DraftRule &rule) {
  if (rules_.count() == kMaxRules) {
    fail(rule.place, over_rule_limit("rules"), INTARSIA_TOO_LARGE);
  }
  if (kind_ == Kind::kPhrase) {
    note_phrase_rule(rule);
  }
  rules_.add_rule(rule);
}

void Draft::note_phrase_rule(const DraftRule &rule) {
  // Each alternative repeats its left side, so a short file could otherwise fill the memory.
  left_side_symbols_ += rule.replaced.size();
  if (left_side_symbols_ > kMaxSymbols) {
    fail(
        rule.place,
        "the left sides together are over the limit of " + std::to_string(kMaxSymbols) + " symbols",
        INTARSIA_TOO_LARGE);
  }
  if (rules_.count() == 0) {
    first_rule_ = rule;
  }
  if (!rule.weight && !first_without_weight_) {
    first_without_weight_ = rule.place;
  }
  if (rule.replaced.size() == 1) {
    Head &head = heads_[rule.replaced.front()];
    head.has_rule = true;
    head.written_weights += rule.weight.value_or(0);
  }
}

void Draft::add_axiom(const DraftRule &axiom) {
  if (axioms_.count() == kMaxRules) {
    fail(axiom.place, over_rule_limit("axioms"), INTARSIA_TOO_LARGE);
  }
  axioms_.add_axiom(axiom);
}

void Draft::set_start(SymbolId start) { back_->set_start(start); }

void Draft::set_markers(Markers markers, Place place) {
  if (back_->has_markers()) {
    fail(place, "a second %markers; keep one of the two");
  }
  back_->mutable_markers()->set_begin(markers.begin);
  back_->mutable_markers()->set_end(markers.end);
}

void Draft::warn(Place place, std::string message) {
  if (warnings_.size() < kMaxTextWarnings) {
    warnings_.push_back({Severity::kWarning, back_->source(), place, std::move(message)});
  }
}

TextGrammar Draft::finish() {
  bool is_suspect = has_suspect_symbol();
  if (kind_ == Kind::kInsertion) {
    if (axioms_.count() == 0) {
      fail(first_statement_,
           "the insertion system has no axiom to insert into; add a line such as `%axiom a b`, or "
           "`%axiom ε`");
    }
  } else if (rules_.count() == 0) {
    fail({1, 1}, "the grammar has no rules; write one such as `S -> 'a' 'b'`, or `%axiom a b`");
  } else {
    if (!back_->has_start()) {
      choose_start();
      is_suspect |= is_suspect_start(front_->symbols(static_cast<int>(back_->start())).name());
    }
    warn_of_missing_probability();
  }
  return {encode_whole(), std::move(warnings_), is_suspect};
}

void Draft::choose_start() {
  if (first_rule_.replaced.size() > 1) {
    fail(first_rule_.place,
         "the first rule has several symbols on its left, so it cannot give the start symbol; name "
         "that in a line such as `%start S`");
  }
  set_start(first_rule_.replaced.front());
}

// NLTK reads such a file too, and gives the alternative probability 0.
void Draft::warn_of_missing_probability() {
  const auto is_complete = [](const Head &head) {
    return !head.has_rule || std::abs(head.written_weights - 1) < kNltkSumTolerance;
  };
  if (first_without_weight_ && std::ranges::any_of(heads_, &Head::has_rule) &&
      std::ranges::all_of(heads_, is_complete)) {
    warn(*first_without_weight_,
         "this alternative weighs 1, since it has no weight, though the others already sum to 1; "
         "give it a weight");
  }
}

bool Draft::has_suspect_symbol() const {
  for (int id = 0; id < front_->symbols_size(); ++id) {
    const v1::Symbol &symbol = front_->symbols(id);
    if (symbol.terminal() ? is_suspect_terminal(symbol.name()) : !heads_[id].has_rule) {
      return true;
    }
  }
  return false;
}

// Messages end to end read as one with the fields of all.
std::string Draft::encode_whole() const {
  const std::size_t size =
      checked_size(*front_) + rules_.bytes().size() + axioms_.bytes().size() + checked_size(*back_);
  if (size > kMaxMessageBytes) {
    fail({},
         "the grammar is over the limit of " + std::to_string(kMaxMessageBytes / kMebibyte) +
             " MiB for a message",
         INTARSIA_TOO_LARGE);
  }
  std::string bytes = encode(*front_);
  bytes.reserve(size);
  bytes.append(rules_.bytes()).append(axioms_.bytes()).append(encode(*back_));
  return bytes;
}

void Draft::fail(Place place, const std::string &message, intarsia_status status) const {
  throw Failure(status, message, place, back_->source());
}

}  // namespace intarsia
