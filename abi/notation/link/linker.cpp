#include "abi/notation/link/linker.h"

#include <algorithm>
#include <array>
#include <map>
#include <ranges>
#include <set>
#include <utility>

#include "abi/notation/builder/grammar_message.h"
#include "abi/notation/builder/read_options.h"
#include "abi/notation/builder/symbol_table.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "abi/value/formulas.h"
#include "proto/base/graph.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerName = 64;

auto sides_of(v1::Rule &rule) {
  return std::array{rule.mutable_left_context(), rule.mutable_replaced(),
                    rule.mutable_replacement(),  rule.mutable_right_context(),
                    rule.mutable_not_left(),     rule.mutable_not_right()};
}

bool can_stand_in_expression(const std::string &name, Budget &budget) {
  try {
    const value::Expression read = value::read_expression(name, budget);
    return read.names.size() == 1 && read.names.front().text == name;
  } catch (const value::BadExpression &) {
    return false;
  }
}

// A node is a symbol of one part. They are numbered through all parts, from the last to the first.
class Linker {
 public:
  Linker(std::deque<GrammarPart> &parts, Budget &budget)
      : parts_(parts),
        budget_(budget),
        nodes_(&budget),
        first_nodes_(parts.size(), &budget),
        scopes_(parts.size(), &budget),
        taken_(&budget) {
    for (std::size_t part = parts.size(); part-- > 0;) {
      first_nodes_[part] = static_cast<Node>(nodes_.size());
      for (v1::Symbol &symbol : *grammar(part).mutable_symbols()) {
        nodes_.push_back({&symbol, static_cast<Node>(nodes_.size())});
      }
    }
  }

