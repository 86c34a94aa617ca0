#include "abi/grammar_text/symbol_table.h"

#include <string>
#include <utility>

#include "intarsia/v1/grammar.pb.h"
#include "proto/model/input_limits.h"

namespace intarsia {
namespace {

// FNV-1a, which beats std::hash on names of a few bytes.
std::uint32_t hash_name(std::string_view name) {
  std::uint32_t hash = 0x811C9DC5;
  for (const char byte : name) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
  }
  return (hash ^ hash >> 15) | 1U << 31;
}

}  // namespace

SymbolTable::Entry SymbolTable::intern(std::string_view name, bool terminal, Place place) {
  const std::uint32_t hash = hash_name(name);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].hash != 0; at = (at + 1) & mask) {
    if (slots_[at].hash == hash) {
      const v1::Symbol &known = grammar_->symbols(static_cast<int>(slots_[at].id));
      if (known.terminal() == terminal && known.name() == name) {
        return {slots_[at].id, false};
      }
    }
  }
  const auto id = static_cast<SymbolId>(grammar_->symbols_size());
  if (id == kMaxSymbols) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the grammar is over the limit of " + std::to_string(kMaxSymbols) + " symbols",
                  place, grammar_->source());
  }
  v1::Symbol &symbol = *grammar_->add_symbols();
  symbol.set_name(name.data(), name.size());
  symbol.set_terminal(terminal);
  set_place(symbol, place);
  slots_[at] = {hash, id};
  if (2 * std::size_t{id} >= mask) {
    grow();
  }
  return {id, true};
}

void SymbolTable::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot &slot : old) {
    if (slot.hash != 0) {
      std::size_t at = slot.hash & mask;
      while (slots_[at].hash != 0) {
        at = (at + 1) & mask;
      }
      slots_[at] = slot;
    }
  }
}

}  // namespace intarsia
