// A CKY parser for weighted grammars without empty rules, as a baseline.
//
//   cky_peer verdict|best RULES SENTENCES
//
// For each line it prints the verdict, or the best tree's log weight and the tree. RULES holds the
// start symbol's number; the number of symbols; for each, whether it is a terminal and its name;
// and for each rule its log weight, its head, the length of its body, and the body.
//
// Bodies share their prefixes, which makes every rule binary or unary. For each symbol and vertex,
// one bit set holds the ends of the spans that begin there and another the beginnings of those that
// end there, so all splits of a pair of symbols come from one AND.
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <limits>
#include <map>
#include <sstream>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace {

constexpr double kNone = -std::numeric_limits<double>::infinity();
constexpr int kMostTokens = 63;

struct Grammar {
  struct Link {
    int item;
    double log_weight;
  };

  // A symbol, or a prefix of a body that is a shorter one and a symbol.
  struct Item {
    int left = -1;
    int right = -1;
    std::vector<std::pair<int, int>> extensions;  // a next symbol, and the prefix that it makes
    std::vector<Link> completions;                // the heads that have it as a body
    std::vector<Link> rules;                      // its own bodies
  };

  explicit Grammar(std::istream &file) {
    std::size_t count = 0;
    file >> start >> count;
    names.resize(count);
    items.resize(count);
    for (std::size_t symbol = 0; symbol < count; ++symbol) {
      bool terminal = false;
      file >> terminal >> names[symbol];
      if (terminal) {
        terminals[names[symbol]] = static_cast<int>(symbol);
      }
    }
    std::map<std::pair<int, int>, int> prefixes;
    double log_weight = 0;
    for (int head = 0, length = 0, body = 0; file >> log_weight >> head >> length >> body;) {
      for (int next = 0; --length > 0 && file >> next;) {
        const auto [entry, is_new] = prefixes.try_emplace({body, next}, items.size());
        if (is_new) {
          items[body].extensions.emplace_back(next, entry->second);
          items.push_back({.left = body, .right = next});
        }
        body = entry->second;
      }
      items[body].completions.push_back({head, log_weight});
      items[head].rules.push_back({body, log_weight});
    }
  }

  int start = 0;
  std::vector<std::string> names;
  std::unordered_map<std::string, int> terminals;
  std::vector<Item> items;  // the symbols first
};

// For each vertex and item, the far ends of its spans as bits, and their log weights side by side.
class Spans {
 public:
  void reset(std::size_t items, int length) {
    items_ = items;
    width_ = length + 1;
    far_ends_.assign(items * width_, 0);
    rows_.resize(far_ends_.size());
    used_ = 0;
  }

  [[nodiscard]] std::uint64_t far_ends(int vertex, int item) const {
    return far_ends_[vertex * items_ + item];
  }
  double *weights(int vertex, int item) { return weights_.data() + rows_[vertex * items_ + item]; }

  void add(int vertex, int item, int far_end, bool weighs) {
    const std::size_t at = vertex * items_ + item;
    if (weighs && far_ends_[at] == 0) {
      rows_[at] = used_;
      used_ += width_;
      weights_.resize(std::max<std::size_t>(weights_.size(), used_));
    }
    far_ends_[at] |= std::uint64_t{1} << far_end;
  }

 private:
  std::size_t items_ = 0;
  std::uint32_t width_ = 0;
  std::uint32_t used_ = 0;
  std::vector<std::uint64_t> far_ends_;
  std::vector<std::uint32_t> rows_;
  std::vector<double> weights_;
};

template <bool kWeighs>
class Chart {
 public:
  explicit Chart(const Grammar &grammar) : grammar_(grammar) {}

  bool parse(const std::vector<int> &tokens) {
    length_ = static_cast<int>(tokens.size());
    from_.reset(grammar_.items.size(), length_);
    to_.reset(grammar_.names.size(), length_);
    begun_.assign(length_ + 1, {});
    for (int end = 1; end <= length_; ++end) {
      add_symbol(tokens[end - 1], end - 1, end, 0);
      close(end - 1, end);
      for (int begin = end - 2; begin >= 0; --begin) {
        combine(begin, end);
        close(begin, end);
      }
    }
    return has(grammar_.start, 0, length_);
  }

  // It keeps no back pointers, and finds each node's rule and splits again.
  void print_best() {
    std::cout << std::setprecision(12) << weight(grammar_.start, 0, length_);
    std::vector<std::array<int, 3>> stack = {{grammar_.start, 0, length_}};
    while (!stack.empty()) {
      const auto [item, begin, end] = stack.back();
      stack.pop_back();
      if (item < 0) {
        std::cout << ')';
      } else if (const Grammar::Item &made = grammar_.items[item]; made.left >= 0) {
        const int split = best_split(made.left, made.right, begin, end).second;
        stack.insert(stack.end(), {{made.right, split, end}, {made.left, begin, split}});
      } else if (made.rules.empty()) {
        std::cout << ' ' << grammar_.names[item];
      } else {
        std::cout << " (" << grammar_.names[item];
        stack.insert(stack.end(), {{-1, 0, 0}, {best_body(item, begin, end), begin, end}});
      }
    }
  }

