// Penn brackets. They are for programs, so nothing is shortened.
#include <string>
#include <string_view>

#include "abi/host/replay.h"
#include "abi/render/formats.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

// What treebank parsers print for a sentence with no parse, so that lines stay in step.
constexpr std::string_view kNoParse = "(())\n";

// Brackets and white space would end the word.
void append_penn_word(std::string_view name, std::string &text) {
  const std::string safe = name.empty() ? "_" : printable(name);
  for (std::string_view rest = safe; !rest.empty();) {
    const CodePoint next = first_code_point(rest);
    if (next.value == '(' || next.value == ')') {
      text += next.value == '(' ? "-LRB-" : "-RRB-";
    } else {
      text += is_white_space(next.value) ? "_" : rest.substr(0, next.size);
    }
    rest.remove_prefix(next.size);
  }
}

// NLTK reads a bracket after a backslash as part of the word.
void close_bracket(std::string &text) { text += text.back() == '\\' ? " )" : ")"; }

void append_brackets(const RuleSet &grammar, const v1::Derivation &derivation,
                     const DerivationTree &tree, std::string &text) {
  for (NodeId id = 0;;) {
    const Node *node = &tree.nodes[id];
    text += node->is_token() ? "" : "(";
    if (node->symbol != kNoNode) {
      append_penn_word(grammar.name(node->symbol), text);
    } else if (node->step == kNoNode) {
      text += cat("axiom", derivation.axiom());
    } else {
      text += cat("rule", derivation.steps(static_cast<int>(node->step)).rule());
    }
    id = node->first_child;
    if (id == kNoNode) {
      text += node->is_token() ? "" : " )";
      for (; node->next_sibling == kNoNode; node = &tree.nodes[node->parent]) {
        if (node->parent == kNoNode) {
          return;
        }
        close_bracket(text);
      }
      id = node->next_sibling;
    }
    text += ' ';
  }
}

}  // namespace

std::string as_brackets(const RuleSet &grammar, const v1::Result &result) {
  std::string text(result.derivations().empty() ? kNoParse : "");
  for (const v1::Derivation &derivation : result.derivations()) {
    append_brackets(grammar, derivation, replay_result(grammar, result, derivation), text);
    text += '\n';
  }
  return text;
}

}  // namespace intarsia::render
