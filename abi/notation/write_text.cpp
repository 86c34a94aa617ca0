#include "abi/notation/write_text.h"

#include <array>
#include <charconv>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "abi/notation/syntax.h"
#include "abi/text/line_reader.h"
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

class TextWriter {
 public:
  explicit TextWriter(const v1::Grammar &grammar)
      : grammar_(&grammar), spellings_(grammar.symbols_size()) {
    for (const v1::Rule &rule : grammar.rules()) {
      for (const SymbolId id : rule.replaced()) {
        if (!symbol(id).terminal()) {
          names_with_rules_.insert(symbol(id).name());
        }
      }
    }
  }

  std::string write() && {
    if (grammar_->has_start()) {
      write_start();
    }
    if (grammar_->has_markers()) {
      text_ += "%markers " + word(grammar_->markers().begin()) + ' ' +
               word(grammar_->markers().end()) + '\n';
    }
    for (const v1::Axiom &axiom : grammar_->axioms()) {
      text_ += "%axiom ";
      write_symbols(axiom.symbols());
      end_line(axiom);
    }
    for (const v1::Rule &rule : grammar_->rules()) {
      if (grammar_->has_start()) {
        write_phrase_rule(rule);
      } else {
        write_insertion(rule);
      }
      end_line(rule);
    }
    return std::move(text_);
  }

 private:
  void write_start() {
    if (grammar_->rules().empty()) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "grammar text needs a rule, and this grammar has none; add one", {},
                    grammar_->source());
    }
    text_ += "%start " + spelling(grammar_->start()) + '\n';
  }

  void write_insertion(const v1::Rule &rule) {
    text_ += '(';
    write_symbols(rule.left_context());
    text_ += ", ";
    write_symbols(rule.replacement());
    text_ += ", ";
    write_symbols(rule.right_context());
    text_ += ')';
  }

  void write_phrase_rule(const v1::Rule &rule) {
    for (int index = 0; index + 1 < rule.replaced_size(); ++index) {
      const SymbolId id = rule.replaced(index);
      if (!symbol(id).terminal() && symbol(id).name().find(kArrow) != std::string::npos) {
        fail(id, "would be read as the rule's arrow");
      }
    }
    write_symbols(rule.replaced());
    text_ += " -> ";
    write_context(rule.left_context(), "[", "] ");
    write_symbols(rule.replacement());
    write_context(rule.right_context(), " [", "]");
  }

  void write_context(const Indices &context, const char *open, const char *close) {
    if (context.empty()) {
      return;
    }
    text_ += open;
    write_symbols(context);
    // Alone in brackets, a number without a rule would be a weight.
    if (const std::string &first = spelling(context[0]);
        context.size() == 1 && looks_like_weight(first) && !names_with_rules_.contains(first)) {
      text_.append(" ").append(kEpsilon);
    }
    text_ += close;
  }

  void write_symbols(const Indices &symbols) {
    const char *separator = "";
    for (const SymbolId id : symbols) {
      text_.append(std::exchange(separator, " ")).append(spelling(id));
      check_file_size(text_.size(), grammar_->source());
    }
    text_ += symbols.empty() ? kEpsilon : "";
  }

  template <class Written>
  void end_line(const Written &written) {
    if (written.has_weight()) {
      // A number that names a nonterminal would be a context.
      std::string number = decimal(written.weight());
      while (names_with_rules_.contains(number)) {
        number.insert(number.begin(), '0');
      }
      text_.append(" [").append(number).append("]");
    }
    text_ += '\n';
  }

  const std::string &spelling(SymbolId id) {
    if (spellings_[id].empty()) {
      spellings_[id] = !symbol(id).terminal()  ? nonterminal(id)
                       : grammar_->has_start() ? terminal(id, false)
                                               : word(id);
    }
    return spellings_[id];
  }

  [[nodiscard]] std::string word(SymbolId id) const { return terminal(id, true); }

  [[nodiscard]] std::string terminal(SymbolId id, bool may_stand_bare) const {
    const std::string &name = symbol(id).name();
    if (!fits_on_a_line(name)) {
      fail(id, "holds a line end or a NUL");
    }
    if (std::string text = in_fitting_quotes(name); !text.empty()) {
      return text;
    }
    if (!may_stand_bare || word_size(name) != name.size()) {
      fail(id, "holds every kind of quote");
    }
    return name;
  }

  [[nodiscard]] std::string nonterminal(SymbolId id) const {
    const std::string &name = symbol(id).name();
    const std::size_t unprimed = name.find_last_not_of('\'') + 1;
    if (unprimed == 0 || name_size(name) != unprimed || name == kEpsilon) {
      fail(id, "would not be read as one nonterminal");
    }
    if (unprimed < name.size() && !names_with_rules_.contains(name)) {
      fail(id, "has a prime but no rule");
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
  std::unordered_set<std::string_view> names_with_rules_;
  std::vector<std::string> spellings_;  // empty until first needed
  std::string text_;
};

}  // namespace

std::string write_text(const v1::Grammar &grammar) { return TextWriter(grammar).write(); }

}  // namespace intarsia
