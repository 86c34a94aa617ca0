#include "tests/backends/gap_table/insertion_oracle.h"

#include <algorithm>
#include <bitset>
#include <numeric>
#include <tuple>

namespace intarsia::test {
namespace {

// For each symbol, the tokens at which it stands.
using Ends = std::map<char, std::bitset<256>>;

void add_cells(std::size_t i, const Ends &row, Cells &cells) {
  for (const auto &[right, tokens] : row) {
    for (std::size_t j = 0; j < tokens.size(); ++j) {
      if (tokens[j]) {
        cells.emplace(i, j);
      }
    }
  }
}

}  // namespace

InsertionOracle::InsertionOracle(const v1::Grammar &grammar) {
  for (const v1::Symbol &symbol : grammar.symbols()) {
    alphabet_ += symbol.name().front();
  }
  const auto spell = [&](const auto &symbols) {
    std::string text;
    for (const std::uint32_t symbol : symbols) {
      text += alphabet_[symbol];
    }
    return text;
  };
  const auto weight = [](const auto &item) { return item.has_weight() ? item.weight() : 1; };
  for (std::uint32_t number = 0; const v1::Axiom &axiom : grammar.axioms()) {
    add_distinct(axioms_, {"", spell(axiom.symbols()), "", number++, weight(axiom)});
  }
  for (std::uint32_t number = 0; const v1::Rule &rule : grammar.rules()) {
    add_distinct(rules_, {spell(rule.left_context()), spell(rule.replacement()),
                          spell(rule.right_context()), number++, weight(rule)});
  }
}

// Of duplicates the heaviest counts, and then the first.
void InsertionOracle::add_distinct(std::vector<Insertion> &all, const Insertion &insertion) {
  const auto key = [](const Insertion &x) { return std::tie(x.left, x.inserted, x.right); };
  const auto same = std::ranges::find(all, key(insertion), key);
  if (same == all.end()) {
    all.push_back(insertion);
  } else if (insertion.weight > same->weight) {
    *same = insertion;
  }
}

std::map<std::string, std::map<Steps, double>> InsertionOracle::derivations(
    std::size_t max_length) const {
  struct State {
    std::string form;
    std::uint32_t first_open_gap;
    Steps steps;
    double weight;
  };
  std::vector<State> agenda;
  agenda.reserve(axioms_.size());
  for (const Insertion &axiom : axioms_) {
    agenda.push_back({kEnd + axiom.inserted + kEnd, 0, {axiom.number}, axiom.weight});
  }
  std::map<std::string, std::map<Steps, double>> found;
  while (!agenda.empty()) {
    const State state = std::move(agenda.back());
    agenda.pop_back();
    const std::size_t length = state.form.size() - 2;
    found[state.form.substr(1, length)][state.steps] = state.weight;
    for (std::uint32_t gap = state.first_open_gap; gap <= length; ++gap) {
      for (const Insertion &rule : rules_) {
        if (length + rule.inserted.size() <= max_length &&
            rule.fits(state.form[gap], state.form[gap + 1])) {
          State &next = agenda.emplace_back(state);
          next.form.insert(gap + 1, rule.inserted);
          next.first_open_gap = gap;
          next.steps.insert(next.steps.end(), {rule.number, rule.left.empty() ? gap : gap - 1});
          next.weight *= rule.weight;
        }
      }
    }
  }
  return found;
}

// The forms that insertions between their symbols make. One that grows too long is cut or dropped.
std::set<std::string> InsertionOracle::closure(std::vector<std::string> agenda,
                                               std::size_t max_length, bool cut) const {
  std::set<std::string> forms;
  while (!agenda.empty()) {
    const std::string form = agenda.back().substr(0, cut ? max_length : std::string::npos);
    agenda.pop_back();
    if (form.size() > max_length || !forms.insert(form).second) {
      continue;
    }
    for (std::size_t gap = 1; gap < form.size(); ++gap) {
      for (const Insertion &rule : rules_) {
        if (rule.fits(form[gap - 1], form[gap])) {
          agenda.push_back(std::string(form).insert(gap, rule.inserted));
        }
      }
    }
  }
  return forms;
}

// What is cut off a form can never again affect the part that is kept.
std::set<std::string> InsertionOracle::beginnings(std::size_t max_length) const {
  std::vector<std::string> starts(axioms_.size());
  std::ranges::transform(axioms_, starts.begin(),
                         [](const Insertion &axiom) { return kEnd + axiom.inserted + kEnd; });
  std::set<std::string> found;
  for (const std::string &form : closure(starts, max_length + 1, true)) {
    for (std::size_t length = 0; length < form.size(); ++length) {
      found.insert(form.substr(1, length));
    }
  }
  return found;
}

std::set<std::string> InsertionOracle::stretches(std::size_t max_length) const {
  std::vector<std::string> pairs;
  for (const char left : alphabet_) {
    for (const char right : alphabet_) {
      pairs.push_back({left, right});
    }
  }
  return closure(pairs, max_length, false);
}

// The ways for one of the insertions to end before each position, if it can begin where `starts`
// says. If they repeat, another can begin where one has ended, and the starts are in the result.
InsertionOracle::Ways InsertionOracle::lay(const std::vector<Insertion> &insertions, bool repeat,
                                           char left, const Ways &starts, const std::string &form,
                                           const std::vector<Ways> &rows) {
  // The next position, the number of symbols left to lay, and of which insertion.
  std::map<std::tuple<std::size_t, std::size_t, const Insertion *>, std::uint64_t> agenda;
  Ways ends = repeat ? starts : Ways{};
  const auto begin_at = [&](std::size_t p, std::uint64_t ways) {
    for (const Insertion &insertion : insertions) {
      agenda[{p, insertion.inserted.size(), &insertion}] += ways;
    }
  };
  for (const auto &[p, ways] : starts) {
    begin_at(p, ways);
  }
  while (!agenda.empty()) {
    const auto [p, rest, insertion] = agenda.begin()->first;
    const std::uint64_t ways = agenda.extract(agenda.begin()).mapped();
    if (rest == 0 && insertion->fits(left, form[p])) {
      ends[p] += ways;
      if (repeat) {
        begin_at(p, ways);
      }
    } else if (rest > 0 && form[p] == insertion->inserted[insertion->inserted.size() - rest]) {
      for (const auto &[q, between] : rows[p]) {
        agenda[{q, rest - 1, insertion}] += ways * between;
      }
    }
  }
  return ends;
}

InsertionOracle::Table InsertionOracle::table(const std::string &sentence) const {
  const std::string form = kEnd + sentence + kEnd;
  const std::size_t last = form.size() - 1;
  std::vector<Ways> rows(form.size());
  Table table;
  for (std::size_t i = last; i-- > 0;) {
    rows[i] = lay(rules_, true, form[i], {{i + 1, 1}}, form, rows);
    for (const auto &[j, ways] : rows[i]) {
      if (i > 0 && j < last) {
        table.cells.emplace(i - 1, j - 1);
      }
    }
  }
  Ways ends = lay(axioms_, false, kEnd, rows[0], form, rows);
  table.accepted = ends.contains(last);
  table.count = ends[last];
  return table;
}

Cells InsertionOracle::cells_among(const std::vector<std::string> &choices) const {
  std::vector<std::map<char, Ends>> rows(choices.size());
  const auto step = [&](const Ends &ends, char symbol) {
    Ends next;
    for (std::size_t p = 0; ends.contains(symbol) && p < choices.size(); ++p) {
      for (const auto &[right, tokens] : ends.at(symbol)[p] ? rows[p][symbol] : Ends()) {
        next[right] |= tokens;
      }
    }
    return next;
  };
  const auto close = [&](char left, Ends &row) {
    for (Ends before; before != row;) {
      before = row;
      for (const Insertion &rule : rules_) {
        for (const auto &[right, tokens] :
             std::accumulate(rule.inserted.begin(), rule.inserted.end(), row, step)) {
          row[right] |= rule.fits(left, right) ? tokens : 0;
        }
      }
    }
  };
  Cells cells;
  for (std::size_t i = choices.size() - 1; i-- > 0;) {
    for (const char left : choices[i]) {
      Ends &row = rows[i][left];
      std::ranges::for_each(choices[i + 1], [&](char right) { row[right].set(i + 1); });
      close(left, row);
      add_cells(i, row, cells);
    }
  }
  return cells;
}

std::uint64_t InsertionOracle::count_of_length(std::size_t length) const {
  // For two symbols, the ways to put so many others between them.
  std::map<std::pair<char, char>, std::vector<std::uint64_t>> gaps;
  const auto ways_to_insert = [&](char left, const std::string &inserted, char right,
                                  std::size_t total) -> std::uint64_t {
    if (inserted.size() > total) {
      return 0;
    }
    const std::string form = left + inserted + right;
    std::vector<std::uint64_t> ways(total - inserted.size() + 1);
    ways[0] = 1;
    for (std::size_t k = 1; k < form.size(); ++k) {
      const std::vector<std::uint64_t> &gap = gaps.at({form[k - 1], form[k]});
      for (std::size_t sum = ways.size(); sum-- > 0;) {
        for (std::size_t here = 1; here <= sum; ++here) {
          ways[sum] += ways[sum - here] * gap[here];
        }
      }
    }
    return ways.back();
  };
  const auto ways_to_fill = [&](const std::vector<Insertion> &insertions, char left, char right,
                                std::size_t total) {
    std::uint64_t ways = 0;
    for (const Insertion &insertion : insertions) {
      ways +=
          insertion.fits(left, right) ? ways_to_insert(left, insertion.inserted, right, total) : 0;
    }
    return ways;
  };
  for (std::size_t total = 0; total <= length; ++total) {
    for (const char left : alphabet_ + kEnd) {
      for (const char right : alphabet_ + kEnd) {
        const std::uint64_t ways = total == 0 ? 1 : ways_to_fill(rules_, left, right, total);
        gaps[{left, right}].push_back(ways);
      }
    }
  }
  return ways_to_fill(axioms_, kEnd, kEnd, length);
}

std::string InsertionOracle::grow(std::size_t length, std::mt19937 &random) const {
  std::string form = kEnd + axioms_[random() % axioms_.size()].inserted + kEnd;
  for (std::size_t tries = 100 * length; tries > 0 && form.size() - 2 < length; --tries) {
    const std::size_t gap = 1 + random() % (form.size() - 1);
    const Insertion &rule = rules_[random() % rules_.size()];
    if (rule.fits(form[gap - 1], form[gap])) {
      form.insert(gap, rule.inserted);
    }
  }
  return form.substr(1, form.size() - 2);
}

}  // namespace intarsia::test
