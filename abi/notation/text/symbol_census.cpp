#include "abi/notation/text/symbol_census.h"

#include <cstdint>
#include <functional>
#include <utility>

#include "abi/notation/builder/error_list.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

class Census {
 public:
  explicit Census(Budget &budget)
      : slots_(kMaxSymbols + kMaxSymbols / 4, &budget), batch_(&budget) {}

  void add(const Token &token) {
    const std::hash<std::string_view> hash;
    const std::uint64_t name = is_ascii(token.text) ? hash(token.text) : hash(to_nfc(token.text));
    batch_.emplace_back((token.kind == Token::Kind::kName ? name : ~name) | 1U << 31, token.place);
    __builtin_prefetch(&slots_[batch_.back().first % slots_.size()]);
    if (batch_.size() == kBatch) {
      count_batch();
    }
  }

  void count_batch() {
    for (const auto &[hash, place] : batch_) {
      std::size_t slot = hash % slots_.size();
      while (slots_[slot] != 0 && slots_[slot] != hash) {
        slot = slot + 1 == slots_.size() ? 0 : slot + 1;
      }
      if (std::exchange(slots_[slot], hash) == 0 && count_++ == kMaxSymbols) {
        over_limit_ = place;
      }
    }
    batch_.clear();
  }

  [[nodiscard]] const std::optional<Place> &over_limit() const { return over_limit_; }

 private:
  static constexpr std::size_t kBatch = 64;  // whose cache misses overlap

  Vec<std::uint64_t> slots_;  // open addressing; a hash is never 0
  Vec<std::pair<std::uint64_t, Place>> batch_;
  std::size_t count_ = 0;
  std::optional<Place> over_limit_;
};

void count_statement(Lexer &lexer, Census &census, Budget &budget) {
  Position position = Position::kLeftSide;
  bool counts = true;
  if (lexer.skip('%')) {
    position = Position::kWords;
    counts = lexer.next(position).text == "axiom";
  } else if (lexer.skip('(')) {
    position = Position::kWords;
  }
  for (Token token;
       !census.over_limit() && (token = lexer.next(position)).kind != Token::Kind::kEnd;) {
    if (position == Position::kLeftSide && (token.kind == Token::Kind::kArrow || token.is('|'))) {
      position = Position::kRightSide;
    } else if (token.kind == Token::Kind::kAction) {
      DraftRule unused(budget);
      lexer.take_action(unused);
    } else if (counts && token.is_symbol()) {
      census.add(token);
    }
  }
}

}  // namespace

std::optional<Place> find_symbol_over_limit(Lexer lexer, Budget &budget) {
  Census census(budget);
  ErrorList().attempt([&] {
    while (!census.over_limit() && lexer.start_statement()) {
      count_statement(lexer, census, budget);
    }
  });
  census.count_batch();
  return census.over_limit();
}

}  // namespace intarsia
