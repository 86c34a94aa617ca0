// Random grammars and texts against the oracle. A grammar over letters gets a drawn terminal in the
// place of each, so the answer for a text follows from the ways to read it, and from the answers
// for strings of letters. A search is held to that answer for every stretch.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/scan/reading_oracle.h"
#include "tests/support/parses.h"
#include "tests/support/random_grammar.h"
#include "tests/support/search.h"
#include "tests/support/test_parser.h"

namespace intarsia::scan_oracle {
namespace {

using test::Family;
using test::TestParser;
using Kind = Terminal::Kind;

constexpr std::size_t kLongest = 5;  // of the strings of letters
constexpr double kRounding = 1e-9;

Terminal quoted(const wchar_t *text) { return {Kind::kQuoted, text, text}; }

const std::vector<Terminal> kLineEnds{quoted(L"\n"), {Kind::kPattern, LR"(\n+)", L"\r\n"}};

const std::vector<Terminal> kSkippable{quoted(L"um"),
                                       quoted(L"um um"),
                                       quoted(L"go on"),
                                       quoted(L"on"),
                                       quoted(L"-"),
                                       quoted(L","),
                                       {Kind::kPattern, LR"(#[^\n]*)", L"# on\n"},
                                       {Kind::kPattern, LR"(--[^\n]*\n)", L"--um \r\n"},
                                       {Kind::kPattern, L"[0-9]+", L"15"},
                                       {Kind::kLazyPattern, LR"("[^\n]*?")", L"\"a #\""}};

const std::vector<Terminal> kOthers{quoted(L"add"),
                                    quoted(L"mg"),
                                    quoted(L"a"),
                                    quoted(L"中"),
                                    {Kind::kQuoted, L"'s", L"’s"},
                                    {Kind::kQuoted, L"café", L"cafe\u0301"},
                                    {Kind::kAny, L".", L"add-on"},
                                    {Kind::kAny, L".", L"-18"},
                                    {Kind::kAny, L".", L"um"},
                                    {Kind::kAny, L".", L"Bo’s"},
                                    {Kind::kPattern, L"[a-zé]+", L"on"},
                                    {Kind::kPattern, L"[a-z']+", L"it’s"},
                                    {Kind::kPattern, L"[a-z]+’s", L"it’s"},
                                    {Kind::kPattern, L"[a-z_][a-z0-9_]*", L"on_1"},
                                    {Kind::kPattern, LR"(-?[0-9]+(\.[0-9]+)?)", L"21.5"},
                                    {Kind::kPattern, L"[a-z]+( [a-z]+)*", L"go on"},
                                    {Kind::kPattern, L"[中文]+", L"中文"},
                                    {Kind::kLazyPattern, LR"([a-z][a-z\s]*?)", L"um"}};

const std::vector<std::wstring> kStrays{L"15mg", L"add-on", L"-18", L"1_a",  L"A1",      L"UM",
                                        L"it's", L"中文",   L"1:5", L"\r\n", L"e\u0301", L"\""};

const std::vector<std::wstring> kGaps{L" ", L" ", L" ",   L" ",    L" ",
                                      L"",  L"",  L" \t", L"\r\n", L"\r"};

// A node's rule, begin, end and size.
using Nodes = std::vector<std::tuple<int, std::uint32_t, std::uint32_t, std::uint32_t>>;

Nodes nodes_of(const v1::Tree &tree) {
  Nodes nodes;
  for (int index = 0; index < tree.size_size(); ++index) {
    nodes.emplace_back(tree.rule(index), tree.begin(index), tree.end(index), tree.size(index));
  }
  return nodes;
}

Nodes nodes_of(std::span<const intarsia_node> tree) {
  Nodes nodes;
  for (const intarsia_node &node : tree) {
    nodes.emplace_back(node.rule, node.begin, node.end, node.size);
  }
  return nodes;
}

Nodes leaves_of(Nodes nodes) {
  nodes.erase(nodes.begin());
  std::erase_if(nodes, [](const auto &node) { return std::get<0>(node) != -1; });
  return nodes;
}

struct Case {
  std::string bytes;  // the text, or a v1.Sentence
  intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR;
  Text text;
  Lattice lattice;
};

struct Truth {
  double log_weight = -test::kInfinity;
  std::vector<Path> best_paths;
  bool has_skips = false;
  double least_count = 0;  // with one path for each string of terminals
  double most_count = 0;   // with them all
};

struct Tally {
  int accepted = 0;
  int with_skips = 0;
  int rejected = 0;
};

enum class Use : std::uint8_t { kParsing, kSearch };

class Trial {
 public:
  Trial(Family family, v1::Split split, std::uint32_t seed, Use use)
      : random_(seed),
        is_ordered_(family == Family::kContextFree),
        letters_(test::grammar_from(test::random_grammar(family, seed))) {
    if (one_in(2)) {
      for (v1::Rule &rule : *letters_.mutable_rules()) {
        rule.clear_weight();
      }
    }
    if (family == Family::kAcyclicContexts || family == Family::kNoncontracting) {
      keep_contexts_off_the_text(use);
    }
    vocabulary_.split = split;
    vocabulary_.keeps_newlines = split == v1::SPLIT_TOKENS && one_in(3);
    vocabulary_.ignores_case = one_in(4);
    grammar_ = letters_;
    grammar_.set_split(split);
    grammar_.set_keep_newlines(vocabulary_.keeps_newlines);
    grammar_.set_ignore_case(vocabulary_.ignores_case);
    draw_terminals();
    draw_skips();
    draw_markers();
    parses_ = test::parses(letters_, kLongest);
    std::erase_if(parses_, [](const auto &entry) { return entry.second.count == 0; });
    parser_ = std::make_unique<TestParser>(grammar_);
    parser_of_letters_ = std::make_unique<TestParser>(letters_);
  }

