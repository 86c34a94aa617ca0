#include "abi/tree/evaluator.h"

#include <algorithm>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/value/interpreter.h"
#include "abi/value/value_json.h"

namespace intarsia {
namespace {

using value::Formula;
using value::Value;

bool mentions(const std::optional<value::Resolved> &expression, SymbolId name) {
  return expression &&
         std::ranges::find(expression->children, name, &value::NamedChildren::Child::name) !=
             expression->children.end();
}

class Pass {
 public:
  Pass(const RuleSet &grammar, const value::Formulas &formulas, Lists lists, std::string_view text,
       Budget &budget)
      : grammar_(grammar),
        formulas_(formulas),
        lists_(lists),
        text_(text),
        store_(budget),
        interpreter_(store_),
        open_(store_.arena()),
        names_(store_.arena()),
        values_(store_.arena()),
        gathered_(store_.arena()),
        same_(store_.arena()) {
    constexpr std::size_t kFew = 16;
    open_.reserve(kFew);
    names_.reserve(kFew);
    values_.reserve(kFew);
  }

  Value evaluate(const intarsia_node &root) {
    if (root.rule < 0) {
      return text_of(root);
    }
    run(root, false);
    return values_.back();
  }

  // Checks the guards, or else leaves the root's value on the stack.
  const intarsia_node *run(const intarsia_node &root, bool checks_guards) {
    open_.push_back({&root, &formulas_.of(root.rule), 0, !checks_guards});
    for (const intarsia_node *next = &root + 1; !open_.empty(); store_.budget().spend(4)) {
      const Open top = open_.back();
      if (next == top.node + top.node->size) {
        if (checks_guards && top.formula->guard && !run(*top.formula->guard, top, true).holds()) {
          return top.node;
        }
        close(top);
      } else if (next->rule < 0) {
        ++next;
      } else if (const bool is_wanted = wants(top, name_of(*next), checks_guards);
                 is_wanted || checks_guards) {
        open_.push_back({next, &formulas_.of(next->rule),
                         static_cast<std::uint32_t>(values_.size()), is_wanted});
        ++next;
      } else {
        next += next->size;
      }
    }
    return nullptr;
  }

 private:
  struct Open {
    const intarsia_node *node;
    const Formula *formula;
    std::uint32_t first_child;  // in `values_`
    bool is_wanted;
  };

  [[nodiscard]] std::string_view text_of(const intarsia_node &node) const {
    return text_.substr(node.begin, node.end - node.begin);
  }

  // It goes by the rule, since a tree from a message numbers its names anew.
  [[nodiscard]] SymbolId name_of(const intarsia_node &node) const {
    const Symbols head = grammar_.rules()[node.rule].replaced();
    return head.empty() ? grammar_.unknown_token() : head.front();
  }

  static bool wants(const Open &parent, SymbolId name, bool checks_guards) {
    const Formula &formula = *parent.formula;
    const bool is_used =
        formula.value ? mentions(formula.value, name) : formula.kind != Formula::Kind::kText;
    return (parent.is_wanted && is_used) || (checks_guards && mentions(formula.guard, name));
  }

  void close(const Open &top) {
    const Value own = top.is_wanted ? value_of(top) : Value();
    open_.pop_back();
    names_.resize(top.first_child);
    values_.resize(top.first_child);
    if (top.is_wanted) {
      names_.push_back(name_of(*top.node));
      values_.push_back(own);
    }
  }

  Value value_of(const Open &top) {
    const std::span children = std::span<const Value>(values_).subspan(top.first_child);
    switch (top.formula->kind) {
      case Formula::Kind::kExpression:
        return run(*top.formula->value, top, false);
      case Formula::Kind::kList:
        return store_.list(children);
      case Formula::Kind::kRecord:
        gathered_.clear();
        for (const auto child : top.formula->children) {
          gathered_.emplace_back(std::string_view(grammar_.name(child.name)));
          gathered_.push_back(gather(child, top));
        }
        return store_.record(gathered_);
      case Formula::Kind::kEntry:
        return value_of_entry(top.formula->list, text_of(*top.node));
      default:
        return children.size() == 1 ? children.front() : text_of(*top.node);
    }
  }

