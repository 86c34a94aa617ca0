#include "abi/notation/guess/guess.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "abi/notation/guess/survey.h"
#include "abi/notation/guess/unquoted.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_one_word(std::string_view text) { return !take_word(text).empty() && text.empty(); }

// A left side that is a name in a treebank, and none in grammar text. Brackets after a name are
// likelier to hold features.
bool is_odd_tag(std::string_view left) {
  const std::string_view unprimed = left.substr(0, left.find_last_not_of('\'') + 1);
  return is_one_word(left) && (left == "''" || name_size(unprimed, false) < unprimed.size()) &&
         (quote_size(left) == 0 || left.starts_with("''")) &&
         (left.size() <= 2 || !(left.ends_with(']') || left.ends_with(')') || left.ends_with('}')));
}

// Whether a mark keeps a symbol from being the one that it looks like.
bool marks_do_harm(const GrammarBuilder *read) {
  for (SymbolId id = 0; read != nullptr && id < read->symbol_count(); ++id) {
    const v1::Symbol &symbol = read->symbol(id);
    if (is_ascii(symbol.name()) || !symbol.pattern().empty() || !symbol.written().empty()) {
      continue;
    }
    const std::string plain = without_direction_marks(symbol.name());
    if (plain != symbol.name() &&
        (symbol.terminal() ? read->is(GrammarBuilder::Kind::kInsertion)
                           : !read->has_rule(id) || read->find_nonterminal(plain))) {
      return true;
    }
  }
  return read == nullptr;
}

// As it stands, `don't | can't` holds the terminal `t | can`, which no word matches.
bool has_terminal_of_one_word(const GrammarBuilder &read) {
  for (SymbolId id = 0; id < read.symbol_count(); ++id) {
    if (read.symbol(id).terminal() && !read.is_skipped(id) &&
        read.symbol(id).name().find(' ') == kNowhere) {
      return true;
    }
  }
  return false;
}

class Guesser {
 public:
  Guesser(std::string_view text, const Dialect &declared, const GrammarBuilder *as_it_stands,
          Budget &budget)
      : guess_{std::pmr::string(text, &budget), declared},
        read_(as_it_stands),
        budget_(budget),
        lines_(&budget),
        used_(&budget) {}

  std::optional<Guess> guess() && {
    drop_direction_marks();
    look();
    const bool has_header = read_header();
    shorten_arrows();
    if (!guess_.dialect.operators && !take_treebank(has_header)) {
      take_unquoted();
    }
    take_angle_names();
    return guess_.notes.empty() ? std::nullopt : std::optional(std::move(guess_));
  }

  Guess declared_unquoted() && {
    drop_direction_marks();
    look();
    shorten_arrows();
    name_nonterminals(metered(), guess_.dialect);
    return std::move(guess_);
  }

 private:
  void look() {
    lines_ = survey(guess_.text, budget_);
    used_.clear();
  }

  [[nodiscard]] Survey metered() const {
    return std::span(lines_) | std::views::transform(LineMeter{&budget_});
  }