  void parse(Tally &tally) {
    SCOPED_TRACE(grammar_.ShortDebugString());
    for (int round = 0; round < 25 && !testing::Test::HasFailure(); ++round) {
      const Case drawn = draw_case(draw_text());
      const std::optional<Ways> ways = drawn.text.ways(drawn.lattice, longest());
      if (!ways) {
        continue;
      }
      SCOPED_TRACE(testing::PrintToString(drawn.bytes));
      const Truth truth = truth_of(*ways);
      check_short_cuts(drawn, truth);
      check_result(drawn, truth);
      ++(truth.best_paths.empty() ? tally.rejected : tally.accepted);
      tally.with_skips += !truth.best_paths.empty() && truth.has_skips ? 1 : 0;
    }
  }

  void search(Tally &tally) {
    SCOPED_TRACE(grammar_.ShortDebugString());
    for (int round = 0; round < 6 && !testing::Test::HasFailure(); ++round) {
      const std::wstring first = draw_text();
      const Case drawn = draw_case(first + L' ' + draw_text());
      intarsia_find_options options{.max_span = one_in(3) ? 3U : 10U, .all = one_in(2)};
      std::optional<WaysOfStretches> ways;
      while (!(ways = drawn.text.ways_of_stretches(drawn.lattice, longest(), options.max_span))) {
        options.max_span = options.max_span * 2 / 3;
      }
      SCOPED_TRACE(testing::PrintToString(std::tuple(drawn.bytes, options.max_span, options.all)));
      check_search(drawn, options, *ways, tally);
    }
  }

 private:
  [[nodiscard]] std::size_t longest() const { return kLongest - (letters_.has_markers() ? 2 : 0); }

