#include "abi/pattern/pattern_syntax.h"

#include "abi/pattern/syntax_tree.h"

namespace intarsia {

std::optional<std::vector<CodeSet>> as_row_of_sets(std::string_view source) {
  using regex::Node;
  Budget unlimited;
  const regex::SyntaxTree tree = regex::parse_pattern(source, {}, unlimited);
  const Node &root = tree.nodes[tree.root];
  std::vector<CodeSet> row;
  for (const regex::NodeId id :
       root.kind == Node::Kind::kSequence ? root.parts : std::vector{tree.root}) {
    if (tree.nodes[id].kind != Node::Kind::kCharacter) {
      return std::nullopt;
    }
    const regex::CharacterClass &characters = tree.classes[tree.nodes[id].characters];
    for (const regex::ClassPart &part : characters.parts) {
      if (part.categories != 0 || part.property) {
        return std::nullopt;
      }
    }
    row.push_back(characters.code_points(unlimited));
  }
  return row;
}

}  // namespace intarsia
