#include "abi/pattern/syntax_tree.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "abi/pattern/source_reader.h"
#include "abi/text/unicode.h"

namespace intarsia::regex {
namespace {

using Kind = Node::Kind;

constexpr std::uint32_t kMaxCount = 65'535;
constexpr std::uint64_t kMaxExpandedSize = 2'000'000;
constexpr std::size_t kWorkPerNode = 32;
constexpr std::size_t kWorkPerClass = 1024;

const char *needs_backtracking(std::string_view rest) {
  const auto begins = [&](auto... starts) { return (rest.starts_with(starts) || ...); };
  const auto digit_at = [&](std::size_t at, char least, char most) {
    return at < rest.size() && rest[at] >= least && rest[at] <= most;
  };
  if (begins("(?R", "(?&", "(?P>", "\\g<", "\\g'") || (begins("(?") && digit_at(2, '0', '9')) ||
      (begins("(?+", "(?-") && digit_at(3, '1', '9'))) {
    return "a pattern cannot call a group; write what nests as rules";
  }
  const bool is_octal = digit_at(1, '0', '7') && digit_at(2, '0', '7') && digit_at(3, '0', '7');
  if (begins("\\g", "\\k", "(?P=") || (begins("\\") && digit_at(1, '1', '9') && !is_octal)) {
    return "a pattern cannot refer back to a group, since it is matched without backtracking";
  }
  if (begins("\\K", "\\G", "(*", "(?C", "(?(", "(?*", "(?<*")) {
    return "a pattern is matched without backtracking, so it can hold no \\K, \\G, verb, callout "
           "or condition";
  }
  return nullptr;
}

// What follows for a node from its parts. The numbers stop at kNoBound.
struct Measures {
  std::uint64_t shortest = 0;  // of its matches, in characters
  std::uint64_t longest = 0;
  std::uint64_t size = 1;  // in nodes, with each repeat written out
  std::uint64_t atomic_size =
      1;  // as in an atomic group, where a round that may be empty is doubled
  bool has_lazy_quantifier = false;
};

class TreeParser {
 public:
  TreeParser(std::string_view source, PatternOptions options, Budget &budget)
      : in_(source, options.for_nfc), budget_(budget) {
    groups_.push_back({.flags = {.ignore_case = options.ignore_case}});
  }

  SyntaxTree parse() && {
    for (in_.skip_blanks(flags()); !in_.rest().empty(); in_.skip_blanks(flags())) {
      read_item();
    }
    if (groups_.size() > 1) {
      in_.fail("a group is never closed; end it with `)`");
    }
    tree_.root = close_group();
    tree_.matches_empty = measures_[tree_.root].shortest == 0;
    tree_.has_lazy_quantifier = measures_[tree_.root].has_lazy_quantifier;
    if (tree_.matches_empty && looks_around_) {
      throw BadPattern(0,
                       "a pattern that looks around must take at least one character, since a "
                       "reading is never empty; write + for *, and put ? after the pattern");
    }
    return std::move(tree_);
  }

 private:
  struct Group {
    Flags flags;
    std::optional<Node> wrapper;  // a lookaround or an atomic group, as yet without its part
    bool looks_behind = false;    // whether the nearest lookaround about it does
    std::vector<NodeId> alternatives;
    std::vector<NodeId> items;  // of the alternative being read
    bool may_repeat = false;    // whether a quantifier may come next
  };

  Flags &flags() { return groups_.back().flags; }

