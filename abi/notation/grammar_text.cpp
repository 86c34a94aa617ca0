#include "abi/notation/grammar_text.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "abi/notation/abnf/read_abnf.h"
#include "abi/notation/advice/foreign_notations.h"
#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/builder/builder.h"
#include "abi/notation/builder/error_list.h"
#include "abi/notation/builder/grammar_message.h"
#include "abi/notation/guess/guess.h"
#include "abi/notation/guess/survey.h"
#include "abi/notation/text/lexer.h"
#include "abi/notation/text/statements.h"
#include "abi/notation/text/symbol_census.h"
#include "abi/notation/write/write_text.h"
#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

class TextReader {
 public:
  TextReader(std::string_view contents, const std::string &file, const ReadOptions &options,
             Budget &budget)
      : file_(file), options_(options), budget_(budget), text_(&budget) {
    decode(contents);
  }

  TextGrammar read() && {
    const Notation notation = declared_notation();
    const bool is_linked = find_directive(text_, "include") || find_directive(text_, "export");
    if (is_linked && notation != Notation::kAbnf) {
      options_.start.reset();
    }
    if (notation == Notation::kAbnf) {
      read_as_abnf();
    } else if (notation == Notation::kLetters || notation == Notation::kWords) {
      read_guess(unquoted_notation(text_, notation, budget_));
    } else {
      read_or_guess(notation == Notation::kAuto && !is_linked);
    }
    grammar_.bytes = builder_->encode_from(options_.start);
    grammar_.has_actions = !builder_->actions().empty();
    if (grammar_.has_actions && !may_import_children()) {
      check_actions(*Message<v1::Grammar>(view_of(grammar_.bytes), budget_), budget_,
                    builder_->actions());
    }
    grammar_.split = builder_->split();
    grammar_.is_suspect = grammar_.is_unquoted || may_have_mistakes(*builder_);
    add_warnings(builder_->warnings());
    return std::move(grammar_);
  }

 private:
  // Keeps the text as UTF-8, with an LF after every line.
  void decode(std::string_view contents) {
    LineReader lines(file_, INTARSIA_BAD_GRAMMAR);
    text_.reserve(contents.size() + 1);
    for_each_line(contents, lines, budget_,
                  [&](const Line &line) { text_.append(line.text).push_back('\n'); });
    if (lines.doubtful_line() > 0) {
      grammar_.warnings.push_back(
          warning_at({lines.doubtful_line(), 1}, v1::CODE_DOUBTFUL_ENCODING,
                     "the file is not UTF-8, so it is read as Windows-1252, but this "
                     "line looks like another code page; save the file as UTF-8",
                     file_));
    }
  }

  [[nodiscard]] Notation declared_notation() const {
    if (options_.notation != Notation::kAuto) {
      return options_.notation;
    }
    const Notation in_file =
        notation_named(find_directive(text_, "notation").value_or("")).value_or(Notation::kAuto);
    return in_file == Notation::kAuto && is_abnf_file(file_, text_, budget_) ? Notation::kAbnf
                                                                             : in_file;
  }

  // The reader gives `options_.start` the spelling of its rule.
  void read_as_abnf() {
    const std::optional<std::string> own(find_directive(text_, "start"));
    const bool is_chosen = options_.start.has_value();
    options_.start = is_chosen ? options_.start : own;
    read_abnf(text_, builder_.emplace(file_, options_, Split::kRaw, budget_), options_.start,
              budget_);
    if (const auto start =
            own ? builder_->find_nonterminal(is_chosen ? *own : *options_.start) : std::nullopt) {
      builder_->set_start(*start);
    }
  }

  void read_statements(std::string_view text, const Dialect &dialect) {
    std::optional<Split> split = split_named(find_directive(text, "split").value_or(""));
    if (!split && dialect.notation == Notation::kLetters) {
      split = Split::kCharacters;
    }
    builder_.reset();
    Lexer lexer(text, dialect, file_, budget_);
    if (const auto place = text.size() < kBytesThatNeedCensus
                               ? std::nullopt
                               : find_symbol_over_limit(lexer, budget_)) {
      fail_too_many_symbols(*place, file_);
    }
    StatementReader statements(lexer, builder_.emplace(file_, options_, split, budget_), budget_);
    ErrorList errors;
    while (!errors.is_full() && lexer.start_statement()) {
      if (!errors.attempt([&] { statements.read(); })) {
        lexer.abandon_statement();
      }
    }
    errors.throw_any();
    statements.finish();
    grammar_.linkage = statements.linkage();
  }