 private:
  [[nodiscard]] bool has(int item, int begin, int end) const {
    return (from_.far_ends(begin, item) >> end & 1) != 0;
  }

  double weight(int item, int begin, int end) {
    return kWeighs ? from_.weights(begin, item)[end] : 0;
  }

  void add(int item, int begin, int end, double log_weight) {
    if (from_.far_ends(begin, item) == 0 && !grammar_.items[item].extensions.empty()) {
      begun_[begin].push_back(item);
    }
    from_.add(begin, item, end, kWeighs);
    if (kWeighs) {
      from_.weights(begin, item)[end] = log_weight;
    }
  }

  void add_symbol(int symbol, int begin, int end, double log_weight) {
    if (has(symbol, begin, end) && (!kWeighs || log_weight <= weight(symbol, begin, end))) {
      return;
    }
    add(symbol, begin, end, log_weight);
    to_.add(end, symbol, begin, kWeighs);
    if (kWeighs) {
      to_.weights(end, symbol)[begin] = log_weight;
    }
    agenda_.push_back(symbol);
  }

  void complete(int body, int begin, int end, double body_weight) {
    for (const auto [head, log_weight] : grammar_.items[body].completions) {
      add_symbol(head, begin, end, body_weight + log_weight);
    }
  }

  void combine(int begin, int end) {
    for (std::size_t i = 0, count = begun_[begin].size(); i < count; ++i) {
      const int left = begun_[begin][i];
      const std::uint64_t ends = from_.far_ends(begin, left);
      for (const auto [right, prefix] : grammar_.items[left].extensions) {
        if ((ends & to_.far_ends(end, right)) != 0) {
          const double best = kWeighs ? best_split(left, right, begin, end).first : 0;
          if (!grammar_.items[prefix].extensions.empty()) {
            add(prefix, begin, end, best);
          }
          complete(prefix, begin, end, best);
        }
      }
    }
  }

  // It ends, since every cycle of rules weighs less than 1.
  void close(int begin, int end) {
    for (std::size_t next = 0; next < agenda_.size(); ++next) {
      complete(agenda_[next], begin, end, weight(agenda_[next], begin, end));
    }
    agenda_.clear();
  }

  std::pair<double, int> best_split(int left, int right, int begin, int end) {
    const double *const lefts = from_.weights(begin, left);
    const double *const rights = to_.weights(end, right);
    std::pair best(kNone, 0);
    for (auto splits = from_.far_ends(begin, left) & to_.far_ends(end, right); splits != 0;
         splits &= splits - 1) {
      const int split = std::countr_zero(splits);
      const double sum = lefts[split] + rights[split];
      best = {std::max(best.first, sum), sum > best.first ? split : best.second};
    }
    return best;
  }

  int best_body(int head, int begin, int end) {
    const auto score = [&](const Grammar::Link &rule) {
      if (const Grammar::Item &body = grammar_.items[rule.item]; body.left >= 0) {
        return best_split(body.left, body.right, begin, end).first + rule.log_weight;
      }
      return has(rule.item, begin, end) ? weight(rule.item, begin, end) + rule.log_weight : kNone;
    };
    return std::ranges::max(grammar_.items[head].rules, {}, score).item;
  }

  const Grammar &grammar_;
  int length_ = 0;
  Spans from_;
  Spans to_;                             // of symbols alone
  std::vector<std::vector<int>> begun_;  // by vertex, the items from there that can be extended
  std::vector<int> agenda_;
};

template <bool kWeighs>
int run(const Grammar &grammar, std::istream &sentences) {
  Chart<kWeighs> chart(grammar);
  for (std::string line; std::getline(sentences, line); std::cout << '\n') {
    std::istringstream words(line);
    std::vector<int> tokens;
    bool known = true;
    for (std::string word; known && words >> word;) {
      const auto terminal = grammar.terminals.find(word);
      known = terminal != grammar.terminals.end();
      tokens.push_back(known ? terminal->second : 0);
    }
    if (tokens.size() > kMostTokens) {
      std::cerr << "a sentence has over " << kMostTokens << " tokens\n";
      return 2;
    }
    if (!known || !chart.parse(tokens)) {
      std::cout << "rejected";
    } else if (kWeighs) {
      chart.print_best();
    } else {
      std::cout << "accepted";
    }
  }
  return 0;
}

}  // namespace

int main(int argc, char **argv) try {
  const std::vector<std::string> arguments(argv, argv + argc);
  std::ios::sync_with_stdio(false);
  std::ifstream rules(arguments.at(2));
  std::ifstream sentences(arguments.at(3));
  const Grammar grammar(rules);
  if (!rules.eof()) {
    std::cerr << "the rules are malformed\n";
    return 2;
  }
  return arguments[1] == "best" ? run<true>(grammar, sentences) : run<false>(grammar, sentences);
} catch (const std::exception &error) {
  std::cerr << "usage: cky_peer verdict|best RULES SENTENCES (" << error.what() << ")\n";
  return 2;
}