  void read_item() {
    const std::size_t begin = in_.offset();
    if (const char *fault = in_.is_quoted() ? nullptr : needs_backtracking(in_.rest())) {
      in_.fail(fault);
    }
    if (in_.take("(")) {
      open_group();
    } else if (in_.take(")")) {
      if (groups_.size() == 1) {
        throw BadPattern(begin, "no group is open; for the character, write `\\)`");
      }
      append(close_group());
    } else if (in_.take("|")) {
      end_alternative();
    } else if (std::optional<Node> repeat = take_quantifier()) {
      repeat_last(std::move(*repeat), begin);
    } else if (const std::optional<NodeId> anchor = take_anchor()) {
      append(*anchor);
    } else if (in_.take(".")) {
      append(flags().dot_takes_all ? any_character() : any_but_line_feed());
    } else if (in_.take("[")) {
      append(character(add_class(in_.take_class(flags()))));
    } else if (in_.take("\\")) {
      append(take_escape());
    } else {
      const std::string letters = in_.take_letters(flags());
      std::string_view rest = letters;
      for (CodePoint next; (next = first_code_point(rest)).size > 0;
           rest.remove_prefix(next.size)) {
        append(letter(next.value));
      }
    }
  }

  void append(NodeId item) {
    groups_.back().items.push_back(item);
    groups_.back().may_repeat = true;
  }

  void end_alternative() {
    Group &group = groups_.back();
    group.alternatives.push_back(join(Kind::kSequence, std::exchange(group.items, {})));
    group.may_repeat = false;
  }

  void open_group() {
    Group group{.flags = flags(), .looks_behind = groups_.back().looks_behind};
    const std::size_t begin = in_.offset();
    if (in_.take("?=") || in_.take("?!") || in_.take("?<=") || in_.take("?<!")) {
      looks_around_ = true;
      group.looks_behind = in_.since(begin).starts_with("?<");
      group.wrapper = {.kind = Kind::kTest,
                       .condition = group.looks_behind ? Condition::kBehind : Condition::kAhead,
                       .negated = in_.since(begin).ends_with('!')};
    } else if (in_.take("?>")) {
      group.wrapper = {.kind = Kind::kAtomic};
    } else if (in_.take("?<") || in_.take("?P<") || in_.take("?'")) {
      const std::string_view name = in_.take_through(in_.since(begin) == "?'" ? '\'' : '>');
      if (name.empty() || name.find_first_of(" ()[]{}|\\.*+?") != std::string_view::npos) {
        throw BadPattern(begin, "a group's name has only letters, digits and `_`");
      }
    } else if (!in_.take("?|") && in_.take("?")) {
      read_flags(group.flags);
      if (in_.since(begin).ends_with(')')) {
        flags() = group.flags;
        groups_.back().may_repeat = false;
        return;
      }
    }
    groups_.push_back(std::move(group));
  }

  void read_flags(Flags &set) {
    if (in_.take("^")) {
      set = {.ungreedy = set.ungreedy, .ascii = set.ascii};
    }
    for (bool on = true; !in_.take(":") && !in_.take(")");) {
      if (on && in_.take("-")) {
        on = false;
      } else if (in_.take("i")) {
        set.ignore_case = on;
      } else if (in_.take("m")) {
        set.multiline = on;
      } else if (in_.take("s")) {
        set.dot_takes_all = on;
      } else if (in_.take("x")) {
        set.verbose = on;
        set.verbose_classes = in_.take("x") && on;
      } else if (in_.take("U")) {
        set.ungreedy = on;
      } else if (in_.take("a")) {
        set.ascii = on;
      } else if (on && in_.take("u")) {
        set.ascii = false;
      } else if (!in_.take("n") && !in_.take("J")) {  // These two concern only what groups capture.
        in_.fail("expected `:`, `)` or one of the flags a, i, m, s, u, x and U");
      }
    }
  }

  NodeId close_group() {
    end_alternative();
    Group group = std::move(groups_.back());
    groups_.pop_back();
    const NodeId inside = join(Kind::kChoice, std::move(group.alternatives));
    if (!group.wrapper) {
      return inside;
    }
    group.wrapper->parts = {inside};
    return group.wrapper->kind == Kind::kAtomic ? atomic(inside) : add(std::move(*group.wrapper));
  }

