// Contexts that look at the text, beside lists, guards and skips, in parsing and in a search. The
// oracle tries every rule on every stretch of a row of letters, until no weight improves.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <random>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/support/random_grammar.h"
#include "tests/support/search.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using Row = google::protobuf::RepeatedField<std::uint32_t>;

constexpr double kNever = -std::numeric_limits<double>::infinity();
constexpr double kRounding = 1e-9;
constexpr char kFiller = 'u';
constexpr std::size_t kGuardedBytes = 3;  // a guard fails where its node has that many

// Since a context sees past what is skipped, places count only the other letters.
class Oracle {
 public:
  Oracle(const v1::Grammar &grammar, const std::vector<std::string> &entries,
         const std::string &text)
      : grammar_(grammar) {
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
      if (text[offset] != ' ' && text[offset] != kFiller) {
        offsets_.push_back(offset);
      }
    }
    const std::vector<double> none(size() + 1, kNever);
    plain_.assign(grammar.symbols_size(), {size() + 1, none});
    for (int id = 0; id < grammar.symbols_size(); ++id) {
      const v1::Symbol &symbol = grammar.symbols(id);
      const auto spellings = symbol.list().empty() ? std::vector{symbol.name()} : entries;
      for_each_stretch([&](std::size_t from, std::size_t to) {
        const auto [begin, end] = bytes_of(from, to);
        if (symbol.terminal() && std::ranges::count(spellings, text.substr(begin, end - begin))) {
          plain_[id][from][to] = 0;
        }
      });
    }
    tested_ = plain_;
    while (improve(plain_, false)) {
    }
    while (improve(tested_, true)) {
    }
  }

  [[nodiscard]] std::size_t size() const { return offsets_.size(); }

  [[nodiscard]] Stretch bytes_of(std::size_t from, std::size_t to) const {
    return from == to ? Stretch() : Stretch(offsets_[from], offsets_[to - 1] + 1);
  }

  // Of the start symbol's best tree, without what is skipped.
  [[nodiscard]] double log_weight(std::size_t from, std::size_t to) const {
    return tested_[grammar_.start()][from][to];
  }

  template <class Visit>
  void for_each_stretch(Visit visit) const {
    for (std::size_t from = 0; from <= size(); ++from) {
      for (std::size_t to = from; to <= size(); ++to) {
        visit(from, to);
      }
    }
  }

 private:
  using Table = std::vector<std::vector<std::vector<double>>>;  // by symbol, begin and end

  template <class Symbols>
  [[nodiscard]] double weigh(const Table &table, const Symbols &row, std::size_t from,
                             std::size_t to) const {
    std::vector<double> up_to(to + 1, kNever);
    up_to[from] = 0;
    for (const std::uint32_t id : row) {
      for (std::size_t end = to + 1; end-- > from;) {
        up_to[end] += table[id][end][end];
        for (std::size_t middle = from; middle < end; ++middle) {
          up_to[end] = std::max(up_to[end], up_to[middle] + table[id][middle][end]);
        }
      }
    }
    return up_to[to];
  }

  template <class Symbols>
  [[nodiscard]] bool stands(const Symbols &row, bool is_left, std::size_t place) const {
    bool is_there = false;
    for_each_stretch([&](std::size_t from, std::size_t to) {
      is_there |= (is_left ? to : from) == place && weigh(plain_, row, from, to) > kNever;
    });
    return is_there;
  }

  [[nodiscard]] bool passes(const v1::Rule &rule, std::size_t from, std::size_t to) const {
    const auto holds = [&](const Row &context, const Row &negated, bool is_left) {
      const std::size_t place = is_left ? from : to;
      return stands(context, is_left, place) && std::ranges::none_of(negated, [&](auto id) {
               return stands(std::array{id}, is_left, place);
             });
    };
    const auto [begin, end] = bytes_of(from, to);
    return (rule.guard().empty() || end - begin != kGuardedBytes) &&
           holds(rule.left_context(), rule.not_left(), true) &&
           holds(rule.right_context(), rule.not_right(), false);
  }

  bool improve(Table &table, bool with_tests) const {
    bool has_improved = false;
    for (const v1::Rule &rule : grammar_.rules()) {
      for_each_stretch([&](std::size_t from, std::size_t to) {
        const double weight = std::log(rule.weight()) + weigh(table, rule.replacement(), from, to);
        double &best = table[rule.replaced(0)][from][to];
        if (weight > best && (!with_tests || passes(rule, from, to))) {
          best = weight;
          has_improved = true;
        }
      });
    }
    return has_improved;
  }

  const v1::Grammar &grammar_;
  std::vector<std::size_t> offsets_;
  Table plain_;  // as a context sees the rules
  Table tested_;
};