  void note(Place place, std::string message, v1::Code code = v1::CODE_GUESSED_NOTATION) {
    guess_.notes.push_back({Severity::kNote, {}, place, std::move(message), code});
  }

  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return part.data() - guess_.text.data();
  }

  // Whether the word stands on a right side.
  bool is_used(std::string_view word) {
    if (used_.empty()) {
      used_.insert("");
      for (const SurveyedLine &line : lines_) {
        for (std::string_view rest = line.is_comment() ? "" : line.right; !rest.empty();) {
          budget_.spend(32);
          used_.insert(take_word(rest));
        }
      }
    }
    return used_.contains(word);
  }

  void drop_direction_marks() {
    if (const auto place = is_ascii(guess_.text) || !marks_do_harm(read_)
                               ? std::nullopt
                               : blank_direction_marks(guess_.text, budget_)) {
      note(
          *place,
          "an invisible mark of writing direction stands here; outside quotes, such marks are read "
          "as white space",
          v1::CODE_DIRECTION_MARK);
    }
  }

  // The line that NLTK prints above a grammar becomes `%start`. A root without a label is named.
  bool read_header() {
    constexpr std::string_view kBeforeStart = " productions (start state = ";
    const auto header = std::ranges::find_if_not(lines_, &SurveyedLine::is_comment);
    if (read_ != nullptr || header == lines_.end() || !header->text.starts_with("Grammar with ") ||
        header->text.find(kBeforeStart) == kNowhere || !header->text.ends_with(')')) {
      return false;
    }
    std::string start(header->text.substr(header->text.find(kBeforeStart) + kBeforeStart.size()));
    start.pop_back();
    const bool is_unlabelled = start.empty();
    for (start = is_unlabelled ? "ROOT" : start; is_unlabelled && is_used(start);) {
      start += '_';
    }
    note(header->place_of(header->text),
         "this is read as a grammar that NLTK printed, with the start symbol " + start);
    std::pmr::string text(guess_.text, 0, offset_of(header->text), &budget_);
    text.append("%start ").append(start);
    std::size_t copied = offset_of(header->text) + header->text.size();
    for (const SurveyedLine &line : lines_) {
      if (is_unlabelled && line.is_rule() && line.left.empty()) {
        text.append(guess_.text, copied, offset_of(line.arrow) - copied).append(start).append(" ");
        copied = offset_of(line.arrow);
      }
    }
    guess_.text = text.append(guess_.text, copied);
    look();
    return true;
  }

  // As it stands, `A-->B` is a rule for `A-`.
  void shorten_arrows() {
    const auto is_long = [](const SurveyedLine &line) {
      return line.is_rule() && line.arrow == "-->";
    };
    const auto is_misread = [&](const SurveyedLine &line) {
      return is_long(line) &&
             (read_ == nullptr || !read_->has_terminal() ||
              (read_->find_nonterminal(line.left) && !is_used(std::string(line.left) + '-')));
    };
    const auto first = std::ranges::find_if(lines_, is_misread);
    if (first == lines_.end()) {
      return;
    }
    note(first->place_of(first->arrow), "`-->` is read as the arrow `->`");
    for (const SurveyedLine &line : lines_) {
      if (is_long(line)) {
        guess_.text[offset_of(line.arrow)] = ' ';
      }
    }
  }

  // `#` is a tag if it has a rule for one terminal, and if all that follows it on any right side is
  // symbols of the grammar, which no comment is.
  bool is_pound_a_tag(const std::unordered_set<std::string> &names) {
    const auto is_lexical = [](const SurveyedLine &line) {
      return line.left == "#" && quote_size(skip_spaces(line.right)) > 0;
    };
    const auto has_comment = [&](const SurveyedLine &line) {
      bool after_pound = false;
      for (std::string_view rest = line.is_comment() ? "" : line.right; !rest.empty();) {
        const std::string_view word = take_word(rest);
        if (after_pound && !word.empty() && word != "|" && !word.starts_with('[') &&
            quote_size(word) == 0 && !names.contains(to_nfc(word))) {
          return true;
        }
        after_pound |= word == "#";
      }
      return false;
    };
    return std::ranges::any_of(lines_, is_lexical) && std::ranges::none_of(lines_, has_comment);
  }

  bool take_treebank(bool has_header) {
    const auto may_be_tag = [&](const SurveyedLine &line) {
      return line.left == "#" || (read_ == nullptr && line.is_rule() && is_odd_tag(line.left));
    };
    if (!has_header && std::ranges::none_of(lines_, may_be_tag)) {
      return false;
    }
    std::unordered_set<std::string> names;
    for (const SurveyedLine &line : lines_) {
      if ((has_header || line.is_rule() || line.left == "#") && is_one_word(line.left)) {
        budget_.spend(32);
        names.insert(to_nfc(line.left));
      }
    }
    if (!has_header) {
      if (!is_pound_a_tag(names)) {
        names.erase("#");
      }
      const auto first = std::ranges::find_if(lines_, [&](const SurveyedLine &line) {
        return may_be_tag(line) && names.contains(to_nfc(line.left)) && is_used(line.left);
      });
      if (first == lines_.end()) {
        return false;
      }
      note(
          first->place_of(first->left),
          excerpt(first->left) + " is read as a treebank's tag, as in a grammar that NLTK printed");
    }
    guess_.dialect.treebank = true;
    guess_.dialect.names = std::move(names);
    return true;
  }

  void take_unquoted() {
    const auto first = std::ranges::find_if(lines_, &SurveyedLine::is_rule);
    const bool has_terminals =
        read_ == nullptr
            ? has_quotes(metered())
            : has_terminal_of_one_word(*read_) || (read_->has_terminal() && has_quotes(metered()));
    if (first == lines_.end() || has_terminals || find_directive(guess_.text, "axiom") ||
        (read_ != nullptr && !read_->has_name_without_rule())) {
      return;
    }
    const bool is_letters = symbols_run_together(metered());
    guess_.dialect.notation = is_letters ? Notation::kLetters : Notation::kWords;
    name_nonterminals(metered(), guess_.dialect);
    note(first->place_of(first->text),
         is_letters
             ? "nothing is quoted and symbols run together, so each character is read as a "
               "symbol, with capitals for nonterminals; the line `%notation letters` confirms "
               "that, and `%notation words` keeps words whole"
             : "nothing is quoted, so each name without a rule is read as a terminal; the line "
               "`%notation words` confirms that, and `%notation letters` cuts names into "
               "characters");
    std::ranges::move(doubt_punctuation(metered(), is_letters), std::back_inserter(guess_.notes));
  }

  // As it stands, `<hot drink>` is two symbols.
  void take_angle_names() {
    const auto is_spaced_name = [&](const SurveyedLine &line) {
      std::string_view rest = line.left;
      const std::string_view first_word = take_word(rest);
      if (!line.is_rule() || rest.empty() || angle_name_size(line.left) != line.left.size()) {
        return false;
      }
      const auto piece = read_ != nullptr ? read_->find_nonterminal(first_word) : std::nullopt;
      return !piece || !read_->has_rule(*piece);
    };
    const auto first = std::ranges::find_if(lines_, is_spaced_name);
    if (first != lines_.end() && !std::exchange(guess_.dialect.angle_names, true)) {
      note(first->place_of(first->left),
           excerpt(first->left) + " is read as one name, as is all that stands in angle brackets");
    }
  }

  Guess guess_;
  const GrammarBuilder *read_;
  Budget &budget_;
  Vec<SurveyedLine> lines_;
  std::pmr::unordered_set<std::string_view> used_;  // empty until first needed
};