  // Contexts that look at the text have their own test. So each terminal gets a rule that is never
  // reached, and for a search the start symbol gets a terminal at either edge.
  void keep_contexts_off_the_text(Use use) {
    const auto add_rule = [&](const char *head, const std::vector<std::uint32_t> &body) {
      v1::Rule &rule = *letters_.add_rules();
      rule.add_replaced(letters_.symbols_size());
      rule.mutable_replacement()->Add(body.begin(), body.end());
      letters_.add_symbols()->set_name(head);
      return rule.replaced(0);
    };
    std::vector<std::uint32_t> terminals;
    for (int index = 0; index < letters_.symbols_size(); ++index) {
      if (letters_.symbols(index).terminal()) {
        terminals.push_back(index);
      }
    }
    if (terminals.empty()) {
      return;
    }
    add_rule("Unused", terminals);
    if (use == Use::kSearch) {
      letters_.set_start(add_rule("Top", {terminals.front(), letters_.start(), terminals.back()}));
    }
  }

  bool one_in(std::uint32_t count) { return random_() % count == 0; }

  template <class Range>
  const auto &pick(const Range &range) {
    return *std::next(range.begin(), static_cast<std::ptrdiff_t>(random_() % range.size()));
  }

  [[nodiscard]] const Terminal &terminal(std::size_t number) const {
    return vocabulary_.entries[number].terminal;
  }

  void become(int symbol_index, std::size_t number) {
    const Terminal &drawn = terminal(number);
    const std::string spelling = to_utf8(drawn.spelling);
    v1::Symbol &symbol = *grammar_.mutable_symbols(symbol_index);
    symbol.set_terminal(true);
    symbol.set_name(drawn.is_pattern() ? '/' + spelling + '/' : spelling);
    symbol.set_pattern(drawn.is_pattern() ? spelling : "");
    symbol.set_any(drawn.kind == Kind::kAny);
    symbols_.push_back(symbol_index);
  }

  void draw_terminals() {
    for (int index = 0; index < letters_.symbols_size(); ++index) {
      while (letters_.symbols(index).terminal() && (symbols_.empty() || symbols_.back() < index)) {
        const bool is_line_end = vocabulary_.keeps_newlines && one_in(4);
        const auto &choice = is_line_end ? kLineEnds : one_in(3) ? kSkippable : kOthers;
        if (const std::size_t number = vocabulary_.add(pick(choice)); number == symbols_.size()) {
          vocabulary_.entries[number].is_in_rules = true;
          become(index, number);
        }
      }
    }
  }

  void draw_skips() {
    for (std::size_t count = random_() % 4; count > 0; --count) {
      const bool is_line_end = vocabulary_.keeps_newlines && one_in(8);
      const bool is_old = !symbols_.empty() && one_in(4);
      const std::size_t number = is_old
                                     ? random_() % symbols_.size()
                                     : vocabulary_.add(pick(is_line_end ? kLineEnds : kSkippable));
      if (number == symbols_.size()) {
        grammar_.add_symbols();
        become(grammar_.symbols_size() - 1, number);
      }
      if (terminal(number).kind != Kind::kAny && !vocabulary_.entries[number].is_skipped) {
        vocabulary_.entries[number].is_skipped = true;
        grammar_.add_skip(symbols_[number]);
        fillers_.push_back(terminal(number).sample);
      }
    }
  }

  void draw_markers() {
    const auto can_mark = [&](std::size_t number) {
      return number < symbols_.size() && vocabulary_.entries[number].is_in_rules &&
             terminal(number).kind == Kind::kQuoted;
    };
    if (can_mark(0) && can_mark(1) && !one_in(3)) {
      for (v1::Grammar *grammar : {&grammar_, &letters_}) {
        grammar->mutable_markers()->set_begin(symbols_[0]);
        grammar->mutable_markers()->set_end(symbols_[1]);
      }
    }
  }