struct Tally {
  int matches = 0;
  int accepted = 0;
  int decided = 0;
  int undecided = 0;  // since too many parses fail
};

class ContextTrial {
 public:
  ContextTrial(const std::string &split, std::uint32_t seed)
      : random_(seed), gap_(split == "raw" ? "" : " "), has_edge_contexts_(seed % 2 == 0) {
    if (split != "words" && split != "characters") {
      entries_.push_back('a' + gap_ + 'b');
    }
    grammar_ = grammar_from("%ebnf\n%split " + split + (gap_.empty() ? "" : "\n%skip 'u'") +
                            "\n%list L\n%start S\nS -> 'a' | L 'b'\nN -> 'a' 'b' | 'c' | L 'a'\n" +
                            without_start(random_grammar(Family::kContextFree, seed)));
    if (split == "tokens") {
      v1::Symbol &only_in_contexts = *grammar_.add_symbols();
      only_in_contexts.set_name("d");
      only_in_contexts.set_terminal(true);
    }
    for (v1::Rule &rule : *grammar_.mutable_rules()) {
      rule.set_weight(1);
      if (rule.replaced(0) != id_of("L") && rule.replaced(0) != id_of("N")) {
        // Rules that stand twice weigh the same.
        rule.set_weight(0.9 / (1 + (rule.replaced(0) + rule.replacement_size()) % 4));
        draw_tests(rule, split == "tokens");
      }
    }
  }

  void run(Tally &tally) {
    SCOPED_TRACE(grammar_.ShortDebugString());
    const Bound parser = bound();
    for (int round = 0; round < 8 && !testing::Test::HasFailure(); ++round) {
      std::string text;
      for (auto count = 1 + random_() % (round + 1); count > 0; --count) {
        (text += "aaaabbbbcdu"[random_() % (gap_.empty() ? 10 : 11)]) += gap_;
      }
      SCOPED_TRACE(text);
      const Oracle oracle(grammar_, entries_, text);
      check_search(parser.get(), text, oracle, tally);
      if (!has_edge_contexts_) {
        check_parse(parser.get(), text, oracle, tally);
      }
    }
  }

 private:
  using Bound = client::Handle<intarsia_parser, intarsia_parser_free>;

  static std::string without_start(const std::string &text) { return text.substr(text.find('\n')); }

  static double log_weight_of_fillers(const std::string &text) {
    return std::log(0.5) * static_cast<double>(std::ranges::count(text, kFiller));
  }

  bool one_in(std::uint32_t count) { return random_() % count == 0; }

  [[nodiscard]] std::uint32_t id_of(const std::string &name) const {
    const auto &symbols = grammar_.symbols();
    const auto is_it = [&](const v1::Symbol &each) {
      return each.name() == name && each.list().empty();
    };
    return static_cast<std::uint32_t>(std::ranges::find_if(symbols, is_it) - symbols.begin());
  }

  std::uint32_t one_of(const std::string &names) {
    return id_of({names[random_() % names.size()]});
  }

  // The start symbol stands at both edges of a match, so in a search its contexts look at the text.
  void draw_tests(v1::Rule &rule, bool is_tokens) {
    for (const bool is_left : {true, false}) {
      if (one_in(6)) {
        (is_left ? rule.mutable_not_left() : rule.mutable_not_right())->Add(one_of("abcLN"));
      }
      Row &context = *(is_left ? rule.mutable_left_context() : rule.mutable_right_context());
      if (has_edge_contexts_ && rule.replaced(0) == grammar_.start() && one_in(4)) {
        for (auto count = 1 + random_() % 3 / 2; count > 0; --count) {
          context.Add(one_of("abLNS"));
        }
      } else if (is_tokens && one_in(10)) {
        context.Add(id_of("d"));
      }
    }
    if (!has_edge_contexts_ && one_in(8)) {
      rule.set_value("0");
      rule.set_guard("len(text) != " + std::to_string(kGuardedBytes));
    }
  }

