#include "abi/notation/text/skipped.h"

#include <string_view>

#include "abi/notation/text/right_sides.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"

namespace intarsia {
namespace {

std::string advice_on_skipped(const Token &token) {
  if (token.kind == Token::Kind::kAny) {
    return "to skip any piece would let every text pass; write `.*` in the rule where other words "
           "may stand";
  }
  if (token.kind == Token::Kind::kName && token.text != ",") {
    return "%skip takes no names or bare words, and white space is free already; put a word in "
           "quotes, or write the pattern itself, as in `%skip 'um' /#[^\\n]*/`";
  }
  return "%skip takes quoted terminals and patterns, with only spaces between them, as in `%skip "
         "'um' /#[^\\n]*/`";
}

// A shell takes the quotes off `--skip 'um'`, so only what has marks at both ends is notation.
bool is_notation(std::string_view written) {
  constexpr std::string_view kMarks = "/'\"";
  written.remove_suffix(written.ends_with('i') ? 1 : 0);
  return written.size() > 2 && kMarks.find(written.front()) != std::string_view::npos &&
         kMarks.find(written.back()) != std::string_view::npos;
}

void add_written(const std::string &written, GrammarBuilder &builder, Budget &budget) {
  if (written.empty() || !fits_on_a_line(written)) {
    builder.fail({}, "write some text on one line, or a pattern such as /\\n/");
  }
  if (!is_notation(written)) {
    builder.literal(written, {});
    return;
  }
  const std::string line = written + '\n';
  const Dialect dialect;
  Lexer lexer(line, dialect, "", budget);
  read_skipped(lexer, builder);
}

}  // namespace

void read_skipped(Lexer &lexer, GrammarBuilder &builder) {
  Token token = lexer.next(Position::kSkipped);
  do {
    if (token.kind != Token::Kind::kQuoted && token.kind != Token::Kind::kPattern) {
      lexer.fail_unexpected(token, advice_on_skipped(token));
    }
    if (token.text.empty()) {
      lexer.fail(token.place, "there is nothing to skip between these quotes; remove them");
    }
    doubt_escape(token, builder);
    builder.skip(symbol_of(token, lexer.dialect(), builder), token.place);
    token = lexer.next(Position::kSkipped);
  } while (token.kind != Token::Kind::kEnd);
}

std::vector<v1::Symbol> terminals_to_skip(std::span<const std::string> written, Budget &budget) {
  std::vector<v1::Symbol> terminals;
  if (written.empty()) {
    return terminals;
  }
  GrammarBuilder builder("", {}, std::nullopt, budget);
  for (const std::string &one : written) {
    try {
      add_written(one, builder, budget);
    } catch (const Failure &failure) {
      if (failure.status() != INTARSIA_BAD_GRAMMAR) {
        throw;
      }
      throw Failure(INTARSIA_INVALID_ARGUMENT,
                    "cannot skip " + excerpt(one) + ": " + failure.causes().front().message);
    }
  }
  for (SymbolId id = 0; id < builder.symbol_count(); ++id) {
    v1::Symbol &terminal = terminals.emplace_back(builder.symbol(id));
    terminal.clear_line();
    terminal.clear_column();
  }
  return terminals;
}

}  // namespace intarsia
