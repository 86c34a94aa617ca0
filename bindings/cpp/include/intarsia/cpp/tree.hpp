// Trees. Their nodes lie in one flat array, in preorder, so nothing here recurses.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "call.hpp"
#include "limits.hpp"
#include "value.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {
namespace detail {

using Names = std::shared_ptr<const std::vector<std::string>>;

using Trees = Handle<intarsia_trees, intarsia_trees_free>;

// Copies all the names that a function of intarsia.h gives by number, its last argument.
template <class Function, class... Arguments>
Names names_from(Function function, Arguments... arguments) {
  std::vector<std::string> names;
  for (std::uint32_t number = 0; function(arguments..., number).data != nullptr; ++number) {
    names.emplace_back(bytes_of(function(arguments..., number)));
  }
  return std::make_shared<const std::vector<std::string>>(std::move(names));
}

// What all the trees of a parser share. The tree of a Result has its own, with no evaluator.
struct Origin {
  using Evaluator = Handle<intarsia_evaluator, intarsia_evaluator_free>;

  Names names;
  Evaluator evaluator;
};

// What all the nodes of a tree share.
struct WholeTree {
  std::vector<intarsia_node> nodes;  // never empty
  std::shared_ptr<const Origin> origin;
  std::shared_ptr<const std::string> source;  // The matches in a sentence share it too.
  std::optional<double> log_weight;
};

// Copies the nodes and the weight of an intarsia_tree or an intarsia_match.
WholeTree copy_of(const auto &entry, std::shared_ptr<const Origin> origin,
                  std::shared_ptr<const std::string> source) {
  std::vector<intarsia_node> nodes(entry.nodes, entry.nodes + entry.node_count);
  return {std::move(nodes), std::move(origin), std::move(source),
          std::isnan(entry.log_weight) ? std::nullopt : std::optional(entry.log_weight)};
}

inline WholeTree copy_of(const intarsia_tree &tree, std::shared_ptr<const Origin> origin) {
  return copy_of(tree, std::move(origin), std::make_shared<const std::string>(bytes_of(tree.text)));
}

}  // namespace detail

// The bytes from `begin` up to `end`.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool operator==(const Span &) const = default;
};

// A node of a parse tree, with all that lies below it. It is immutable, cheap to copy, and needs no
// parser to live on. The views that it gives last as long as any node of the tree.
class Tree {
 public:
  explicit Tree(detail::WholeTree whole)
      : whole_(std::make_shared<const detail::WholeTree>(std::move(whole))) {}

  // Its symbol, or in an insertion system a name such as "axiom0" or "rule7". A leaf has the empty
  // name, unless it is a reading that came with the sentence.
  [[nodiscard]] std::string_view name() const { return name_of(node()); }

  // The number of its rule. A leaf or an axiom has none.
  [[nodiscard]] std::optional<std::int32_t> rule() const {
    return node().rule < 0 ? std::nullopt : std::optional(node().rule);
  }

  // The bytes of `source` that it covers, and their text.
  [[nodiscard]] Span span() const { return {node().begin, node().end}; }
  [[nodiscard]] std::string_view text() const {
    return source().substr(node().begin, node().end - node().begin);
  }

  // The whole sentence as it was given, or its tokens joined by single spaces.
  [[nodiscard]] std::string_view source() const { return *whole_->source; }

  // The natural logarithm of the whole parse's weight, readings included. The tree of a Result has
  // one if the best were asked for.
  [[nodiscard]] std::optional<double> log_weight() const { return whole_->log_weight; }

  // Works out its value anew, in time linear in its size. The tree of a Result has none.
  [[nodiscard]] Value value(const Limits &limits = {}) const {
    const intarsia_evaluator *evaluator = whole_->origin->evaluator.get();
    if (evaluator == nullptr) {
      throw Error(
          INTARSIA_INVALID_ARGUMENT,
          "error: the tree of a Result has no values; render the Result with Format::kValue");
    }
    const intarsia_limits raw = detail::raw(limits);
    return Value(detail::call_for_bytes(intarsia_evaluator_value, evaluator, &node(),
                                        detail::view(source()), &raw));
  }

  // The number of nodes, this one included.
  [[nodiscard]] std::size_t size() const { return node().size; }

  [[nodiscard]] std::vector<Tree> children() const {
    std::vector<Tree> found;
    for (std::size_t i = 1; i < size(); i += nodes()[i].size) {
      found.push_back(at(i));
    }
    return found;
  }

  // This node and all below it, each before its children.
  [[nodiscard]] std::vector<Tree> walk() const {
    return select([](const intarsia_node &) { return true; });
  }

  // The nodes of the walk that have the name, or one of the names.
  template <class... Text>
  [[nodiscard]] std::vector<Tree> find_all(const Text &...names) const {
    return select([&](const intarsia_node &one) { return ((name_of(one) == names) || ...); });
  }

  // The first node of the walk that has the name.
  [[nodiscard]] std::optional<Tree> find(std::string_view name) const {
    for (std::size_t i = 0; i < size(); ++i) {
      if (name_of(nodes()[i]) == name) {
        return at(i);
      }
    }
    return std::nullopt;
  }

  // The same text, and the same names over the same spans in the same shape.
  bool operator==(const Tree &other) const {
    const auto alike = [&](const intarsia_node &own, const intarsia_node &theirs) {
      return own.begin == theirs.begin && own.end == theirs.end && own.size == theirs.size &&
             name_of(own) == other.name_of(theirs);
    };
    return text() == other.text() && std::ranges::equal(nodes(), other.nodes(), alike);
  }

  // In brackets on one line, for people: (E (E n) + (E n)).
  [[nodiscard]] std::string to_string() const {
    std::string names;
    for (const intarsia_node &one : nodes()) {
      names.append(name_of(one)).push_back('\0');
    }
    return detail::call_for_bytes(intarsia_node_write, &node(), detail::view(source()),
                                  detail::view(names));
  }

  friend std::ostream &operator<<(std::ostream &out, const Tree &tree) {
    return out << tree.to_string();
  }

 private:
  [[nodiscard]] const intarsia_node &node() const { return whole_->nodes[index_]; }
  [[nodiscard]] std::span<const intarsia_node> nodes() const { return {&node(), size()}; }

  [[nodiscard]] std::string_view name_of(const intarsia_node &one) const {
    return (*whole_->origin->names)[one.name];
  }

  [[nodiscard]] Tree at(std::size_t offset) const {
    Tree below = *this;
    below.index_ += offset;
    return below;
  }

  template <class Test>
  [[nodiscard]] std::vector<Tree> select(Test test) const {
    std::vector<Tree> found;
    for (std::size_t i = 0; i < size(); ++i) {
      if (test(nodes()[i])) {
        found.push_back(at(i));
      }
    }
    return found;
  }

  std::shared_ptr<const detail::WholeTree> whole_;
  std::size_t index_ = 0;
};

}  // namespace intarsia