// A quick test, which spares a sound grammar the survey.
bool may_be_misread(std::string_view text, const GrammarBuilder &read) {
  const auto has_rule_for_pound = [&] {
    for (std::size_t at = 0; (at = text.find('#', at)) != kNowhere; ++at) {
      if (arrow_size(skip_spaces(text.substr(at + 1))) > 0) {
        return true;
      }
    }
    return false;
  };
  const auto ends_in_hyphen = [&] {
    for (SymbolId id = 0; id < read.symbol_count(); ++id) {
      if (read.has_rule(id) && read.symbol(id).name().ends_with('-')) {
        return text.find("-->") != kNowhere;
      }
    }
    return false;
  };
  return marks_do_harm(&read) ||
         (read.is(GrammarBuilder::Kind::kPhrase) &&
          (read.has_name_without_rule() || has_rule_for_pound() || ends_in_hyphen()));
}

}  // namespace

bool is_abnf_file(std::string_view name, std::string_view text, Budget &budget) {
  constexpr std::string_view kEnding = ".abnf";
  if (name.size() < kEnding.size() ||
      !same_but_for_case(name.substr(name.size() - kEnding.size()), kEnding)) {
    return false;
  }
  const Vec<SurveyedLine> lines = survey(text, budget);
  const auto is_statement = [](const SurveyedLine &line) {
    return line.text.starts_with("%axiom") || (line.is_rule() && !line.text.starts_with(';'));
  };
  return std::ranges::any_of(
             lines,
             [](const auto &line) { return after_defined_name(line.text).starts_with('='); }) ||
         std::ranges::none_of(lines, is_statement);
}

std::optional<Guess> guess_notation(std::string_view text, const Dialect &declared,
                                    const GrammarBuilder *as_it_stands, Budget &budget) {
  if (as_it_stands != nullptr && !may_be_misread(text, *as_it_stands)) {
    return std::nullopt;
  }
  return Guesser(text, declared, as_it_stands, budget).guess();
}

Guess unquoted_notation(std::string_view text, Notation notation, Budget &budget) {
  return Guesser(text, {.notation = notation}, nullptr, budget).declared_unquoted();
}

}  // namespace intarsia
