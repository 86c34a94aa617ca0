// Penn brackets. They are for programs, so nothing is shortened.
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "abi/render/formats.h"
#include "abi/text/unicode.h"
#include "abi/tree/tree_walk.h"

namespace intarsia::render {
namespace {

// Whether a byte stands for itself in any word.
constexpr std::array<bool, 256> kStandsInWord = [] {
  std::array<bool, 256> stands{};
  for (int byte = '!'; byte <= '~'; ++byte) {
    stands[byte] = byte != '(' && byte != ')' && byte != '\\';
  }
  return stands;
}();

class BracketWriter {
 public:
  BracketWriter(const RuleSet &grammar, Page &page)
      : grammar_(grammar), page_(page), start_(page.size()) {}

  void open(NodeName name, std::int32_t /*rule*/) {
    NameRoom room;
    write_word(true, spell_node_name(grammar_, name, room));
    needs_space_ = true;
  }

  void leaf(const Leaf &leaf) {
    if (is_given(leaf.reading)) [[unlikely]] {
      open(name_of_symbol(leaf.reading.terminal), kNoRuleAtNode);
      write_word(false, leaf.word);
      close();
    } else {
      write_word(false, leaf.word);
    }
  }

  void close() {
    if (std::exchange(needs_space_, false)) [[unlikely]] {
      page_ += ' ';
    }
    page_ += ')';
  }

  void restart() { page_.cut_to(start_); }

 private:
  // It copies first and looks afterwards, since nearly every word stands as it is.
  void write_word(bool opens, std::string_view word) {
    char *out = page_.room(word.size() + 2);
    *out = ' ';
    out += page_.size() > start_ ? 1 : 0;
    *out = '(';
    out += opens ? 1 : 0;
    bool stands = !word.empty();
    for (std::size_t at = 0; at < word.size(); ++at) {
      out[at] = word[at];
      stands &= kStandsInWord[static_cast<unsigned char>(word[at])];
    }
    needs_space_ = false;
    page_.advance(out + (stands ? word.size() : 0));
    if (!stands) [[unlikely]] {
      write_escaped(word);
    }
  }

  // Brackets and white space would end the word, and NLTK reads a bracket after a backslash as part
  // of it.
  void write_escaped(std::string_view word) {
    if (word == "(" || word == ")") {
      page_ += word == "(" ? "-LRB-" : "-RRB-";
      return;
    }
    const std::string safe = word.empty() ? "_" : printable(word);
    for (std::string_view rest = safe; !rest.empty();) {
      const CodePoint next = first_code_point(rest);
      if (next.value == '(' || next.value == ')') {
        page_ += next.value == '(' ? "-LRB-" : "-RRB-";
      } else {
        page_ += is_white_space(next.value) ? "_" : rest.substr(0, next.size);
      }
      rest.remove_prefix(next.size);
    }
    needs_space_ = safe.ends_with('\\');
  }

  const RuleSet &grammar_;
  Page &page_;
  std::size_t start_;
  bool needs_space_ = false;  // before a closing bracket
};

}  // namespace

void write_brackets(const Subject &subject, int derivation, Page &page) {
  const Replayed replayed(subject, derivation);
  BracketWriter writer(subject.grammar, page);
  walk_replayed(subject.grammar, replayed.axiom, replayed.steps, replayed.tree, subject.budget,
                writer);
  page += '\n';
}

void write_brackets(const Parse &parse, Budget &budget, Page &page) {
  constexpr std::size_t kBytesPerStep = 16;
  page.expect(2 * parse.yield.text.size() + kBytesPerStep * parse.steps.most());
  BracketWriter writer(parse.grammar, page);
  walk(parse, budget, writer);
  page += '\n';
}

}  // namespace intarsia::render