  // What the name stands for among the node's children.
  Value gather(value::NamedChildren::Child child, const Open &top) {
    same_.clear();
    store_.budget().spend(names_.size() - top.first_child);
    for (std::size_t index = top.first_child; index < names_.size(); ++index) {
      if (names_[index] == child.name && child.most == 1) {
        return values_[index];
      }
      if (names_[index] == child.name) {
        same_.push_back(values_[index]);
      }
    }
    return child.most == 1 ? Value() : store_.list(same_);
  }

  Value run(const value::Resolved &resolved, const Open &top, bool is_guard) {
    gathered_.clear();
    for (const auto child : resolved.children) {
      gathered_.push_back(gather(child, top));
    }
    try {
      return interpreter_.run(resolved.expression, text_of(*top.node), gathered_);
    } catch (const value::WrongType &wrong) {
      throw value::failure_at(grammar_, top.node->rule, is_guard, wrong.what());
    }
  }

  // A node from another parser's tree may be of no entry, and then stands for its text.
  Value value_of_entry(std::uint32_t list, std::string_view text) {
    store_.budget().spend(8 * text.size());
    const std::optional<std::uint32_t> number =
        lists_[list]->find(text, grammar_, grammar_.lists()[list]);
    const Entry entry = number ? (*lists_[list])[*number] : Entry{text};
    if (entry.kind != Entry::Kind::kJson) {
      return entry.kind == Entry::Kind::kText ? entry.text : entry.value;
    }
    JsonCursor cursor(entry.value, store_.budget());
    return value::read_json(cursor, store_);
  }

  const RuleSet &grammar_;
  const value::Formulas &formulas_;
  Lists lists_;
  std::string_view text_;
  value::ValueStore store_;
  value::Interpreter interpreter_;
  Vec<Open> open_;
  Vec<SymbolId> names_;  // of the children so far of the nodes that are open
  Vec<Value> values_;    // likewise
  Vec<Value> gathered_;
  Vec<Value> same_;
};

}  // namespace

Evaluator::Evaluator(std::shared_ptr<const RuleSet> grammar, Budget &budget)
    : shared_(std::make_shared<Shared>()), lists_(grammar->lists().size()) {
  shared_->has_guards = std::ranges::any_of(
      grammar->actions(), [](const Action &action) { return !action.guard.empty(); });
  shared_->grammar = std::move(grammar);
  try {
    if (!shared_->grammar->actions().empty()) {
      formulas(budget);
    }
  } catch (const value::BadAction &bad) {
    throw value::failure_at(*shared_->grammar, bad.rule, bad.is_guard, bad.what());
  }
}

const value::Formulas &Evaluator::formulas(Budget &budget) const {
  if (!shared_->is_ready.load(std::memory_order_acquire)) {
    const std::scoped_lock lock(shared_->mutex);
    if (!shared_->formulas) {
      shared_->formulas.emplace(grammar(), budget);
      shared_->is_ready.store(true, std::memory_order_release);
    }
  }
  return *shared_->formulas;
}

void Evaluator::bind(std::string_view name, const std::shared_ptr<const EntryList> &list) {
  const std::string wanted = to_nfc(name);
  std::string advice = lists_.empty() ? "it declares none; add `%list " + wanted + "`" : "it has";
  bool is_known = false;
  for (std::size_t index = 0; index < lists_.size(); ++index) {
    const std::string_view own = grammar().symbols()[grammar().lists()[index]].list;
    lists_[index] = own == wanted ? list : lists_[index];
    is_known |= own == wanted;
    advice.append(index == 0 ? " " : ", ").append(own);
  }
  if (!is_known) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "the grammar has no list " + excerpt(wanted) + "; " + advice);
  }
}

Lists Evaluator::lists() const {
  if (const auto missing = std::ranges::find(lists_, nullptr); missing != lists_.end()) {
    const Symbol &symbol = grammar().symbols()[grammar().lists()[missing - lists_.begin()]];
    const std::string name(symbol.list);
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "the list " + name +
                      " has not been given; bind one to the parser, or pass --list " + name +
                      "=FILE",
                  symbol.place, grammar().source());
  }
  return lists_;
}

void Evaluator::write_value(const intarsia_node &root, std::string_view text,
                            std::pmr::string &json, Budget &budget) const {
  Pass pass(grammar(), formulas(budget), lists(), text, budget);
  value::write_json(pass.evaluate(root), json, budget);
}

const intarsia_node *Evaluator::find_refusal(const intarsia_node &root, std::string_view text,
                                             Budget &budget) const {
  return Pass(grammar(), formulas(budget), lists(), text, budget).run(root, true);
}

}  // namespace intarsia
