#include "abi/notation/builder/read_options.h"

#include <algorithm>
#include <array>

#include "abi/text/diagnostic_text.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// In the order of the enumerators.
constexpr std::array<std::string_view, 5> kNotations = {"auto", "intarsia", "abnf", "letters",
                                                        "words"};
constexpr std::array<std::string_view, 5> kSplits = {"words", "text", "raw", "characters",
                                                     "tokens"};

template <class Enum>
std::optional<Enum> named(std::span<const std::string_view> names, std::string_view name,
                          int first) {
  const auto found = std::ranges::find(names, name);
  return found == names.end() ? std::nullopt
                              : std::optional(static_cast<Enum>(found - names.begin() + first));
}

}  // namespace

std::optional<Notation> notation_named(std::string_view name) {
  return named<Notation>(kNotations, name, 0);
}

std::optional<Split> split_named(std::string_view name) { return named<Split>(kSplits, name, 1); }

std::string_view name_of(Split split) { return kSplits[static_cast<std::size_t>(split) - 1]; }

SymbolId find_start(const v1::Grammar &grammar, std::string_view name) {
  const std::string wanted = to_nfc(name);
  const auto is_named = [](const v1::Symbol &symbol) {
    return !symbol.terminal() && symbol.written().empty();
  };
  for (int id = 0; id < grammar.symbols_size(); ++id) {
    if (is_named(grammar.symbols(id)) && grammar.symbols(id).name() == wanted) {
      return id;
    }
  }
  const v1::Symbol *nearest = nullptr;
  int fewest = INT32_MAX;
  for (const v1::Symbol &symbol : grammar.symbols()) {
    const int slips = slips_between(wanted, symbol.name()).value_or(INT32_MAX - 1);
    if (is_named(symbol) && slips < fewest) {
      nearest = &symbol;
      fewest = slips;
    }
  }
  const std::string advice =
      nearest == nullptr       ? "an insertion system has none, and starts from its axioms"
      : fewest < INT32_MAX - 1 ? "did you mean " + nearest->name() + "?"
                               : "name one of the grammar's, such as " + nearest->name();
  throw Failure(INTARSIA_INVALID_ARGUMENT,
                "there is no nonterminal " + excerpt(wanted) + " to start from; " + advice);
}

}  // namespace intarsia
