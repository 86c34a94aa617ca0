// From the nodes of a tree to values.
//
// A node's value depends only on its own subtree, so one pass in preorder finds it, with a stack of
// the nodes that are open. The pass leaves out each subtree whose value nothing above it uses.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "abi/scan/entry_list.h"
#include "abi/value/formulas.h"

namespace intarsia {

// Safe for any number of threads at once, and cheap to copy.
class Evaluator {
 public:
  // Throws a Failure for a wrong expression.
  Evaluator(std::shared_ptr<const RuleSet> grammar, Budget &budget);

  [[nodiscard]] const RuleSet &grammar() const { return *shared_->grammar; }
  [[nodiscard]] bool has_guards() const { return shared_->has_guards; }

  // Throws a Failure if the grammar declares no such list.
  void bind(std::string_view name, const std::shared_ptr<const EntryList> &list);

  // Throws a Failure that names one which is missing.
  [[nodiscard]] Lists lists() const;

  // These two take a whole subtree that lies within the text. They throw LimitReached, or a Failure
  // for a wrong type.

  void write_value(const intarsia_node &root, std::string_view text, std::pmr::string &json,
                   Budget &budget) const;

  // The first node to end whose guard does not hold, or null.
  [[nodiscard]] const intarsia_node *find_refusal(const intarsia_node &root, std::string_view text,
                                                  Budget &budget) const;

 private:
  struct Shared {
    std::shared_ptr<const RuleSet> grammar;
    bool has_guards = false;

    // A grammar with no expression has them made only when a value is first wanted.
    std::mutex mutex;
    std::optional<value::Formulas> formulas;
    std::atomic<bool> is_ready = false;
  };

  const value::Formulas &formulas(Budget &budget) const;

  std::shared_ptr<Shared> shared_;
  std::vector<std::shared_ptr<const EntryList>> lists_;
};

}  // namespace intarsia
