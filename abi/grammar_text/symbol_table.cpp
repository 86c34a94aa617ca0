#include "abi/grammar_text/symbol_table.h"

#include <bit>
#include <functional>

#include "intarsia/v1/grammar.pb.h"
#include "proto/model/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxShortName = 7;
constexpr std::uint64_t kLongNameBit = std::uint64_t{1} << 63;

// A short name is its own key, so most look-ups compare no strings: its bytes follow a marker that
// tells the two kinds of symbol apart. A longer name has a hash.
std::uint64_t key_of(std::string_view name, bool terminal) {
  std::uint64_t key = terminal ? 1 : 2;
  if (name.size() > kMaxShortName) {
    return (std::hash<std::string_view>()(name) ^ key) | kLongNameBit;
  }
  for (const char byte : name) {
    key = key << 8 | static_cast<unsigned char>(byte);
  }
  return key;
}

}  // namespace

SymbolTable::Entry SymbolTable::intern(std::string_view name, bool terminal, Place place) {
  const std::uint64_t key = key_of(name, terminal);
  const auto is_it = [&](SymbolId id) {
    const v1::Symbol &known = grammar_->symbols(static_cast<int>(id));
    return known.terminal() == terminal && known.name() == name;
  };
  std::size_t at = home(key);
  for (; slots_[at].key != 0; at = (at + 1) & (slots_.size() - 1)) {
    if (slots_[at].key == key && (name.size() <= kMaxShortName || is_it(slots_[at].id))) {
      return {slots_[at].id, false};
    }
  }
  const SymbolId id = add(name, terminal, place);
  slots_[at] = {key, id};
  if (2 * (std::size_t{id} + 1) >= slots_.size()) {
    grow();
  }
  return {id, true};
}

std::size_t SymbolTable::home(std::uint64_t key) const {
  return (key ^ key >> 29) * 0x9E3779B97F4A7C15 >>
         std::countl_zero(std::uint64_t{slots_.size() - 1});
}

SymbolId SymbolTable::add(std::string_view name, bool terminal, Place place) {
  const auto id = static_cast<SymbolId>(grammar_->symbols_size());
  if (id == kMaxSymbols) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the grammar is over the limit of " + std::to_string(kMaxSymbols) + " symbols",
                  place, file_);
  }
  v1::Symbol &symbol = *grammar_->add_symbols();
  symbol.set_name(name.data(), name.size());
  symbol.set_terminal(terminal);
  symbol.set_line(static_cast<std::uint32_t>(place.line));
  symbol.set_column(place.column);
  return id;
}

void SymbolTable::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot &slot : old) {
    if (slot.key != 0) {
      std::size_t at = home(slot.key);
      while (slots_[at].key != 0) {
        at = (at + 1) & mask;
      }
      slots_[at] = slot;
    }
  }
}

}  // namespace intarsia
