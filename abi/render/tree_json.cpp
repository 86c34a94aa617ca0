// A tree as nested JSON objects on one line, with byte offsets.
#include <string_view>

#include "abi/json/json_writer.h"
#include "abi/render/formats.h"
#include "abi/tree/flat_tree.h"

namespace intarsia::render {
namespace {

// Past this a node with children leaves its text out, lest a deep tree repeat the document.
constexpr std::uint32_t kMaxRepeatedBytes = 256;

void write_nodes(const RuleSet &grammar, std::string_view text,
                 std::span<const intarsia_node> nodes, Budget &budget, Page &page) {
  JsonWriter json(page);
  PodVector<std::uint32_t> open(budget);  // where each open node's subtree ends
  for (std::uint32_t index = 0; index < nodes.size(); ++index) {
    const intarsia_node &node = nodes[index];
    NameRoom room;
    json.item().open('{');
    json.key("name").string(spell_node_name(grammar, node.name, room));
    json.key("begin").number(node.begin);
    json.key("end").number(node.end);
    if (node.size == 1 || node.end - node.begin <= kMaxRepeatedBytes) {
      json.key("text").string(Extent{node.begin, node.end}.in(text));
    }
    json.key("children").open('[');
    budget.spend(32);
    open.push(index + node.size);
    for (; !open.empty() && open.back() == index + 1; open.pop()) {
      json.close(']');
      json.close('}');
    }
  }
  page += '\n';
}

}  // namespace

void write_tree_json(const Subject &subject, int derivation, Page &page) {
  const Replayed replayed(subject, derivation);
  FlatTree tree(replayed.tree.nodes.size(), subject.budget);
  walk_replayed(subject.grammar, replayed.axiom, replayed.steps, replayed.tree, subject.budget,
                tree);
  write_nodes(subject.grammar, subject.text(), tree.nodes, subject.budget, page);
}

void write_tree_json(const Parse &parse, Budget &budget, Page &page) {
  constexpr std::size_t kBytesPerNode = 96;
  const FlatTree tree(parse, budget);
  page.expect(kBytesPerNode * tree.nodes.size());
  write_nodes(parse.grammar, parse.yield.text, tree.nodes, budget, page);
}

}  // namespace intarsia::render