  // Mostly a sentence of the language, with fillers and now and then a stray word.
  std::wstring draw_text() {
    std::string letters = parses_.empty() || one_in(10) ? "" : pick(parses_).first;
    if (letters_.has_markers() && letters.size() >= 3) {
      letters = letters.substr(1, letters.size() - 2);
    }
    std::wstring text = one_in(6) ? pick(kGaps) : L"";
    const auto add = [&](const std::wstring &word) { (text += word) += pick(kGaps); };
    const auto add_extras = [&] {
      while (!fillers_.empty() && one_in(3)) {
        add(pick(fillers_));
      }
      if (one_in(8)) {
        add(pick(kStrays));
      }
    };
    add_extras();
    for (const char letter : letters) {
      for (std::size_t number = 0; number < symbols_.size(); ++number) {
        if (vocabulary_.entries[number].is_in_rules && letter_of(number) == letter) {
          add(terminal(number).sample);
          add_extras();
        }
      }
    }
    return text.substr(0, one_in(2) ? text.find_last_not_of(L' ') + 1 : text.size());
  }

  Case draw_case(const std::wstring &written) {
    const bool has_tokens = !vocabulary_.keeps_newlines && one_in(6);
    const v1::Split cut = !has_tokens ? vocabulary_.split
                          : one_in(2) ? v1::SPLIT_WORDS
                                      : v1::SPLIT_TEXT;
    const Text text(vocabulary_, written, cut);
    const std::vector<std::string> pieces = text.pieces();
    v1::Sentence sentence;
    sentence.set_text(to_utf8(written));
    if (has_tokens) {
      sentence.mutable_tokens()->Assign(pieces.begin(), pieces.end());
    }
    std::vector<Reading> given;
    for (std::size_t number = 0; number < symbols_.size() && !pieces.empty(); ++number) {
      if (terminal(number).kind == Kind::kQuoted && one_in(8)) {
        const std::size_t from = random_() % pieces.size();
        const std::size_t to = std::min(from + 1 + random_() % 2, pieces.size());
        v1::Reading &reading = *sentence.add_readings();
        reading.set_from(static_cast<std::uint32_t>(from));
        reading.set_to(static_cast<std::uint32_t>(to));
        reading.set_name(to_utf8(terminal(number).spelling));
        reading.set_weight(one_in(2) ? 0.3 : 2);
        given.push_back({number, from, to, std::log(reading.weight())});
      }
    }
    const bool is_message = has_tokens || !given.empty();
    return {is_message ? sentence.SerializeAsString() : sentence.text(),
            is_message ? INTARSIA_SPLIT_MESSAGE : INTARSIA_SPLIT_BY_GRAMMAR, text,
            text.lattice(given)};
  }

  [[nodiscard]] char letter_of(std::size_t number) const {
    return letters_.symbols(symbols_[number]).name().front();
  }

  [[nodiscard]] std::string letters_of(Path path, bool with_markers) const {
    if (with_markers && letters_.has_markers()) {
      path.insert(path.begin(), Leaf{.terminal = 0});
      path.push_back({.terminal = 1});
    }
    std::string letters;
    for (const Leaf &leaf : path) {
      (letters += letters.empty() ? "" : " ") += letter_of(leaf.terminal);
    }
    return letters;
  }

  [[nodiscard]] Truth truth_of(const Ways &ways) const {
    Truth truth{.has_skips = ways.has_skips};
    std::set<std::string> strings;
    for (const auto &[path, of_readings] : ways.log_weights) {
      const auto found = parses_.find(letters_of(path, true));
      if (found == parses_.end()) {
        continue;
      }
      truth.most_count += found->second.count;
      truth.least_count += strings.insert(found->first).second ? found->second.count : 0;
      const double log_weight = of_readings + found->second.best[0];
      if (log_weight > truth.log_weight + kRounding) {
        truth.log_weight = log_weight;
        truth.best_paths.clear();
      }
      if (log_weight > truth.log_weight - kRounding) {
        truth.best_paths.push_back(path);
      }
    }
    return truth;
  }