  // A brace that begins no count stands for itself.
  std::optional<Node> take_quantifier() {
    Node repeat{.kind = Kind::kRepeat, .max = kNoBound};
    if (in_.take("?")) {
      repeat.max = 1;
    } else if (in_.take("+")) {
      repeat.min = 1;
    } else if (!in_.take("*")) {
      SourceReader ahead = in_;
      if (!ahead.take("{") || ahead.take("}")) {
        return std::nullopt;
      }
      repeat.min = ahead.take_number(10).value_or(0);
      repeat.max = ahead.take(",") ? ahead.take_number(10).value_or(kNoBound) : repeat.min;
      if (!ahead.take("}")) {
        return std::nullopt;
      }
      if (repeat.min > repeat.max) {
        in_.fail("write the lower count first");
      }
      if ((repeat.max == kNoBound ? repeat.min : repeat.max) > kMaxCount) {
        in_.fail("a count is over the limit of 65,535");
      }
      in_ = ahead;
    }
    return repeat;
  }

  void repeat_last(Node repeat, std::size_t begin) {
    Group &group = groups_.back();
    if (!group.may_repeat) {
      throw BadPattern(begin, "there is nothing here to repeat; for the character, write `\\" +
                                  std::string(1, in_.since(begin).front()) + "`");
    }
    in_.skip_blanks(flags());
    const bool is_possessive = in_.take("+");
    repeat.lazy = !is_possessive && in_.take("?") != flags().ungreedy;
    repeat.parts = {group.items.back()};
    repeat.may_have_empty_round =
        measures_[group.items.back()].shortest == 0 && repeat.max > std::max(repeat.min, 1U);
    const NodeId repeated = add(std::move(repeat));
    group.items.back() = is_possessive ? atomic(repeated) : repeated;
    group.may_repeat = false;
  }

  std::optional<NodeId> take_anchor() {
    if (in_.take("^")) {
      return test(flags().multiline ? Condition::kLineStart : Condition::kTextStart);
    }
    if (in_.take("$")) {
      return test(flags().multiline ? Condition::kLineEnd : Condition::kLastLineEnd);
    }
    if (in_.take("\\A")) {
      return test(Condition::kTextStart);
    }
    if (in_.take("\\z") || in_.take("\\Z")) {
      return test(Condition::kTextEnd);
    }
    const std::size_t begin = in_.offset();
    const bool at_start = in_.take("\\m") || in_.take("[[:<:]]");
    const bool at_end = !at_start && (in_.take("\\M") || in_.take("[[:>:]]"));
    if (!at_start && !at_end && !in_.take("\\b") && !in_.take("\\B")) {
      return std::nullopt;
    }
    const ClassPart word = *escape_class('w');
    const std::uint32_t words = add_class({{flags().ascii ? only_ascii(word) : word}});
    const NodeId edge = add({.kind = Kind::kTest,
                             .characters = words,
                             .condition = Condition::kClassEdge,
                             .negated = in_.since(begin) == "\\B"});
    looks_around_ = true;
    return at_start || at_end ? join(Kind::kSequence, {edge, before(character(words), at_end)})
                              : edge;
  }

  NodeId take_escape() {
    if (in_.take("R")) {
      const NodeId one_character = character(add_class({{*escape_class('v')}}));
      return atomic_line_end(one_character);
    }
    if (in_.take("X")) {
      const NodeId more =
          join(Kind::kSequence, {test(Condition::kClusterEdge, true), any_character()});
      return join(Kind::kSequence,
                  {any_character(), add({.kind = Kind::kRepeat, .parts = {more}, .max = kNoBound}),
                   test(Condition::kClusterEdge)});
    }
    const bool names_character =
        in_.rest().starts_with("N{") && in_.rest().find_first_of("0123456789,") != 2;
    if (!names_character && in_.take("N")) {
      return any_but_line_feed();
    }
    if (std::optional<ClassPart> part = in_.take_class_escape(flags())) {
      return character(add_class({{std::move(*part)}}));
    }
    return letter(in_.take_character_escape());
  }

  // CR LF, or else one character that ends a line.
  NodeId atomic_line_end(NodeId one_character) {
    const NodeId both = join(Kind::kSequence, {letter('\r'), letter('\n')});
    return add({.kind = Kind::kAtomic, .parts = {join(Kind::kChoice, {both, one_character})}});
  }