  [[nodiscard]] Bound bound() const {
    std::string lines;
    for (const std::string &entry : entries_) {
      (lines += entry) += '\n';
    }
    intarsia_list *list = nullptr;
    client::call(intarsia_list_read, client::view(lines), nullptr, nullptr, &list, nullptr);
    const client::Handle<intarsia_list, intarsia_list_free> owner(list);
    const intarsia_binding binding{"L", list};
    return detail::make<Bound>(intarsia_parser_bind, TestParser(grammar_).parser().get(), &binding,
                               std::size_t{1});
  }

  void check_search(const intarsia_parser *parser, const std::string &text, const Oracle &oracle,
                    Tally &tally) {
    const intarsia_find_options options{.max_span = one_in(4) ? 2U : 100U, .all = one_in(2)};
    std::vector<Stretch> derived;
    std::vector<double> log_weights;
    oracle.for_each_stretch([&](std::size_t from, std::size_t to) {
      const auto [begin, end] = oracle.bytes_of(from, to);
      if (from < to && oracle.log_weight(from, to) > kNever &&
          end - begin <= options.max_span * (1 + gap_.size())) {
        derived.emplace_back(begin, end);
        log_weights.push_back(oracle.log_weight(from, to) +
                              log_weight_of_fillers(text.substr(begin, end - begin)));
      }
    });
    const Found found = find(parser, text, options);
    ++(found.reason == INTARSIA_REASON_GUARD_LIMIT ? tally.undecided : tally.decided);
    ASSERT_TRUE(found.stopped_at == text.size() || found.reason == INTARSIA_REASON_GUARD_LIMIT)
        << found.reason;
    ASSERT_EQ(found.stretches, matches_among(derived, options.all != 0, found.stopped_at));
    for (std::size_t index = 0; index < found.matches.size(); ++index, ++tally.matches) {
      const auto at = std::ranges::find(derived, found.stretches[index]) - derived.begin();
      EXPECT_NEAR(found.matches[index].log_weight, log_weights[at], kRounding);
    }
  }

  static void check_parse(const intarsia_parser *parser, const std::string &text,
                          const Oracle &oracle, Tally &tally) {
    const std::array views{client::view(text)};
    const intarsia_batch batch = client::batch_of(views);
    const auto trees = detail::make<client::Handle<intarsia_trees, intarsia_trees_free>>(
        intarsia_parser_trees, parser, &batch, INTARSIA_BEST_TREE, nullptr);
    const intarsia_tree &tree = *intarsia_trees_at(trees.get(), 0);
    if (tree.outcome.reason == INTARSIA_REASON_GUARD_LIMIT) {
      ++tally.undecided;
      return;
    }
    const double truth = oracle.log_weight(0, oracle.size()) + log_weight_of_fillers(text);
    intarsia_outcome bare{};
    client::call(intarsia_parser_recognize, parser, &batch, nullptr, &bare);
    ASSERT_EQ(tree.outcome.verdict, truth > kNever ? INTARSIA_ACCEPTED : INTARSIA_REJECTED);
    ASSERT_TRUE(bare.verdict == tree.outcome.verdict || bare.reason == INTARSIA_REASON_GUARD_LIMIT);
    if (truth > kNever) {
      ++tally.accepted;
      EXPECT_NEAR(tree.log_weight, truth, kRounding);
    }
  }

  std::mt19937 random_;
  std::string gap_;
  bool has_edge_contexts_;  // which in parsing look at the form, and not at the text
  std::vector<std::string> entries_{"b", "c"};
  v1::Grammar grammar_;
};

class TextContexts : public testing::TestWithParam<std::string> {};

TEST_P(TextContexts, AgreeWithTheOracle) {
  Tally tally;
  const std::uint32_t first = 100 * static_cast<std::uint32_t>(GetParam().size());
  for (std::uint32_t seed = first; seed < first + 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    ContextTrial(GetParam(), seed).run(tally);
  }
  EXPECT_GT(tally.matches, 200);
  EXPECT_GT(tally.accepted, 20);
  EXPECT_GT(tally.decided, 4 * tally.undecided);
}

INSTANTIATE_TEST_SUITE_P(Splits, TextContexts,
                         testing::Values("tokens", "text", "words", "characters", "raw"),
                         [](const auto &split) { return split.param; });

}  // namespace
}  // namespace intarsia::test