  // The best tree of the path's letters with the path's offsets, under its choices in the order.
  [[nodiscard]] std::pair<std::vector<long>, Nodes> tree_of(const Path &path) const {
    const std::string letters = letters_of(path, false);
    v1::ParseOptions options;
    options.set_best(true);
    options.set_tree(true);
    const std::array views{client::view(letters)};
    const v1::Results results =
        parser_of_letters_->parser().parse(client::batch_of(views), options);
    Nodes nodes = nodes_of(results.results(0).derivations().at(0).tree());
    std::vector<long> choices;
    for (auto &[rule, begin, end, size] : nodes) {
      const bool is_lazy =
          rule == -1 && terminal(path[begin / 2].terminal).kind == Kind::kLazyPattern;
      for (std::uint32_t *offset : {&begin, &end}) {
        *offset = *offset % 2 == 0 ? path[*offset / 2].begin : path[*offset / 2].end;
      }
      choices.push_back(rule != -1 ? rule : is_lazy ? long{end} : -long{end});
    }
    return {choices, nodes};
  }

  // The order says nothing of which words are skipped.
  void check_tree(const Nodes &nodes, const Truth &truth) const {
    std::vector<Nodes> leaves;
    std::multimap<std::vector<long>, Nodes> trees;
    for (const Path &path : truth.best_paths) {
      leaves.emplace_back();
      for (const Leaf &leaf : path) {
        leaves.back().emplace_back(-1, leaf.begin, leaf.end, 1);
      }
      if (is_ordered_ && !path.empty()) {
        trees.insert(tree_of(path));
      }
    }
    EXPECT_THAT(leaves, testing::Contains(leaves_of(nodes)));
    if (is_ordered_ && !leaves_of(nodes).empty()) {
      trees.erase(truth.has_skips ? trees.end() : std::next(trees.begin()), trees.end());
      EXPECT_THAT(trees, testing::Contains(testing::Pair(testing::_, nodes)));
    }
  }

  // These calls do not list the pieces of a plain text.
  void check_short_cuts(const Case &drawn, const Truth &truth) const {
    const std::array views{client::view(drawn.bytes)};
    const intarsia_batch batch = client::batch_of(views, drawn.split);
    const auto verdict = truth.best_paths.empty() ? INTARSIA_REJECTED : INTARSIA_ACCEPTED;
    std::vector<intarsia_outcome> outcomes;
    parser_->parser().recognize(batch, nullptr, outcomes);
    EXPECT_EQ(outcomes[0].verdict, verdict);

    intarsia_trees *trees = nullptr;
    client::call(intarsia_parser_trees, parser_->parser().get(), &batch, INTARSIA_BEST_TREE,
                 nullptr, &trees);
    const client::Handle<intarsia_trees, intarsia_trees_free> owner(trees);
    const intarsia_tree &tree = *intarsia_trees_at(trees, 0);
    ASSERT_EQ(tree.outcome.verdict, verdict);
    if (verdict == INTARSIA_ACCEPTED && tree.outcome.reason != INTARSIA_REASON_UNSUPPORTED) {
      const Nodes nodes = nodes_of({tree.nodes, tree.node_count});
      ASSERT_FALSE(nodes.empty());
      EXPECT_NEAR(tree.log_weight, truth.log_weight, kRounding);
      check_tree(nodes, truth);
    }
  }

  void check_result(const Case &drawn, const Truth &truth) const {
    v1::ParseOptions options;
    options.set_count(true);
    options.set_best(true);
    options.set_derivations(3);
    options.set_explain(true);
    options.set_tree(true);
    const client::Parser &parser = parser_->parser();
    const std::array views{client::view(drawn.bytes)};
    const v1::Result result =
        parser.parse(client::batch_of(views, drawn.split), options).results(0);
    ASSERT_EQ(result.verdict(),
              truth.best_paths.empty() ? v1::VERDICT_REJECTED : v1::VERDICT_ACCEPTED);
    if (result.has_derivation_count()) {
      const double count = std::stod(result.derivation_count());
      EXPECT_GE(count, truth.has_skips ? truth.least_count : truth.most_count);
      EXPECT_LE(count, truth.most_count);
    }
    if (!truth.best_paths.empty() &&
        std::ranges::count(result.omissions(), v1::EXTRA_BEST, &v1::Omission::extra) == 0) {
      EXPECT_NEAR(result.derivations().at(0).log_weight(), truth.log_weight, kRounding);
      check_tree(nodes_of(result.derivations(0).tree()), truth);
    }
    for (const v1::Derivation &derivation : result.derivations()) {
      EXPECT_NO_THROW(parser.verify(drawn.bytes, derivation, drawn.split));
    }
    for (const v1::Format format : {v1::FORMAT_TEXT, v1::FORMAT_DRAWING, v1::FORMAT_SVG}) {
      v1::RenderOptions drawing;
      drawing.set_format(format);
      EXPECT_NO_THROW(std::ignore = parser.render(result, drawing));
    }
  }

