// The matches of a search. A search that a limit cut short throws where its range would end, as a
// std::regex_iterator does, so no loop takes some of the matches for all of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "call.hpp"
#include "error.hpp"
#include "limits.hpp"
#include "tree.hpp"
#include "value.hpp"
#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

struct FindOptions {
  bool all = false;  // every stretch: by its begin, and then the longest first
  std::uint32_t max_span = INTARSIA_DEFAULT_MAX_SPAN;  // the most pieces of a match
};

// A stretch of a sentence that the start symbol derives. It is immutable, cheap to copy, and needs
// no parser to live on. The views that it gives last as long as any node of its tree.
class Match {
 public:
  // The root's name or, if the grammar's own start symbol is only a choice among names, the one
  // chosen.
  [[nodiscard]] std::string_view name() const { return name_; }

  // The bytes of the sentence that it covers, and their text.
  [[nodiscard]] Span span() const { return tree_.span(); }
  [[nodiscard]] std::string_view text() const { return tree_.text(); }

  // Its best tree, whose spans are those in the whole sentence.
  [[nodiscard]] const Tree &tree() const { return tree_; }

  // Works out the value of its tree.
  [[nodiscard]] Value value(const Limits &limits = {}) const { return tree_.value(limits); }

 private:
  friend class Matches;

  Match(Tree tree, std::string_view name) : tree_(std::move(tree)), name_(name) {}

  Tree tree_;
  std::string_view name_;  // one of the names that the tree keeps alive
};

// Says that a search did not reach the end of its sentence. Its status is INTARSIA_STOPPED.
class SearchStopped : public Error {
 public:
  SearchStopped(std::size_t offset, Reason reason)
      : Error(INTARSIA_STOPPED,
              "error: the search stopped at byte " + std::to_string(offset) + words_for(reason),
              reason),
        offset_(offset) {}

  // Every match that begins before this byte has been given.
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  // The library words the reason, as it would for a v1.Result that ended so.
  static std::string words_for(Reason reason) {
    detail::WireWriter result;
    result.integer(1, INTARSIA_UNDECIDED).integer(9, static_cast<std::uint64_t>(reason));
    try {
      detail::make<detail::Trees>(intarsia_result_trees, detail::view(result.message()));
    } catch (const Error &error) {
      constexpr std::string_view kOfTrees = "the sentence has no tree: ";
      const std::string why = error.causes().empty() ? error.what() : error.causes()[0].message;
      return ": " + why.substr(why.starts_with(kOfTrees) ? kOfTrees.size() : 0);
    }
    return "";
  }

  std::size_t offset_;
};

// The matches in one sentence, as a forward range. If the search was stopped, going past the last
// of them throws a SearchStopped.
class Matches {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Match;
    using difference_type = std::ptrdiff_t;
    using pointer = const Match *;
    using reference = const Match &;

    Iterator() = default;

    const Match &operator*() const { return owner_->found_[index_]; }
    const Match *operator->() const { return &**this; }

    Iterator &operator++() { return *this = owner_->reach(index_ + 1); }
    Iterator operator++(int) { return std::exchange(*this, owner_->reach(index_ + 1)); }

    bool operator==(const Iterator &) const = default;

   private:
    friend class Matches;

    Iterator(const Matches *owner, std::size_t index) : owner_(owner), index_(index) {}

    const Matches *owner_ = nullptr;
    std::size_t index_ = 0;
  };

  [[nodiscard]] Iterator begin() const { return reach(0); }
  [[nodiscard]] Iterator end() const { return {this, found_.size()}; }

  // These two never throw: the matches that were found, and why there may be more.
  [[nodiscard]] const std::vector<Match> &so_far() const { return found_; }
  [[nodiscard]] const std::optional<SearchStopped> &stopped() const { return stopped_; }

 private:
  friend class Parser;

  Matches(const intarsia_matches *batch, std::size_t sentence,
          const std::shared_ptr<const detail::Origin> &origin) {
    const intarsia_findings &findings = *intarsia_matches_in(batch, sentence);
    if (findings.reason != INTARSIA_REASON_NONE) {
      stopped_.emplace(findings.stopped_at, Reason{findings.reason});
    }
    const auto source = std::make_shared<const std::string>(detail::bytes_of(findings.text));
    found_.reserve(findings.match_count);
    for (std::size_t i = 0; i < findings.match_count; ++i) {
      const intarsia_match &match = *intarsia_matches_at(batch, sentence, i);
      found_.push_back(
          {Tree(detail::copy_of(match, origin, source)), (*origin->names)[match.name]});
    }
  }

  [[nodiscard]] Iterator reach(std::size_t index) const {
    if (stopped_ && index == found_.size()) {
      throw SearchStopped(*stopped_);
    }
    return {this, index};
  }

  std::vector<Match> found_;
  std::optional<SearchStopped> stopped_;
};

}  // namespace intarsia