  NodeId atomic(NodeId part) {
    const Measures &inside = measures_[part];
    if (inside.shortest == inside.longest) {  // All its matches end at one place.
      return part;
    }
    if (groups_.back().looks_behind) {
      in_.fail("a lookbehind can hold no atomic group or possessive quantifier of varying length");
    }
    if (const Node &run = tree_.nodes[part];
        run.kind == Kind::kRepeat && run.max == kNoBound && !run.lazy &&
        tree_.nodes[run.parts.front()].kind == Kind::kCharacter) {
      // The commonest kind, such as \d++, needs only a look at the next character.
      return join(Kind::kSequence, {part, before(run.parts.front(), true)});
    }
    return add({.kind = Kind::kAtomic, .parts = {part}});
  }

  NodeId test(Condition condition, bool negated = false) {
    return add({.kind = Kind::kTest, .condition = condition, .negated = negated});
  }

  NodeId before(NodeId part, bool negated) {
    return add(
        {.kind = Kind::kTest, .parts = {part}, .condition = Condition::kAhead, .negated = negated});
  }

  NodeId any_character() { return character(add_class({.negated = true})); }

  NodeId any_but_line_feed() {
    return character(add_class({.parts = {{.listed = {{'\n', '\n'}}}}, .negated = true}));
  }

  // A long list of words has few classes.
  NodeId letter(char32_t value) {
    const auto [entry, is_new] = letters_.try_emplace({value, flags().ignore_case, flags().ascii});
    if (is_new) {
      entry->second = add_class(class_of({{value, value}}, flags()));
    }
    return character(entry->second);
  }

  NodeId character(std::uint32_t characters) {
    return add({.kind = Kind::kCharacter, .characters = characters});
  }

  std::uint32_t add_class(CharacterClass characters) {
    budget_.spend(kWorkPerClass);
    tree_.classes.push_back(std::move(characters));
    return static_cast<std::uint32_t>(tree_.classes.size() - 1);
  }

  NodeId join(Kind kind, std::vector<NodeId> parts) {
    return parts.size() == 1 ? parts.front() : add({.kind = kind, .parts = std::move(parts)});
  }

  NodeId add(Node node) {
    budget_.spend(kWorkPerNode);
    measures_.push_back(measure(node));
    if (measures_.back().size > kMaxExpandedSize) {
      in_.fail("with its counts multiplied out, it is over the limit of 2,000,000 parts");
    }
    tree_.nodes.push_back(std::move(node));
    return static_cast<NodeId>(tree_.nodes.size() - 1);
  }

  [[nodiscard]] Measures measure(const Node &node) const {
    const bool is_choice = node.kind == Kind::kChoice;
    Measures all{.shortest = is_choice ? kNoBound : 0};
    for (const NodeId id : node.parts) {
      const Measures &part = measures_[id];
      all.shortest =
          is_choice ? std::min(all.shortest, part.shortest) : all.shortest + part.shortest;
      all.longest = is_choice ? std::max(all.longest, part.longest) : all.longest + part.longest;
      all.size += part.size;
      all.atomic_size += part.atomic_size;
      all.has_lazy_quantifier = all.has_lazy_quantifier || part.has_lazy_quantifier;
    }
    if (node.kind == Kind::kCharacter) {
      all.shortest = all.longest = 1;
    } else if (node.kind == Kind::kTest) {
      all = {.size = all.size, .atomic_size = all.size};
    } else if (node.kind == Kind::kAtomic) {
      all.has_lazy_quantifier = false;
      all.size = all.atomic_size;
    } else if (node.kind == Kind::kRepeat) {
      all.has_lazy_quantifier = all.has_lazy_quantifier || node.lazy;
      all.shortest *= node.min;
      all.longest *= node.max;
      const std::uint64_t copies = std::max(node.max == kNoBound ? node.min : node.max, 1U);
      all.size = 1 + (all.size - 1) * copies;
      all.atomic_size = 1 + (all.atomic_size - 1) * copies * (node.may_have_empty_round ? 2 : 1);
    }
    all.atomic_size = std::min<std::uint64_t>(all.atomic_size, kNoBound);
    all.longest = std::min<std::uint64_t>(all.longest, kNoBound);
    return all;
  }

