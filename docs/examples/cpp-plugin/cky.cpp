// A whole backend: the textbook's table of which symbols derive which stretches, for context-free
// grammars without empty rules. It gives verdicts, and the host notes each extra that is missing.
#include <cstddef>
#include <memory>

#include <intarsia/sdk.hpp>

namespace {

using namespace intarsia;

// What one thread needs for one sentence at a time. The budget stops it at the caller's limits.
class Table final : public Workspace {
 public:
  Table(const RuleSet &grammar, Budget &budget)
      : grammar_(grammar), budget_(budget), derives_(&budget) {}

  bool recognize(const Input &input) override {
    const Symbols tokens = input.tokens();
    vertices_ = tokens.size() + 1;
    derives_.assign(grammar_.token_id_count() * vertices_ * vertices_, false);
    for (std::size_t to = 1; to < vertices_; ++to) {
      derives_[cell(tokens[to - 1], to - 1, to)] = true;
      for (std::size_t from = to; from-- > 0;) {
        while (apply_rules(from, to)) {
        }
      }
    }
    return derives_[cell(grammar_.start(), 0, tokens.size())];
  }

 private:
  [[nodiscard]] std::size_t cell(SymbolId symbol, std::size_t from, std::size_t to) const {
    return (symbol * vertices_ + from) * vertices_ + to;
  }

  // Whether the stretch has gained a symbol, which a rule such as `A -> B` may then use.
  bool apply_rules(std::size_t from, std::size_t to) {
    bool gained = false;
    for (const Rule &rule : grammar_.rules()) {
      const std::size_t head = cell(rule.before.front(), from, to);
      if (!derives_[head] && derives(rule.after, from, to)) {
        derives_[head] = gained = true;
      }
    }
    return gained;
  }

  // Follows the symbols from left to right, with the places where those so far can end.
  bool derives(Symbols symbols, std::size_t from, std::size_t to) {
    Vec<bool> ends(to + 1, false, &budget_);
    ends[from] = true;
    for (const SymbolId symbol : symbols) {
      for (std::size_t end = to + 1; end-- > from;) {
        budget_.spend(end - from + 1);
        ends[end] = false;
        for (std::size_t begin = from; begin < end && !ends[end]; ++begin) {
          ends[end] = ends[begin] && derives_[cell(symbol, begin, end)];
        }
      }
    }
    return ends[to];
  }

  const RuleSet &grammar_;
  Budget &budget_;
  std::size_t vertices_ = 0;
  Vec<bool> derives_;
};

// The compiled grammar, which threads share.
class Cky final : public Engine {
 public:
  explicit Cky(const RuleSet &grammar) : grammar_(grammar) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<Table>(grammar_, budget);
  }

 private:
  const RuleSet &grammar_;
};

std::unique_ptr<Engine> compile(const RuleSet &grammar, Budget & /*budget*/) {
  if (!is_context_free(grammar)) {
    refuse({}, "the grammar is not context-free");
  }
  for (const Rule &rule : grammar.rules()) {
    if (rule.after.empty()) {
      refuse(rule.place, "the rule " + quote(grammar, rule) + " is empty");
    }
  }
  return std::make_unique<Cky>(grammar);
}

constexpr Plugin kCky{
    .name = "cky",
    .summary = "context-free grammars without empty rules",
    .rank = 0,
    .compile = compile,
};

}  // namespace

INTARSIA_PLUGIN(kCky)