  // Whether an expression may name children that another file puts under a hidden name.
  [[nodiscard]] bool may_import_children() const {
    for (SymbolId id = 0; !grammar_.linkage.includes.empty() && id < builder_->symbol_count();
         ++id) {
      if (builder_->symbol(id).hidden() && builder_->symbol(id).written().empty()) {
        return true;
      }
    }
    return false;
  }

  void read_or_guess(bool may_guess) {
    const Dialect declared{.operators = find_directive(text_, "ebnf").has_value()};
    const bool is_read = as_it_stands_.attempt([&] { read_statements(text_, declared); });
    if (!is_read) {
      fail_if_foreign(as_it_stands_);
    }
    const std::optional<Guess> guess =
        may_guess ? guess_notation(text_, declared, is_read ? &*builder_ : nullptr, budget_)
                  : std::nullopt;
    if (guess) {
      read_guess(*guess);
    } else {
      as_it_stands_.throw_any();
    }
  }

  // Errors that a guess brought about come with its notes.
  void read_guess(const Guess &guess) {
    if (ErrorList list; !list.attempt([&] { read_statements(guess.text, guess.dialect); })) {
      fail_if_foreign(list);
      std::vector<Diagnostic> causes = list.errors();
      if (as_it_stands_.errors().empty() ||
          as_it_stands_.errors().front().place != causes.front().place) {
        causes.insert(causes.end(), guess.notes.begin(), guess.notes.end());
      }
      throw Failure(INTARSIA_BAD_GRAMMAR, std::move(causes));
    }
    grammar_.is_unquoted = guess.dialect.is_unquoted();
    add_warnings(guess.notes);
  }

  void fail_if_foreign(const ErrorList &list) const {
    if (auto cause = name_foreign_notation(text_, list.errors().front().place.line, budget_)) {
      throw Failure(INTARSIA_BAD_GRAMMAR, {*std::move(cause)});
    }
  }

  void add_warnings(const std::vector<Diagnostic> &warnings) {
    grammar_.warnings.insert(grammar_.warnings.end(), warnings.begin(), warnings.end());
  }

  const std::string &file_;
  ReadOptions options_;
  Budget &budget_;
  std::pmr::string text_;
  std::optional<GrammarBuilder> builder_;  // of the last reading
  ErrorList as_it_stands_;
  TextGrammar grammar_;
};

// Whether the two have the same rules, name for name.
bool have_same_rules(const v1::Grammar &a, const v1::Grammar &b) {
  const auto same_symbol = [&](SymbolId in_a, SymbolId in_b) {
    const v1::Symbol &first = a.symbols(static_cast<int>(in_a));
    const v1::Symbol &second = b.symbols(static_cast<int>(in_b));
    return first.name() == second.name() && first.terminal() == second.terminal();
  };
  return b.has_start() && same_symbol(a.start(), b.start()) &&
         std::ranges::equal(a.rules(), b.rules(), [&](const v1::Rule &x, const v1::Rule &y) {
           return x.weight() == y.weight() &&
                  std::ranges::equal(x.left_context(), y.left_context(), same_symbol) &&
                  std::ranges::equal(x.replaced(), y.replaced(), same_symbol) &&
                  std::ranges::equal(x.replacement(), y.replacement(), same_symbol) &&
                  std::ranges::equal(x.right_context(), y.right_context(), same_symbol);
         });
}

bool reads_back(std::string_view text, const v1::Grammar &grammar, Budget &budget) {
  std::string bytes;
  return ErrorList().attempt([&] {
    bytes = read_text(text, grammar.source(), {}, budget).bytes;
  }) && have_same_rules(grammar, *GrammarMessage(view_of(bytes), budget));
}

}  // namespace

TextGrammar read_text(std::string_view contents, const std::string &file,
                      const ReadOptions &options, Budget &budget) {
  return TextReader(contents, file, options, budget).read();
}

std::pmr::string write_text(const v1::Grammar &grammar, Budget &budget) {
  check_patterns(grammar, budget);
  check_actions(grammar, budget);
  SpelledGrammar spelled = spell_grammar(grammar, budget);
  if (spelled.doubt && !reads_back(spelled.text, grammar, budget)) {
    throw Failure(*spelled.doubt);
  }
  return std::move(spelled.text);
}

}  // namespace intarsia
