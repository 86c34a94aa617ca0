// An intarsia_tree, with all that it points to.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "abi/scan/parse.h"

namespace intarsia {

namespace v1 {
class Derivation;
}

// It is not moved once it has nodes.
struct OwnedTree {
  // Throws LimitReached, or a Failure for a wrong derivation, and then has no nodes.
  void assign(const Parse &parse, Budget &budget);

  // From a message of any origin. Throws a Failure unless it holds a tree that lies within the
  // text.
  void assign(const v1::Derivation &derivation, std::string_view source);

  intarsia_tree view{};
  std::vector<intarsia_node> nodes;
  std::string text;
  std::vector<std::string> names;  // only of a tree from a message; any other has its parser's

 private:
  void publish(double log_weight);
};

// Throws a Failure unless a caller's subtree could be of the grammar and the text.
void check_subtree(const intarsia_node &root, std::string_view text, const RuleSet &grammar);

// The subtree as brackets on one line, for people. `names` has the name of each node in turn, and a
// NUL after each. Throws a Failure if the three do not fit together.
std::string brackets_of(const intarsia_node &root, std::string_view text, std::string_view names);

}  // namespace intarsia
