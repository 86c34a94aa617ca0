// A node's count is the sum, over its alternatives, of the product of the children's counts. Counts
// live in one machine word until they outgrow it.
#include <algorithm>
#include <string>
#include <utility>

#include <boost/multiprecision/cpp_int.hpp>

#include "backends/engines/forest/component_walk.h"
#include "backends/engines/forest/forest.h"

namespace intarsia {
namespace {

using BigInt = boost::multiprecision::cpp_int;
using Limb = boost::multiprecision::limb_type;

std::size_t limbs(const BigInt &value) { return value.backend().size(); }

// Adds a * b to the sum. A long factor goes in slices, so that no one operation outlasts a limit.
void add_product(const BigInt &a, const BigInt &b, BigInt &sum, Budget &budget) {
  constexpr std::size_t kSliceLimbs = 256;
  if (limbs(a) <= kSliceLimbs) {
    budget.spend(limbs(a) * limbs(b) + limbs(sum) + 16);
    sum += a * b;
    return;
  }
  const std::span<const Limb> digits(a.backend().limbs(), limbs(a));
  BigInt slice;
  for (std::size_t low = 0; low < digits.size(); low += kSliceLimbs) {
    const auto part = digits.subspan(low, std::min(kSliceLimbs, digits.size() - low));
    budget.spend(part.size() * limbs(b) + limbs(a) + limbs(sum));
    import_bits(slice, part.data(), part.data() + part.size(), 0, false);
    sum += BigInt(slice * b) << (low * std::numeric_limits<Limb>::digits);
  }
}

// As BigInt::str, which is quadratic and could not be stopped.
std::string decimal(BigInt value, Budget &budget) {
  constexpr std::size_t kBlockDigits = 9;
  constexpr Limb kBlock = 1'000'000'000;
  std::string reversed;
  for (; value >= kBlock; value /= kBlock) {
    budget.spend(8 * limbs(value));
    const std::string block = std::to_string(integer_modulus(value, kBlock));
    reversed.append(block.rbegin(), block.rend()).append(kBlockDigits - block.size(), '0');
  }
  return value.str().append(reversed.rbegin(), reversed.rend());
}

class TreeCounter {
 public:
  explicit TreeCounter(Budget &budget)
      : budget_(budget), counts_(&budget), big_(&budget), limbs_(budget) {}

  // The node's children have been counted.
  void count(ForestNode node, std::span<const Alternative> alternatives) {
    std::uint64_t sum = 0;
    for (const Alternative &alternative : alternatives) {
      std::uint64_t product = 0;
      if (__builtin_mul_overflow(word(alternative.first), word(alternative.second), &product) ||
          product >= kBig - sum) {
        sum = count_big(alternatives);
        break;
      }
      sum += product;
    }
    grow_to(counts_, node) = sum;
  }

  std::string digits(ForestNode node) {
    BigInt spare;
    return word(node) < kBig ? std::to_string(word(node)) : decimal(big(node, spare), budget_);
  }

 private:
  // A word below this is a count. One from here up is this plus an index into `big_`.
  static constexpr std::uint64_t kBig = std::uint64_t{1} << 63;

  [[nodiscard]] std::uint64_t word(ForestNode node) const {
    return node == kNoForestNode ? 1 : counts_[node];
  }

  const BigInt &big(ForestNode node, BigInt &spare) const {
    return word(node) < kBig ? spare = word(node) : big_[word(node) - kBig];
  }

  std::uint64_t count_big(std::span<const Alternative> alternatives) {
    // Most nodes of a long sentence only pass a child's count on.
    if (const Alternative &only = alternatives.front();
        alternatives.size() == 1 && (word(only.first) == 1 || word(only.second) == 1)) {
      return std::max(word(only.first), word(only.second));
    }
    BigInt sum;
    BigInt first;
    BigInt second;
    for (const Alternative &alternative : alternatives) {
      add_product(big(alternative.first, first), big(alternative.second, second), sum, budget_);
    }
    limbs_.add(sum.backend().capacity() * sizeof(Limb));
    big_.push_back(std::move(sum));
    return kBig + big_.size() - 1;
  }

  Budget &budget_;
  Vec<std::uint64_t> counts_;
  Vec<BigInt> big_;
  Charge limbs_;
};

}  // namespace

std::string count_trees(Forest &forest, Budget &budget) {
  TreeCounter counter(budget);
  const ForestNode root = forest.root();
  const bool finite = ComponentWalk(forest, budget).run(root, [&](const Component &component) {
    if (!component.cyclic) {
      counter.count(component.nodes.front(), component.alternatives);
    }
    return !component.cyclic;
  });
  return finite ? counter.digits(root) : "infinite";
}

}  // namespace intarsia