  void check_search(const Case &drawn, const intarsia_find_options &options,
                    const WaysOfStretches &ways, Tally &tally) const {
    std::vector<test::Stretch> derived;
    for (const auto &[stretch, own] : ways) {
      if (!truth_of(own).best_paths.empty()) {
        derived.push_back(stretch);
      } else if (!own.log_weights.empty()) {
        ++tally.rejected;
      }
    }
    const test::Found found =
        test::find(parser_->parser().get(), drawn.bytes, options, nullptr, drawn.split);
    ASSERT_EQ(found.reason, INTARSIA_REASON_NONE);
    ASSERT_EQ(found.stretches, test::matches_among(derived, options.all != 0));
    for (std::size_t index = 0; index < found.matches.size(); ++index) {
      const Truth truth = truth_of(ways.at(found.stretches[index]));
      ++tally.accepted;
      tally.with_skips += truth.has_skips ? 1 : 0;
      if (gives_best(truth.best_paths.front())) {
        EXPECT_NEAR(found.matches[index].log_weight, truth.log_weight, kRounding);
        check_tree(nodes_of(found.matches[index].nodes), truth);
      }
    }
  }

  // Under some contexts the backend has no best tree to give.
  [[nodiscard]] bool gives_best(const Path &path) const {
    return parser_of_letters_->parse(letters_of(path, false), {.best = true}).omissions().empty();
  }

  std::mt19937 random_;
  bool is_ordered_;
  v1::Grammar letters_;
  v1::Grammar grammar_;
  Vocabulary vocabulary_;
  std::vector<int> symbols_;  // of the vocabulary's terminals
  std::vector<std::wstring> fillers_;
  std::map<std::string, test::Parses> parses_;
  std::unique_ptr<TestParser> parser_;
  std::unique_ptr<TestParser> parser_of_letters_;
};

class RandomTexts : public testing::TestWithParam<v1::Split> {
 protected:
  static void try_grammars(Use use) {
    Tally tally;
    const std::uint32_t seeds = GetParam() == v1::SPLIT_TOKENS ? 144 : 48;
    for (std::uint32_t seed = 0; seed < seeds && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      const Family family =
          seed % 2 == 0 ? Family::kContextFree : test::kFamilies[seed / 2 % test::kFamilies.size()];
      Trial trial(family, GetParam(), seed, use);
      use == Use::kSearch ? trial.search(tally) : trial.parse(tally);
    }
    EXPECT_GT(tally.accepted, 80);
    EXPECT_GT(tally.with_skips, 20);
    EXPECT_GT(tally.rejected, 100);
  }
};

TEST_P(RandomTexts, AgreeWithTheOracle) { try_grammars(Use::kParsing); }

TEST_P(RandomTexts, AreSearchedAsByTryingEveryStretch) { try_grammars(Use::kSearch); }

INSTANTIATE_TEST_SUITE_P(Splits, RandomTexts,
                         testing::Values(v1::SPLIT_TOKENS, v1::SPLIT_TEXT, v1::SPLIT_WORDS,
                                         v1::SPLIT_CHARACTERS),
                         [](const auto &split) { return v1::Split_Name(split.param); });

}  // namespace
}  // namespace intarsia::scan_oracle