  SourceReader in_;
  Budget &budget_;
  SyntaxTree tree_;
  std::vector<Measures> measures_;  // for each node
  std::vector<Group> groups_;       // those that are open, and first the whole pattern
  std::map<std::tuple<char32_t, bool, bool>, std::uint32_t>
      letters_;  // classes, by their flags too
  bool looks_around_ = false;
};

bool is_anchor(const Node &node, bool at_end) {
  const auto is = [&](auto... conditions) { return ((node.condition == conditions) || ...); };
  return node.kind == Kind::kTest &&
         (at_end ? is(Condition::kTextEnd, Condition::kLastLineEnd, Condition::kLineEnd)
                 : is(Condition::kTextStart, Condition::kLineStart));
}

// In a loop's later rounds something of the match lies before the anchor, so it must stay.
void anchor_to_match(SyntaxTree &tree, NodeId id) {
  if (tree.nodes[id].condition == Condition::kLineStart) {
    const auto first = static_cast<NodeId>(tree.nodes.size());
    tree.nodes.push_back({.kind = Kind::kTest, .condition = Condition::kLineStart});
    tree.nodes.push_back({.kind = Kind::kTest, .condition = Condition::kMatchStart});
    tree.nodes[id] = {.kind = Kind::kChoice, .parts = {first, first + 1}};
  } else {
    tree.nodes[id].condition = Condition::kMatchStart;
  }
}

// Frees the match from the anchors that it begins with, or from those that it ends with.
void loosen_anchors(SyntaxTree &tree, bool at_end) {
  struct Visit {
    NodeId id;
    bool in_loop = false;
    bool in_atomic = false;  // whose choices are made for the whole text, wherever matches begin
  };
  for (std::vector<Visit> open{{tree.root}}; !open.empty();) {
    const auto [id, in_loop, in_atomic] = open.back();
    open.pop_back();
    Node &node = tree.nodes[id];
    if (is_anchor(node, at_end)) {
      if (!in_loop) {
        node = {};
      } else if (!in_atomic) {
        anchor_to_match(tree, id);
      }
      continue;
    }
    const bool repeats = node.kind == Kind::kRepeat;
    const bool is_atomic = node.kind == Kind::kAtomic;
    if (node.kind == Kind::kTest || (at_end && (repeats || is_atomic))) {
      continue;
    }
    for (std::size_t index = 0; index < node.parts.size(); ++index) {
      const NodeId part = node.parts[at_end ? node.parts.size() - 1 - index : index];
      open.push_back({part, in_loop || (repeats && node.max > 1), in_atomic || is_atomic});
      const Node &passed = tree.nodes[part];
      const bool looks = passed.kind == Kind::kTest && !passed.parts.empty();
      if (node.kind == Kind::kSequence && !looks && !is_anchor(passed, at_end)) {
        break;
      }
    }
  }
}

}  // namespace

namespace {

// Whether it has ’ as a quotation mark, and not as one of many characters, as in [^\x80-\uFFFF].
bool is_about_quotes(CodeRange range) {
  return range.first >= U'‐' && range.first <= U'’' && range.last >= U'’' && range.last <= U'‟';
}

}  // namespace

SyntaxTree parse_pattern(std::string_view source, PatternOptions options, Budget &budget) {
  SyntaxTree tree = TreeParser(source, options, budget).parse();
  loosen_anchors(tree, false);
  loosen_anchors(tree, true);
  for (CharacterClass &characters : tree.classes) {
    for (ClassPart &part : characters.parts) {
      if (options.for_plain_apostrophes && std::ranges::any_of(part.listed, is_about_quotes)) {
        part.listed.push_back({'\'', '\''});
        part.listed = merged(std::move(part.listed));
      }
    }
  }
  return tree;
}

}  // namespace intarsia::regex