  std::string link(const std::optional<std::string> &start) {
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      make_scope(part);
    }
    const Node start_node = choose_start(start);
    const Vec<bool> used = used_nodes(start_node);
    settle_case();
    add_symbols(used);
    for (std::size_t part = parts_.size(); part-- > 0;) {
      add_rules(part, used);
    }
    linked_->set_start(nodes_[start_node].id);
    linked_->set_start_is_chosen(!main().has_start() || start_node != leader_of(main().start()));
    linked_->set_source(main().source());
    linked_->set_split(main().split());
    linked_->set_keep_newlines(main().keep_newlines());
    if (main().has_markers()) {
      linked_->mutable_markers()->set_begin(id_of(main().markers().begin()));
      linked_->mutable_markers()->set_end(id_of(main().markers().end()));
    }
    validate(*linked_, budget_);
    keep_record_keys();
    return encode_grammar(*linked_, budget_);
  }

 private:
  using Node = std::uint32_t;
  using Scope = std::pmr::map<std::string_view, Node>;

  struct NodeFacts {
    v1::Symbol *symbol;
    Node leader;                       // leads to the first node of the same nonterminal
    SymbolId id = NameTable::kAbsent;  // in the result, if it is a leader and is used
  };

  v1::Grammar &grammar(std::size_t part) { return *parts_[part].grammar; }
  v1::Grammar &main() { return *parts_.back().grammar; }
  SymbolId id_of(Node node) { return nodes_[leader_of(node)].id; }

  Node leader_of(Node node) {
    for (; nodes_[node].leader != node; node = nodes_[node].leader) {
      nodes_[node].leader = nodes_[nodes_[node].leader].leader;
    }
    return node;
  }

  void declare(Scope &scope, std::string_view name, Node node) {
    budget_.spend(kWorkPerName);
    const Node known = leader_of(scope.try_emplace(name, node).first->second);
    const Node own = leader_of(node);
    nodes_[std::max(known, own)].leader = std::min(known, own);
    if (nodes_[std::max(known, own)].symbol->hidden()) {
      nodes_[std::min(known, own)].symbol->set_hidden(true);
    }
  }

  void make_scope(std::size_t part) {
    Scope &scope = scopes_[part];
    for (Node node = first_nodes_[part]; const v1::Symbol &symbol : grammar(part).symbols()) {
      if (!symbol.terminal() && symbol.written().empty()) {
        declare(scope, symbol.name(), node);
      }
      ++node;
    }
    for (const std::size_t included : parts_[part].includes) {
      for (const Linkage::Mention &exported : parts_[included].exports) {
        declare(scope, exported.name, scopes_[included].at(exported.name));
      }
      if (parts_[included].exports.empty()) {
        for (const auto &[name, node] : scopes_[included]) {
          declare(scope, name, node);
        }
      }
    }
    for (const Linkage::Mention &exported : parts_[part].exports) {
      if (!scope.contains(exported.name)) {
        throw Failure(INTARSIA_BAD_GRAMMAR,
                      "there is no " + excerpt(exported.name) + " to export; write a rule for it",
                      exported.place, grammar(part).source());
      }
    }
  }

  Node choose_start(const std::optional<std::string> &start) {
    if (!start && !main().has_start()) {
      throw Failure(INTARSIA_BAD_GRAMMAR,
                    "an included file gives no start symbol; write a rule here, or name one in a "
                    "line such as `%start S`",
                    {1, 1}, main().source());
    }
    if (!start) {
      return leader_of(main().start());
    }
    Message<v1::Grammar> visible;
    for (const std::string_view name : std::views::keys(scopes_.back())) {
      visible->add_symbols()->set_name(name.data(), name.size());
    }
    return leader_of(std::next(scopes_.back().begin(), find_start(*visible, *start))->second);
  }

  // All of the main part, what is skipped, every list, and whatever their rules lead to.
  Vec<bool> used_nodes(Node start) {
    const auto top = static_cast<Node>(nodes_.size());
    const Graph uses(top + 1, budget_, [&](auto add) {
      add(top, start);
      for (Node node = 0; std::cmp_less(node, main().symbols_size()); ++node) {
        add(top, node);
      }
      for (std::size_t part = 0; part < parts_.size(); ++part) {
        for (const SymbolId id : grammar(part).skip()) {
          add(top, first_nodes_[part] + id);
        }
        for (v1::Rule &rule : *grammar(part).mutable_rules()) {
          add_uses(rule, first_nodes_[part], top, add);
        }
      }
    });
    Vec<bool> used(top + 1, false, &budget_);
    mark_from(uses, top, used, budget_);
    return used;
  }

  // The first nonterminal that a rule rewrites. The rule cannot apply unless that is used.
  Node head_of(const v1::Rule &rule, Node first) {
    return leader_of(first + *std::ranges::find_if(rule.replaced(), [&](SymbolId id) {
                       return !nodes_[first + id].symbol->terminal();
                     }));
  }

  template <class Add>
  void add_uses(v1::Rule &rule, Node first, Node top, Add &add) {
    const Node head = head_of(rule, first);
    for (const auto *side : sides_of(rule)) {
      for (const SymbolId id : *side) {
        budget_.spend(4);
        add(head, leader_of(first + id));
        if (!nodes_[first + id].symbol->list().empty()) {
          add(top, head);
        }
      }
    }
  }

  // Where the parts differ, each terminal carries the choice of its own.
  void settle_case() {
    const auto ignores_case = [](GrammarPart &part) { return part.grammar->ignore_case(); };
    linked_->set_ignore_case(std::ranges::all_of(parts_, ignores_case));
    for (GrammarPart &part : parts_) {
      for (v1::Symbol &symbol : *part.grammar->mutable_symbols()) {
        if (ignores_case(part) && !linked_->ignore_case() && symbol.terminal() && !symbol.any()) {
          symbol.set_ignore_case(true);
        }
      }
    }
  }

  // A number goes before any primes, so that text can hold the name.
  std::string free_name(const v1::Symbol &symbol) {
    const std::string &name = symbol.name();
    const std::size_t stem = name.find_last_not_of('\'') + 1;
    std::string made = name;
    for (std::size_t number = 2; taken_.contains(made); ++number) {
      budget_.spend(kWorkPerName);
      made = name.substr(0, stem) + '_' + std::to_string(number) + name.substr(stem);
    }
    return made;
  }

  void add_symbols(const Vec<bool> &used) {
    const Scope &visible = scopes_.back();
    for (const std::string_view name : std::views::keys(visible)) {
      taken_.insert(name);
    }
    SymbolNames terminals;
    for (Node node = 0; node < nodes_.size(); ++node) {
      const v1::Symbol &symbol = *nodes_[node].symbol;
      budget_.spend(kWorkPerName);
      SymbolId &id = nodes_[node].id;
      id = terminals.find(SymbolKind::of(symbol), symbol.name());
      if (!used[node] || id != NameTable::kAbsent) {
        continue;
      }
      id = linked_->symbols_size();
      v1::Symbol &made = *linked_->add_symbols() = symbol;
      if (symbol.terminal()) {
        terminals.add(SymbolKind::of(symbol), symbol.name(), id);
      } else if (const auto found = visible.find(symbol.name());
                 found == visible.end() || leader_of(found->second) != node) {
        made.set_name(free_name(symbol));
        taken_.insert(made.name());
      }
      if (made.name() != symbol.name() && !made.hidden()) {
        written_names_.emplace(id, symbol.name());
      }
    }
  }

  // An expression that cannot be read has been refused with its file.
  void rename_in(std::string &expression, const Scope &scope) {
    const value::Expression read = value::read_expression(expression, budget_);
    std::string renamed;
    std::size_t done = 0;
    for (const value::Expression::Name &name : read.names) {
      const auto found = scope.find(name.text);
      if (found != scope.end() && written_names_.contains(id_of(found->second))) {
        renamed.append(expression, done, name.begin - done);
        renamed += linked_->symbols(static_cast<int>(id_of(found->second))).name();
        done = name.end;
      }
    }
    expression.replace(0, done, renamed);
  }

  void add_rules(std::size_t part, const Vec<bool> &used) {
    const Node first = first_nodes_[part];
    for (const v1::Rule &rule : grammar(part).rules()) {
      budget_.spend(kWorkPerName);
      if (!used[head_of(rule, first)]) {
        continue;
      }
      v1::Rule &made = *linked_->add_rules() = rule;
      for (auto *side : sides_of(made)) {
        for (SymbolId &id : *side) {
          id = id_of(first + id);
        }
      }
      if (!made.value().empty()) {
        rename_in(*made.mutable_value(), scopes_[part]);
      }
      if (!made.guard().empty()) {
        rename_in(*made.mutable_guard(), scopes_[part]);
      }
    }
    for (const SymbolId id : grammar(part).skip()) {
      budget_.spend(linked_->skip_size());
      if (std::ranges::count(linked_->skip(), id_of(first + id)) == 0) {
        linked_->add_skip(id_of(first + id));
      }
    }
  }

  // A rule without `=>` may give a record by its children's names. If one of those has a number
  // now, the rule gets an expression with the keys as they were written.
  void keep_record_keys() {
    if (written_names_.empty()) {
      return;
    }
    const RuleSet rules(*linked_, budget_);
    value::ChildFinder finder(rules, budget_);
    for (const Rule &rule : rules.rules()) {
      v1::Rule &own = *linked_->mutable_rules(static_cast<int>(rule.number));
      if (own.value().empty() && rule.replaced().size() == 1 &&
          !rules.symbols()[rule.replaced()[0]].hidden) {
        own.set_value(record_as_written(rules, finder.under(rule)));
      }
    }
  }

  // Empty if the default serves, or if no expression can say it.
  std::string record_as_written(const RuleSet &rules, const value::NamedChildren &children) {
    std::string record;
    std::set<std::string_view> keys;
    bool differs = false;
    for (const auto child : children.names) {
      const std::string &name = rules.name(child.name);
      const auto written = written_names_.find(child.name);
      const std::string_view key = written == written_names_.end() ? name : written->second;
      if (!can_stand_in_expression(name, budget_) || !keys.insert(key).second) {
        return {};
      }
      differs |= key != name;
      record.append(record.empty() ? "{'" : ", '").append(key).append("': ").append(name);
    }
    return differs && children.most > 1 && keys.size() > 1 ? record + '}' : "";
  }

  std::deque<GrammarPart> &parts_;
  Budget &budget_;
  Vec<NodeFacts> nodes_;
  Vec<Node> first_nodes_;  // by part
  Vec<Scope> scopes_;      // likewise
  std::pmr::set<std::string_view> taken_;
  std::map<SymbolId, std::string_view> written_names_;  // of those that leave a node, if changed
  Message<v1::Grammar> linked_;
};

}  // namespace

std::string link_parts(std::deque<GrammarPart> &parts, const std::optional<std::string> &start,
                       Budget &budget) {
  return Linker(parts, budget).link(start);
}

}  // namespace intarsia
