#include "abi/notation/builder/builder.h"

#include <algorithm>
#include <utility>

#include "abi/notation/builder/grammar_message.h"
#include "abi/pattern/pattern.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"
#include "proto/grammar/lowering.h"

namespace intarsia {
namespace {

using Sort = SymbolKind::Sort;

constexpr std::size_t kMaxTextWarnings = 50;
constexpr std::size_t kBytesPerSymbol = 224;  // its message, its name and its slots in a table

std::string over_limit(std::size_t limit, const char *things) {
  return "over the limit of " + std::to_string(limit) + ' ' + things;
}

}  // namespace

GrammarBuilder::GrammarBuilder(const std::string &file, const ReadOptions &options,
                               std::optional<Split> split, Budget &budget)
    : budget_(budget),
      symbols_charge_(budget),
      rules_(budget),
      axioms_(budget),
      symbols_(*front_, file),
      facts_(&budget),
      operators_(file, budget),
      helper_terms_(budget),
      helpers_(&budget),
      actions_(&budget),
      first_left_side_(&budget),
      start_is_given_(options.start.has_value()) {
  back_->set_source(file);
  back_->set_ignore_case(options.ignore_case);
  back_->set_keep_newlines(options.keep_newlines);
  if (const std::optional<Split> chosen = options.split ? options.split : split) {
    back_->set_split(static_cast<v1::Split>(*chosen));
  }
}

void GrammarBuilder::require(Kind kind, Place place) {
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

SymbolId GrammarBuilder::nonterminal(std::string_view name, Place place, bool hidden) {
  const SymbolId id = intern(name, {}, place);
  if (hidden) {
    symbol_to_change(id).set_hidden(true);
  }
  return id;
}

SymbolId GrammarBuilder::literal(std::string_view text, Place place, bool ignore_case) {
  return intern(text, {Sort::kLiteral, ignore_case}, place);
}

SymbolId GrammarBuilder::any(Place place) { return intern(".", {Sort::kAny}, place); }

SymbolId GrammarBuilder::pattern(std::string_view name, std::string_view source, Place place,
                                 Place inside, bool ignore_case) {
  const SymbolId id = intern(name, {Sort::kPattern, ignore_case}, place);
  if (!symbol(id).pattern().empty()) {
    return id;
  }
  if (source.size() > kMaxSymbolBytes) {
    fail(place, "the pattern is " + over_limit(kMaxSymbolBytes, "bytes"), INTARSIA_TOO_LARGE);
  }
  try {
    const bool for_nfc = back_->split() != v1::SPLIT_RAW;
    facts_[id].matches_empty = Pattern(source, {ignore_case, for_nfc}, budget_).matches_empty();
  } catch (const BadPattern &fault) {
    inside.column += count_characters(source.substr(0, fault.offset()));
    fail(inside, std::string("this is no valid pattern: ") + fault.what());
  }
  symbols_charge_.add(source.size());
  symbol_to_change(id).set_pattern(std::string(source));
  return id;
}

Term GrammarBuilder::term_for(SymbolId id) {
  if (!facts_[id].matches_empty) {
    return id;
  }
  const Place place = place_of(symbol(id));
  const Term option = operators_.repetition(id, kOptional, place);
  operators_.spell(option, symbol(id).name(), place);
  return option;
}

SymbolId GrammarBuilder::symbol_for_row(Symbols row, std::string_view written, Place place) {
  if (row.size() == 1) {
    return row.front();
  }
  const Term sequence = operators_.expressions().sequence(row);
  operators_.spell(sequence, written, place);
  return helper_for(sequence, place);
}

// A name that is found as it stands needs no normalizing.
SymbolId GrammarBuilder::intern(std::string_view name, SymbolKind kind, Place place) {
  terminal_uses_ += kind.sort != Sort::kNonterminal ? 1 : 0;
  if (const SymbolId known = symbols_.find(kind, name); known != NameTable::kAbsent) {
    return known;
  }
  std::string normal;
  if (name.size() <= kMaxSymbolBytes && !is_ascii(name) && kind.is_normalized(back_->split())) {
    normal = to_nfc(name);
    name = normal;
  }
  if (name.size() > kMaxSymbolBytes) {
    fail(place, "the symbol is " + over_limit(kMaxSymbolBytes, "bytes for a name"),
         INTARSIA_TOO_LARGE);
  }
  const auto [id, is_new] = symbols_.intern(name, kind, place);
  if (is_new) {
    symbols_charge_.add(kBytesPerSymbol + name.size());
    facts_.emplace_back();
  }
  return id;
}

std::optional<SymbolId> GrammarBuilder::find_nonterminal(std::string_view name) const {
  const SymbolId id = symbols_.find({}, to_nfc(name));
  return id == NameTable::kAbsent ? std::nullopt : std::optional(id);
}

void GrammarBuilder::add_rule(DraftRule &rule) {
  if (kind_ == Kind::kPhrase) {
    note_phrase_rule(rule);
  }
  if (!std::ranges::all_of(rule.replacement, Expressions::is_symbol)) {
    const Term whole = operators_.expressions().sequence(rule.replacement);
    const Terms parts = operators_.expressions().parts_as(Expression::Kind::kSequence, whole);
    rule.replacement.assign(parts.begin(), parts.end());
    lower(rule.replacement, rule.place);
  }
  if (!rule.value.text.empty()) {
    actions_.push_back(
        {static_cast<std::uint32_t>(rules_.count()), rule.value.place, rule.guard.place});
  }
  encode_rule(rule);
}

void GrammarBuilder::add_list(SymbolId name, Place place) {
  const SymbolId count = symbol_count();
  if (intern(symbol(name).name(), {Sort::kList}, place) < count) {
    return;
  }
  DraftRule rule(budget_);
  rule.replaced = {name};
  rule.replacement = {count};
  rule.place = place;
  facts_[name].has_rule = true;
  first_list_ = first_list_.value_or(name);
  encode_rule(rule);
}

void GrammarBuilder::lower(Vec<Term> &terms, Place place) {
  for (Term &term : terms) {
    term = Expressions::is_symbol(term) ? term : helper_for(term, place);
  }
}

// A helper is named as it was written. One that nobody wrote is a part of one that somebody did,
// and goes by that.
SymbolId GrammarBuilder::helper_for(Term compound, Place place) {
  const auto [number, is_new] = helper_terms_.add({compound});
  if (!is_new) {
    return helpers_[number];
  }
  const Operators::Spelling spelling =
      operators_.spelling(compound).value_or(Operators::Spelling{inherited_, place});
  std::string name = to_nfc(spelling.text);
  while (find_nonterminal(name)) {
    name += " #" + std::to_string(number);
  }
  const SymbolId id = nonterminal(name, spelling.place, true);
  symbols_charge_.add(spelling.text.size());
  symbol_to_change(id).set_written(spelling.text.data(), spelling.text.size());
  facts_[id].has_rule = true;
  helpers_.push_back(id);
  return id;
}

void GrammarBuilder::add_helper_rules() {
  DraftRule rule(budget_);
  for (std::size_t number = 0; number < helpers_.size(); ++number) {
    const v1::Symbol &helper = symbol(helpers_[number]);
    inherited_ = helper.written();
    rule.replaced = {helpers_[number]};
    rule.place = place_of(helper);
    helper_rules(operators_.expressions(), helper_terms_[number].first, budget_,
                 [&](const Expression &side) {
                   rule.left_context.assign(side.left_context.begin(), side.left_context.end());
                   rule.replacement.assign(side.parts.begin(), side.parts.end());
                   rule.right_context.assign(side.right_context.begin(), side.right_context.end());
                   rule.weight = side.weight;
                   lower(rule.replacement, rule.place);
                   encode_rule(rule);
                 });
  }
}

void GrammarBuilder::encode_rule(const DraftRule &rule) {
  if (rules_.count() == kMaxRules) {
    fail(rule.place, "the grammar is " + over_limit(kMaxRules, "rules"), INTARSIA_TOO_LARGE);
  }
  has_context_ |= kind_ == Kind::kPhrase &&
                  rule.left_context.size() + rule.replaced.size() + rule.right_context.size() > 1;
  rules_.add_rule(rule);
}

void GrammarBuilder::note_phrase_rule(const DraftRule &rule) {
  // Each alternative repeats its left side, so a short file could otherwise fill the memory.
  left_side_symbols_ += rule.replaced.size();
  if (left_side_symbols_ > kMaxSymbols) {
    fail(rule.place, "the left sides together are " + over_limit(kMaxSymbols, "symbols"),
         INTARSIA_TOO_LARGE);
  }
  if (first_left_side_.empty()) {
    first_rule_ = rule.place;
    first_left_side_ = rule.replaced;
  }
  if (rule.replaced.size() == 1) {
    facts_[rule.replaced.front()].has_rule = true;
  }
}

void GrammarBuilder::add_axiom(const DraftRule &axiom) {
  if (axioms_.count() == kMaxRules) {
    fail(axiom.place, "the grammar is " + over_limit(kMaxRules, "axioms"), INTARSIA_TOO_LARGE);
  }
  axioms_.add_axiom(axiom);
}

void GrammarBuilder::set_markers(Markers markers, Place place) {
  if (back_->has_markers()) {
    fail(place, "a second %markers; keep one of the two");
  }
  back_->mutable_markers()->set_begin(markers.begin);
  back_->mutable_markers()->set_end(markers.end);
}

void GrammarBuilder::keep_newlines(Place place) {
  if (split() != Split::kTokens) {
    fail(place, "%keep-newlines needs the split `tokens`, and this grammar's is `" +
                    std::string(name_of(split())) + "`; choose that with the line `%split tokens`");
  }
  back_->set_keep_newlines(true);
}

void GrammarBuilder::skip(SymbolId terminal, Place place) {
  if (split() == Split::kRaw) {
    fail(place,
         "%skip cannot go with the split `raw`, under which every character counts; choose "
         "another, as with the line `%split tokens`, or write this into the rules");
  }
  --terminal_uses_;
  if (!std::exchange(facts_[terminal].is_skipped, true)) {
    back_->add_skip(terminal);
  }
}

void GrammarBuilder::warn(Place place, v1::Code code, std::string message) {
  if (warnings_.size() < kMaxTextWarnings) {
    warnings_.push_back(warning_at(place, code, std::move(message), back_->source()));
  }
}

void GrammarBuilder::finish() {
  if (kind_ == Kind::kInsertion) {
    if (axioms_.count() == 0) {
      fail(first_statement_,
           "the insertion system has no axiom to insert into; add a line such as `%axiom a b`, or "
           "`%axiom ε`");
    }
    return;
  }
  if (rules_.count() == 0) {
    fail({1, 1}, "the grammar has no rules; write one such as `S -> 'a' 'b'`, or `%axiom a b`");
  }
  if (!back_->has_start() && !start_is_given_) {
    choose_start();
  }
  add_helper_rules();
}

// A list is the start only of a grammar that has nothing else.
std::optional<SymbolId> GrammarBuilder::own_start() const {
  if (back_->has_start()) {
    return back_->start();
  }
  if (first_left_side_.size() == 1) {
    return first_left_side_.front();
  }
  return first_left_side_.empty() ? first_list_ : std::nullopt;
}

void GrammarBuilder::choose_start() {
  implied_start_ = own_start();
  if (!implied_start_) {
    fail(first_rule_,
         "the first rule has several symbols on its left, so it cannot give the start symbol; name "
         "that in a line such as `%start S`");
  }
  set_start(*implied_start_);
}

bool GrammarBuilder::has_name_without_rule() const {
  for (SymbolId id = 0; id < symbol_count(); ++id) {
    if (!symbol(id).terminal() && !has_rule(id)) {
      return true;
    }
  }
  return false;
}

// Protobuf reads messages that stand end to end as one, which has the fields of them all.
std::string GrammarBuilder::encode_from(const std::optional<std::string> &start) {
  if (start) {
    const SymbolId chosen = find_start(*front_, *start);
    back_->set_start_is_chosen(chosen != own_start());
    set_start(chosen);
  }
  std::string bytes = encode_grammar(*front_, budget_);
  const std::size_t size =
      bytes.size() + rules_.bytes().size() + axioms_.bytes().size() + checked_size(*back_);
  if (size > kMaxMessageBytes) {
    fail({}, "the grammar is " + over_limit(kMaxMessageBytes / kMebibyte, "MiB for a message"),
         INTARSIA_TOO_LARGE);
  }
  const Charge charge(budget_, size);
  bytes.reserve(size);
  bytes.append(rules_.bytes()).append(axioms_.bytes()).append(encode(*back_));
  return bytes;
}

void GrammarBuilder::fail(Place place, const std::string &message, intarsia_status status) const {
  throw Failure(status, message, place, back_->source());
}

}  // namespace intarsia
