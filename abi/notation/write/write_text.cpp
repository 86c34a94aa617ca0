#include "abi/notation/write/write_text.h"

#include <array>
#include <charconv>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/read_options.h"
#include "abi/notation/text/syntax.h"
#include "abi/notation/write/write_operators.h"
#include "abi/notation/write/write_symbols.h"
#include "abi/pattern/pattern.h"
#include "abi/text/whole_file.h"
#include "abi/value/expression.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

using Indices = google::protobuf::RepeatedField<SymbolId>;

// The shortest digits that read back exactly. NLTK reads no exponent, so only extremes get one.
std::string decimal(double value) {
  std::array<char, 64> digits{};
  const bool is_moderate = value > 1e-20 && value < 1e20;
  const auto format = is_moderate ? std::chars_format::fixed : std::chars_format::scientific;
  const std::string text(digits.data(),
                         std::to_chars(digits.begin(), digits.end(), value, format).ptr);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

class TextWriter {
 public:
  TextWriter(const v1::Grammar &grammar, Budget &budget)
      : grammar_(&grammar), budget_(budget), symbols_(grammar, budget), text_(&budget) {
    if (symbols_.need_operators()) {
      operators_.emplace(
          grammar,
          OperatorWriter::Spelling{
              [this](SymbolId id) { return symbols_.spelling(id); },
              [this](const v1::Rule &rule, int skipped) { return right_side(rule, skipped); }},
          budget);
    }
  }

  SpelledGrammar write() && {
    write_directives();
    find_twins();
    for (const v1::Axiom &axiom : grammar_->axioms()) {
      write_line("%axiom " + spelled(axiom.symbols()) + weight_of(axiom));
    }
    for (const v1::Rule &rule : grammar_->rules()) {
      if (!grammar_->has_start()) {
        write_line('(' + spelled(rule.left_context()) + ", " + spelled(rule.replacement()) + ", " +
                   spelled(rule.right_context()) + ')' + weight_of(rule));
      } else if (declares_list(rule)) {
        write_line("%list " + symbols_.spelling(rule.replaced(0)));
      } else if (rule.replaced_size() > 1 || !is_helper(symbol(rule.replaced(0)))) {
        write_phrase_rule(as_written(rule));
      }
    }
    // Without a terminal the text would pass for bare words.
    if (grammar_->has_start() && !operators_ && !symbols_.wrote_terminal()) {
      text_.insert(0, "%notation intarsia\n");
    }
    if (symbols_.doubt() && operators_) {
      throw Failure(*symbols_.doubt());
    }
    return {std::move(text_), symbols_.doubt()};
  }

 private:
  void write_line(const std::string &line) {
    budget_.spend(line.size());
    check_file_size(text_.size() + line.size(), grammar_->source());
    text_.append(line).push_back('\n');
  }

  void write_directives() {
    if (operators_) {
      write_line("%ebnf");
    }
    if (grammar_->split() != v1::SPLIT_UNSPECIFIED) {
      write_line("%split " + std::string(name_of(static_cast<Split>(grammar_->split()))));
    }
    if (grammar_->ignore_case()) {
      write_line("%ignore-case");
    }
    if (grammar_->keep_newlines()) {
      write_line("%keep-newlines");
    }
    for (const SymbolId id : grammar_->skip()) {
      write_line("%skip " + symbols_.terminal(id, false));
    }
    if (grammar_->has_start()) {
      if (grammar_->rules().empty()) {
        throw Failure(INTARSIA_UNSUPPORTED,
                      "grammar text needs a rule, and this grammar has none; add one", {},
                      grammar_->source());
      }
      write_line("%start " + symbols_.spelling(grammar_->start()));
    }
    if (grammar_->has_markers()) {
      write_line("%markers " + symbols_.terminal(grammar_->markers().begin(), true) + ' ' +
                 symbols_.terminal(grammar_->markers().end(), true));
    }
  }

  // A helper that was edited to have more than one plain rule is written as a group.
  void find_twins() {
    for (const v1::Rule &rule : grammar_->rules()) {
      if (rule.replaced_size() == 1 && is_helper_of_twin(symbol(rule.replaced(0)))) {
        const auto [entry, is_new] = twins_.try_emplace(rule.replaced(0));
        entry->second = is_new && is_bare(&rule) ? &rule : nullptr;
      }
    }
  }

  // Valid until the next call.
  const v1::Rule &as_written(const v1::Rule &rule) {
    const auto twin =
        rule.replacement_size() == 1 ? twins_.find(rule.replacement(0)) : twins_.end();
    if (twin == twins_.end() || twin->second == nullptr) {
      return rule;  // NOLINT(bugprone-return-const-ref-from-parameter): it is the grammar's
    }
    twin_ = rule;
    *twin_.mutable_replacement() = twin->second->replacement();
    return twin_;
  }

  [[nodiscard]] bool declares_list(const v1::Rule &rule) const {
    if (rule.replaced_size() != 1 || rule.replacement_size() != 1) {
      return false;
    }
    const v1::Symbol &name = symbol(rule.replaced(0));
    const v1::Symbol &entries = symbol(rule.replacement(0));
    return entries.list() == name.name() && !entries.ignore_case() && !name.hidden() &&
           is_bare(&rule) && rule.value().empty() && rule.guard().empty();
  }

  std::string action_of(const v1::Rule &rule) {
    const auto refuse = [&](const std::string &what) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "grammar text cannot hold " + what + ", or keep the grammar as binary or JSON",
                    place_of(rule), grammar_->source());
    };
    const auto trimmed = [&](const std::string &source) {
      return std::string(
          skip_spaces(source.substr(0, value::read_expression(source, budget_).end)));
    };
    if (rule.value().empty()) {
      if (!rule.guard().empty()) {
        refuse("a guard without a value; give the rule one");
      }
      return "";
    }
    if (symbols_.has_rule(kValueSign)) {
      refuse("a value beside a nonterminal called `=>`; rename that");
    }
    return " => " + trimmed(rule.value()) +
           (rule.guard().empty() ? "" : " if " + trimmed(rule.guard()));
  }

  void write_phrase_rule(const v1::Rule &rule) {
    for (int index = 0; index + 1 < rule.replaced_size(); ++index) {
      const SymbolId id = rule.replaced(index);
      if (!symbol(id).terminal() && symbol(id).name().find(kArrowSign) != std::string::npos) {
        throw symbols_.refusal(id, "would be read as the rule's arrow");
      }
    }
    for (const SymbolId id : rule.replacement()) {
      if (is_helper(symbol(id))) {
        operators_->prepare(id);
      } else if (!symbol(id).pattern().empty() && checked_patterns_.insert(id).second &&
                 matches_empty(symbol(id))) {
        throw symbols_.refusal(id, "would be read as optional, since it matches the empty string");
      }
    }
    write_line(spelled(rule.replaced()) + " -> " + right_side(rule, 0) + action_of(rule));
  }

  [[nodiscard]] bool matches_empty(const v1::Symbol &pattern) const {
    return Pattern(pattern.pattern(), {pattern.ignore_case(), grammar_->split() != v1::SPLIT_RAW},
                   budget_)
        .matches_empty();
  }

  std::string right_side(const v1::Rule &rule, int skipped) {
    const std::string middle = joined(rule.replacement(), skipped, [&](SymbolId id) {
      return is_helper(symbol(id)) ? operators_->text_of(id) : symbols_.spelling(id);
    });
    return negations(rule.not_left(), "![", "] ") + context(rule.left_context(), "[", "] ") +
           middle + context(rule.right_context(), " [", "]") +
           negations(rule.not_right(), " ![", "]") + weight_of(rule);
  }

  std::string negations(const Indices &symbols, const char *open, const char *close) {
    std::string text;
    for (const SymbolId id : symbols) {
      if (symbols_.has_rule(kNegationSign)) {
        throw symbols_.refusal(id, "is a negated context beside a nonterminal called `!`");
      }
      const v1::Rule *row = operators_->row_of(id);
      text += open + (row != nullptr ? spelled(row->replacement()) : symbols_.spelling(id)) + close;
      check_file_size(text.size(), grammar_->source());
    }
    return text;
  }

  std::string context(const Indices &symbols, const char *open, const char *close) {
    if (symbols.empty()) {
      return "";
    }
    // Alone in brackets, a number without a rule would be a weight.
    const std::string text = spelled(symbols);
    const bool is_like_weight =
        symbols.size() == 1 && looks_like_weight(text) && !symbols_.has_rule(text);
    return open + text + (is_like_weight ? " ε" : "") + close;
  }

  std::string spelled(const Indices &symbols) {
    return joined(symbols, 0, [&](SymbolId id) { return symbols_.spelling(id); });
  }

  template <class Spell>
  std::string joined(const Indices &symbols, int skipped, Spell spell) {
    std::string text;
    Charge charge(budget_);
    for (int index = skipped; index < symbols.size(); ++index) {
      const std::string next = spell(symbols[index]);
      charge.add(next.size());
      check_file_size(text.append(index > skipped ? " " : "").append(next).size(),
                      grammar_->source());
    }
    return text.empty() ? std::string(kEpsilonSign) : text;
  }

  template <class Written>
  [[nodiscard]] std::string weight_of(const Written &written) const {
    if (!written.has_weight()) {
      return "";
    }
    // A number that names a nonterminal would be a context.
    std::string number = decimal(written.weight());
    while (symbols_.has_rule(number)) {
      number.insert(number.begin(), '0');
    }
    return " [" + number + ']';
  }

  [[nodiscard]] const v1::Symbol &symbol(SymbolId id) const {
    return grammar_->symbols(static_cast<int>(id));
  }

  const v1::Grammar *grammar_;
  Budget &budget_;
  SymbolWriter symbols_;
  std::unordered_set<SymbolId> checked_patterns_;
  std::unordered_map<SymbolId, const v1::Rule *> twins_;  // the rule of each one's helper
  v1::Rule twin_;
  std::optional<OperatorWriter> operators_;  // if the text needs `%ebnf`
  std::pmr::string text_;
};

}  // namespace

SpelledGrammar spell_grammar(const v1::Grammar &grammar, Budget &budget) {
  return TextWriter(grammar, budget).write();
}

}  // namespace intarsia
