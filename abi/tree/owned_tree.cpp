#include "abi/tree/owned_tree.h"

#include <algorithm>
#include <limits>

#include "abi/text/unicode.h"
#include "abi/tree/flat_tree.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {
namespace {

// Calls `visit` with each node, and the number of subtrees that end with it. Throws a Failure with
// the status unless the nodes nest, and lie within the text at the edges of characters.
template <class Visit>
void for_each_checked(std::span<const intarsia_node> nodes, std::string_view text,
                      intarsia_status status, Visit visit) {
  const auto is_edge = [&](std::uint32_t at) {
    return at == text.size() || (at < text.size() && begins_character(text[at]));
  };
  std::vector<std::size_t> ends;  // of the subtrees that are open
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    const intarsia_node &node = nodes[index];
    const std::size_t room = (ends.empty() ? nodes.size() : ends.back()) - index;
    if (node.size == 0 || node.size > room || node.begin > node.end || !is_edge(node.begin) ||
        !is_edge(node.end)) {
      throw Failure(status, "node " + std::to_string(index) +
                                " of the tree has a size or a span out of range");
    }
    ends.push_back(index + node.size);
    std::size_t closed = 0;
    for (; !ends.empty() && ends.back() == index + 1; ends.pop_back()) {
      ++closed;
    }
    visit(node, closed);
  }
}

}  // namespace

void OwnedTree::assign(const Parse &parse, Budget &budget) {
  FlatTree flat(parse, budget);
  nodes = std::move(flat.nodes);
  text = parse.yield.text;
  publish(log_weight_of_rules(parse) + flat.log_weight_of_leaves);
}

void OwnedTree::assign(const v1::Derivation &derivation, std::string_view source) {
  const auto require = [](bool holds, const char *fault) {
    if (!holds) {
      throw Failure(INTARSIA_BAD_MESSAGE, fault);
    }
  };
  const auto is_utf8 = [](std::string_view bytes) {
    return find_invalid_utf8(bytes) == bytes.npos;
  };
  const v1::Tree &tree = derivation.tree();
  const int count = tree.size_size();
  require(count > 0 && std::cmp_equal(tree.size(0), count) && tree.name_size() == count &&
              tree.rule_size() == count && tree.begin_size() == count && tree.end_size() == count,
          "the tree's arrays do not each have an entry for each node");
  require(is_utf8(source) && std::ranges::all_of(tree.names(), is_utf8),
          "the tree's text or one of its names is not UTF-8");
  names.assign(tree.names().begin(), tree.names().end());
  text = source;
  nodes.reserve(count);
  for (int i = 0; i < count; ++i) {
    nodes.push_back({tree.name(i), tree.rule(i), tree.begin(i), tree.end(i), tree.size(i)});
  }
  for_each_checked(nodes, text, INTARSIA_BAD_MESSAGE, [&](const intarsia_node &node, std::size_t) {
    require(node.name < names.size(), "a node of the tree has a name out of range");
  });
  view.outcome = {INTARSIA_ACCEPTED, INTARSIA_REASON_NONE};
  publish(derivation.has_log_weight() ? derivation.log_weight()
                                      : std::numeric_limits<double>::quiet_NaN());
}

void OwnedTree::publish(double log_weight) {
  view = {view.outcome, nodes.data(), nodes.size(), {text.data(), text.size()}, log_weight};
}

void check_subtree(const intarsia_node &root, std::string_view text, const RuleSet &grammar) {
  const auto check = [&](const intarsia_node &node, std::size_t /*closed*/) {
    if (std::cmp_greater_equal(node.rule, grammar.rules().size()) || node.begin < root.begin ||
        node.end > root.end || (node.rule < 0 && node.size > 1 && &node != &root)) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the node is of no tree of this grammar");
    }
  };
  for_each_checked({&root, std::max(root.size, 1U)}, text, INTARSIA_INVALID_ARGUMENT, check);
  if (find_invalid_utf8(Extent{root.begin, root.end}.in(text)) != std::string_view::npos) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "the node's text is not UTF-8");
  }
}

std::string brackets_of(const intarsia_node &root, std::string_view text, std::string_view names) {
  std::string line;
  std::vector<bool> has_bracket;  // for each subtree that is open
  const auto write = [&](const intarsia_node &node, std::size_t closed) {
    const std::size_t length = names.find('\0');
    if (length == std::string_view::npos) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "`names` lacks a name and a NUL for each node");
    }
    if (length > 0) {
      line.append(line.empty() ? "(" : " (").append(names, 0, length);
    }
    if (node.size == 1 && node.begin < node.end) {
      line.append(line.empty() ? "" : " ").append(text, node.begin, node.end - node.begin);
    }
    names.remove_prefix(length + 1);
    for (has_bracket.push_back(length > 0); closed > 0; --closed, has_bracket.pop_back()) {
      line += has_bracket.back() ? ")" : "";
    }
  };
  for_each_checked({&root, std::max(root.size, 1U)}, text, INTARSIA_INVALID_ARGUMENT, write);
  return line;
}

}  // namespace intarsia
