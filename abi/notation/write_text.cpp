#include "abi/notation/write_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "abi/notation/normalize.h"
#include "abi/notation/read_options.h"
#include "abi/notation/syntax.h"
#include "abi/notation/write_operators.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

using Indices = google::protobuf::RepeatedField<SymbolId>;

// The first pair of quotes that the reader would close where the name ends, or nothing.
std::string in_fitting_quotes(const std::string &name) {
  for (const auto &[open, close] : {std::pair{"'", "'"}, {"\"", "\""}, {"“", "”"}, {"‘", "’"}}) {
    std::string text = open + name + close;
    if (scan_quoted(text).value_or(Quoted{}).size == text.size()) {
      return text;
    }
  }
  return {};
}

// The shortest digits that read back exactly. NLTK reads no exponent, so only extremes get one.
std::string decimal(double value) {
  std::array<char, 64> digits{};
  const bool is_moderate = value > 1e-20 && value < 1e20;
  const auto format = is_moderate ? std::chars_format::fixed : std::chars_format::scientific;
  const std::string text(digits.data(),
                         std::to_chars(digits.begin(), digits.end(), value, format).ptr);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

bool fits_in_quotes(const std::string &name) {
  return fits_on_a_line(name) && !in_fitting_quotes(name).empty();
}

// Under a raw split, a pattern can stand for a terminal that no quotes hold.
bool needs_operators(const v1::Grammar &grammar) {
  return std::ranges::any_of(grammar.symbols(), [&](const v1::Symbol &symbol) {
    return !symbol.terminal()
               ? symbol.hidden()
               : symbol.any() || symbol.ignore_case() || !symbol.pattern().empty() ||
                     (grammar.split() == v1::SPLIT_RAW && !fits_in_quotes(symbol.name()));
  });
}

// The same pattern between slashes, on one line.
std::string in_slashes(std::string_view source) {
  if (std::string text = '/' + std::string(source) + '/';
      fits_on_a_line(text) && pattern_size(text) == text.size()) {
    return text;
  }
  std::string text = "/";
  for (bool is_escaped = false; const char byte : source) {
    if (byte == '/' || !fits_on_a_line({&byte, 1})) {
      text += escape_in_pattern(byte).substr(is_escaped ? 1 : 0);
    } else {
      text += byte;
    }
    is_escaped = byte == '\\' && !is_escaped;
  }
  return text + '/';
}

std::string as_pattern(std::string_view literal) {
  std::string text = "/";
  for (CodePoint next; (next = first_code_point(literal)).size > 0;
       literal.remove_prefix(next.size)) {
    text += escape_in_pattern(next.value);
  }
  return text + '/';
}

class TextWriter {
 public:
  TextWriter(const v1::Grammar &grammar, Budget &budget)
      : grammar_(&grammar),
        budget_(budget),
        spellings_(grammar.symbols_size(), &budget),
        text_(&budget) {
    for (const v1::Rule &rule : grammar.rules()) {
      for (const SymbolId id : rule.replaced()) {
        budget.spend(16);
        if (!symbol(id).terminal()) {
          names_with_rules_.insert(symbol(id).name());
        }
      }
    }
    if (needs_operators(grammar)) {
      operators_.emplace(grammar,
                         OperatorWriter::Spelling{[this](SymbolId id) { return spelling(id); },
                                                  [this](const v1::Rule &rule, int skipped) {
                                                    return right_side(rule, skipped);
                                                  }},
                         budget);
    }
  }

  std::pmr::string write() && {
    write_directives();
    for (const v1::Axiom &axiom : grammar_->axioms()) {
      write_line("%axiom " + spelled(axiom.symbols()) + weight_of(axiom));
    }
    for (const v1::Rule &rule : grammar_->rules()) {
      if (!grammar_->has_start()) {
        write_line('(' + spelled(rule.left_context()) + ", " + spelled(rule.replacement()) + ", " +
                   spelled(rule.right_context()) + ')' + weight_of(rule));
      } else if (rule.replaced_size() > 1 || !is_helper(symbol(rule.replaced(0)))) {
        write_phrase_rule(rule);
      }
    }
    // Without a terminal the text would pass for bare words.
    if (grammar_->has_start() && !operators_ && !has_terminal_) {
      text_.insert(0, "%notation intarsia\n");
    }
    return std::move(text_);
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
    if (grammar_->has_start()) {
      if (grammar_->rules().empty()) {
        throw Failure(INTARSIA_UNSUPPORTED,
                      "grammar text needs a rule, and this grammar has none; add one", {},
                      grammar_->source());
      }
      write_line("%start " + spelling(grammar_->start()));
    }
    if (grammar_->has_markers()) {
      write_line("%markers " + terminal(grammar_->markers().begin(), true) + ' ' +
                 terminal(grammar_->markers().end(), true));
    }
  }

  void write_phrase_rule(const v1::Rule &rule) {
    for (int index = 0; index + 1 < rule.replaced_size(); ++index) {
      const SymbolId id = rule.replaced(index);
      if (!symbol(id).terminal() && symbol(id).name().find(kArrowSign) != std::string::npos) {
        fail(id, "would be read as the rule's arrow");
      }
    }
    for (const SymbolId id : rule.replacement()) {
      if (is_helper(symbol(id))) {
        operators_->prepare(id);
      } else if (!symbol(id).pattern().empty() && checked_patterns_.insert(id).second &&
                 matches_empty(symbol(id))) {
        fail(id, "would be read as optional, since it matches the empty string");
      }
    }
    write_line(spelled(rule.replaced()) + " -> " + right_side(rule, 0));
  }

  [[nodiscard]] bool matches_empty(const v1::Symbol &pattern) const {
    return compile_pattern(pattern.pattern(), pattern.ignore_case(), budget_).matches_empty();
  }

  std::string right_side(const v1::Rule &rule, int skipped) {
    const std::string middle = joined(rule.replacement(), skipped, [&](SymbolId id) {
      return is_helper(symbol(id)) ? operators_->text_of(id) : spelling(id);
    });
    return context(rule.left_context(), "[", "] ") + middle +
           context(rule.right_context(), " [", "]") + weight_of(rule);
  }

  std::string context(const Indices &symbols, const char *open, const char *close) {
    if (symbols.empty()) {
      return "";
    }
    // Alone in brackets, a number without a rule would be a weight.
    const std::string text = spelled(symbols);
    const bool is_like_weight =
        symbols.size() == 1 && looks_like_weight(text) && !names_with_rules_.contains(text);
    return open + text + (is_like_weight ? " ε" : "") + close;
  }

  std::string spelled(const Indices &symbols) {
    return joined(symbols, 0, [&](SymbolId id) { return spelling(id); });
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
    while (names_with_rules_.contains(number)) {
      number.insert(number.begin(), '0');
    }
    return " [" + number + ']';
  }

  const std::string &spelling(SymbolId id) {
    if (spellings_[id].empty()) {
      has_terminal_ |= symbol(id).terminal();
      spellings_[id] =
          symbol(id).terminal() ? terminal(id, !grammar_->has_start()) : nonterminal(id);
    }
    return spellings_[id];
  }

  [[nodiscard]] std::string terminal(SymbolId id, bool may_stand_bare) const {
    const v1::Symbol &terminal = symbol(id);
    const std::string &name = terminal.name();
    const char *flag = terminal.ignore_case() ? "i" : "";
    if (terminal.any()) {
      return ".";
    }
    if (!terminal.pattern().empty()) {
      return in_slashes(terminal.pattern()) + flag;
    }
    if (fits_in_quotes(name)) {
      return in_fitting_quotes(name) + flag;
    }
    if (grammar_->split() == v1::SPLIT_RAW) {
      return as_pattern(name) + flag;
    }
    if (!fits_on_a_line(name)) {
      fail(id, "holds a line end or a NUL");
    }
    if (!may_stand_bare || operators_ || word_size(name, false) != name.size()) {
      fail(id, "holds every kind of quote");
    }
    return name;
  }

  [[nodiscard]] std::string nonterminal(SymbolId id) const {
    const std::string &name = symbol(id).name();
    if (is_helper(symbol(id))) {
      fail(id, "is a group or a repetition outside a right side");
    }
    const std::size_t unprimed = name.find_last_not_of('\'') + 1;
    if (unprimed == 0 || name_size(name, operators_.has_value()) != unprimed ||
        name == kEpsilonSign || (operators_ && name.find_first_of("/.") == 0)) {
      fail(id, "would not be read as one nonterminal");
    }
    if (unprimed < name.size() && !names_with_rules_.contains(name)) {
      fail(id, "has a prime but no rule");
    }
    if (operators_ && symbol(id).hidden() != name.starts_with('_')) {
      fail(id, symbol(id).hidden() ? "is hidden, but does not begin with `_`"
                                   : "would be hidden, since it begins with `_`");
    }
    return name;
  }

  [[nodiscard]] const v1::Symbol &symbol(SymbolId id) const {
    return grammar_->symbols(static_cast<int>(id));
  }

  [[noreturn]] void fail(SymbolId id, const char *fault) const {
    throw Failure(INTARSIA_UNSUPPORTED,
                  "grammar text cannot hold the name " + excerpt(symbol(id).name()) + ", which " +
                      fault + "; rename it, or keep the grammar as binary or JSON",
                  place_of(symbol(id)), grammar_->source());
  }

  const v1::Grammar *grammar_;
  Budget &budget_;
  std::unordered_set<std::string_view> names_with_rules_;
  std::unordered_set<SymbolId> checked_patterns_;
  Vec<std::string> spellings_;               // empty until first needed
  std::optional<OperatorWriter> operators_;  // if the text needs `%ebnf`
  bool has_terminal_ = false;
  std::pmr::string text_;
};

}  // namespace

std::pmr::string write_text(const v1::Grammar &grammar, Budget &budget) {
  check_patterns(grammar, budget);
  return TextWriter(grammar, budget).write();
}

}  // namespace intarsia
