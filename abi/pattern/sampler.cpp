#include "abi/pattern/sampler.h"

#include <algorithm>
#include <array>
#include <utility>

#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia::regex {
namespace {

constexpr std::size_t kMostExtraRounds = 3;
constexpr char32_t kMostOfARange = 32;
constexpr std::size_t kEnoughMembers = 128;

// Printable ASCII comes first. The rest of Unicode is searched only for a class that has none.
std::u32string members_of(const CharacterClass &characters, Budget &budget) {
  constexpr std::array<CodeRange, 7> kPlain{
      {{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}};
  constexpr std::array<CodeRange, 4> kOthers{
      {{' ', ' '}, {0xC0, 0xD7FF}, {0, 0xBF}, {0xE000, kLastCodePoint}}};
  std::u32string members;
  budget.spend(256 * characters.parts.size());
  for (const auto [first, last] : kPlain) {
    for (char32_t value = first; value <= last; ++value) {
      members.append(characters.contains(value) ? 1 : 0, value);
    }
  }
  const CodeSet all = members.empty() ? characters.code_points(budget) : CodeSet();
  for (const auto *block = kOthers.begin(); members.empty() && block != kOthers.end(); ++block) {
    for (const CodeRange range : all) {
      const char32_t first = std::max(block->first, range.first);
      const char32_t last =
          std::min<char32_t>({block->last, range.last, first + kMostOfARange - 1});
      for (char32_t value = first; value <= last && members.size() < kEnoughMembers; ++value) {
        members += value;
      }
    }
  }
  return members;
}

}  // namespace

Sampler::Sampler(SyntaxTree tree, Budget &budget) : tree_(std::move(tree)) {
  for (const CharacterClass &characters : tree_.classes) {
    members_.push_back(members_of(characters, budget));
  }
}

std::string Sampler::sample(const Choose &choose, Budget &budget) const {
  std::string text;
  Vec<NodeId> open({tree_.root}, &budget);
  for (std::size_t steps = 0; !open.empty() && steps < 4 * kMaxSymbolBytes; ++steps) {
    const Node &node = tree_.nodes[open.back()];
    open.pop_back();
    budget.spend(8);
    if (node.kind == Node::Kind::kCharacter) {
      if (const std::u32string &members = members_[node.characters]; !members.empty()) {
        append_code_point(members[choose(0, members.size() - 1)], text);
      }
    } else if (node.kind == Node::Kind::kChoice) {
      open.push_back(node.parts[choose(0, node.parts.size() - 1)]);
    } else if (node.kind == Node::Kind::kRepeat) {
      const std::size_t most = std::min<std::size_t>(node.max, node.min + kMostExtraRounds);
      open.insert(open.end(), choose(node.min, most), node.parts.front());
    } else if (node.kind != Node::Kind::kTest) {
      open.insert(open.end(), node.parts.rbegin(), node.parts.rend());
    }
  }
  return text;
}

}  // namespace intarsia::regex
