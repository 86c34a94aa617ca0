#include "abi/grammar_text/draft.h"

#include <charconv>
#include <cmath>
#include <utility>

#include "abi/grammar_text/spelling.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/model/wire.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxTextWarnings = 50;

void copy_symbols(const std::vector<SymbolId> &from,
                  google::protobuf::RepeatedField<SymbolId> *to) {
  if (!from.empty()) {
    to->Add(from.begin(), from.end());
  }
}

template <class Written>
void copy_weight_and_place(const DraftRule &from, Written &to) {
  if (from.weight) {
    to.set_weight(*from.weight);
  }
  set_place(to, from.place);
}

std::string over_rule_limit(const char *things) {
  return "the grammar is over the limit of " + std::to_string(kMaxRules) + ' ' + things;
}

}  // namespace

void DraftRule::begin(Place at) {
  left_context.clear();
  replacement.clear();
  right_context.clear();
  weight.reset();
  place = at;
}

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
  if (is_new && token.kind == Token::Kind::kWord && (token.text == "λ" || token.text == "ϵ")) {
    warn(token.place, excerpt(token.text) +
                          " is a token here; write ε for the empty string, or put it in quotes");
  }
  return id;
}

bool Draft::is_terminal(SymbolId id) const {
  return grammar_->symbols(static_cast<int>(id)).terminal();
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
  if (std::cmp_equal(grammar_->rules_size(), kMaxRules)) {
    fail(rule.place, over_rule_limit("rules"), INTARSIA_TOO_LARGE);
  }
  // Each alternative repeats its left side, so a short file could otherwise fill the memory.
  left_side_symbols_ += rule.replaced.size();
  if (left_side_symbols_ > kMaxSymbols) {
    fail(
        rule.place,
        "the left sides together are over the limit of " + std::to_string(kMaxSymbols) + " symbols",
        INTARSIA_TOO_LARGE);
  }
  v1::Rule &added = *grammar_->add_rules();
  copy_symbols(rule.left_context, added.mutable_left_context());
  copy_symbols(rule.replaced, added.mutable_replaced());
  copy_symbols(rule.replacement, added.mutable_replacement());
  copy_symbols(rule.right_context, added.mutable_right_context());
  copy_weight_and_place(rule, added);
}

void Draft::add_axiom(const DraftRule &axiom) {
  if (std::cmp_equal(grammar_->axioms_size(), kMaxRules)) {
    fail(axiom.place, over_rule_limit("axioms"), INTARSIA_TOO_LARGE);
  }
  v1::Axiom &added = *grammar_->add_axioms();
  copy_symbols(axiom.replacement, added.mutable_symbols());
  copy_weight_and_place(axiom, added);
}

void Draft::set_start(SymbolId start) { grammar_->set_start(start); }

void Draft::set_markers(Markers markers, Place place) {
  if (grammar_->has_markers()) {
    fail(place, "a second %markers; keep one of the two");
  }
  grammar_->mutable_markers()->set_begin(markers.begin);
  grammar_->mutable_markers()->set_end(markers.end);
}

void Draft::warn(Place place, std::string message) {
  if (warnings_.size() < kMaxTextWarnings) {
    warnings_.push_back({Severity::kWarning, grammar_->source(), place, std::move(message)});
  }
}

std::vector<Diagnostic> Draft::finish() {
  if (kind_ == Kind::kInsertion) {
    if (grammar_->axioms().empty()) {
      fail(first_statement_,
           "the insertion system has no axiom to insert into; add a line such as `%axiom a b`, or "
           "`%axiom ε`");
    }
  } else if (grammar_->rules().empty()) {
    fail({1, 1}, "the grammar has no rules; write one such as `S -> 'a' 'b'`, or `%axiom a b`");
  } else {
    choose_start();
    warn_of_operators();
  }
  return std::move(warnings_);
}

void Draft::choose_start() {
  if (grammar_->has_start()) {
    return;
  }
  const v1::Rule &first = grammar_->rules(0);
  if (first.replaced_size() > 1) {
    fail(place_of(first),
         "the first rule has several symbols on its left, so it cannot give the start symbol; name "
         "that in a line such as `%start S`");
  }
  grammar_->set_start(first.replaced(0));
}

// Treebanks have tags such as `,` and `PRP$`, so EBNF's operators are legal in a name. In one that
// has no rule they were probably meant as operators.
void Draft::warn_of_operators() {
  std::vector<bool> has_rule(grammar_->symbols_size());
  for (const v1::Rule &rule : grammar_->rules()) {
    for (const SymbolId id : rule.replaced()) {
      has_rule[id] = true;
    }
  }
  for (int id = 0; id < grammar_->symbols_size(); ++id) {
    const v1::Symbol &symbol = grammar_->symbols(id);
    const std::string &name = symbol.name();
    if (!symbol.terminal() && !has_rule[id] && name.size() > 1 &&
        std::string_view("*+?,;").find(name.back()) != std::string_view::npos) {
      warn(place_of(symbol), excerpt(name) + " is read as one name, since `" + name.back() +
                                 "` is no operator here; separate symbols with spaces, and write "
                                 "options and repetitions as alternatives");
    }
  }
}

void Draft::fail(Place place, const std::string &message, intarsia_status status) const {
  throw Failure(status, message, place, grammar_->source());
}

}  // namespace intarsia
