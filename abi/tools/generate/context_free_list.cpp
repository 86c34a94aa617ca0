// Each node has a stream: its distinct strings, shortest first, made only as they are asked for.
// This is the lazy k-best algorithm of Huang and Chiang, with repeats dropped at every node, so k
// sentences need at most k + 1 strings of any node.
//
// A candidate joins string i of a production's left part to string j of its right part. A stream
// keeps a heap of them. Those that follow a candidate, (i, j + 1) and from j = 0 also (i + 1, 0),
// enter the heap only when the string after it is wanted. They may need one more string of a part,
// whose last string is then shorter than the candidate, or as long and lower among the unit
// productions, which have no cycle. So a stream never waits for itself.
#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>

#include "abi/tools/generate/context_free_sentences.h"
#include "abi/tools/generate/ropes.h"
#include "proto/base/groups.h"
#include "proto/base/numbering.h"

namespace intarsia::generate {
namespace {

class Streams {
 public:
  // The grammar must be proper.
  Streams(const Cfg &grammar, Ropes &ropes, Budget &budget)
      : Streams(grammar, Shortest(grammar, budget), ropes, budget) {}

  // String number `index` of the node, if it has one. The one before must have been asked for, and
  // be shorter than kVast.
  std::optional<RopeId> get(Node node, std::uint32_t index) {
    if (!is_known(node, index)) {
      waiting_.push_back(node);
    }
    while (!waiting_.empty()) {
      budget_.spend(kStepWork);
      advance(waiting_.back());
    }
    return known(node, index);
  }

 private:
  static constexpr std::size_t kStepWork = 16;

  struct Candidate {
    Length length;
    std::uint32_t i;
    std::uint32_t j;
    const Production *production;

    friend auto operator<=>(const Candidate &, const Candidate &) = default;
  };

  // Most nodes are never asked for a second string, and have no Stream.
  struct Stream {
    Vec<RopeId> strings;
    Vec<Candidate> heap;
    std::optional<Candidate> taken;  // the last one, until its followers are in the heap
    bool ended = false;
  };

  Streams(const Cfg &grammar, const Shortest &shortest, Ropes &ropes, Budget &budget)
      : ropes_(ropes),
        budget_(budget),
        productions_(grammar.symbol_count(), budget,
                     [&](auto add) {
                       for (const Production &production : grammar.productions) {
                         if (shortest.of(production) != kNoString) {
                           add(production.head, &production);
                         }
                       }
                     }),
        firsts_(grammar.symbol_count(), &budget),
        streams_(grammar.symbol_count(), nullptr, &budget),
        store_(&budget),
        members_(budget),
        waiting_(&budget) {
    firsts_[empty_node(grammar)] = Ropes::kEmpty;
    for (Node node = 0; node < grammar.symbol_count(); ++node) {
      if (grammar.is_terminal(node)) {
        firsts_[node] = ropes.token(node);
      }
    }
    for (const Production *choice : shortest.choices) {
      firsts_[choice->head] =
          ropes.join(string(left_part(*choice), 0), string(right_part(*choice), 0));
    }
  }

  [[nodiscard]] std::optional<RopeId> known(Node node, std::uint32_t index) const {
    const Stream *stream = streams_[node];
    if (stream != nullptr && index < stream->strings.size()) {
      return stream->strings[index];
    }
    return index == 0 ? firsts_[node] : std::nullopt;
  }

  // A string that is known to exist.
  [[nodiscard]] RopeId string(Node node, std::uint32_t index) const {
    return known(node, index).value_or(Ropes::kEmpty);
  }

  // Whether the string is made, or there is none.
  [[nodiscard]] bool is_known(Node node, std::uint32_t index) const {
    const Stream *stream = streams_[node];
    return index == 0 || productions_[node].empty() ||
           (stream != nullptr && (index < stream->strings.size() || stream->ended));
  }

  Stream &stream_of(Node node) {
    if (streams_[node] == nullptr) {
      store_.push_back({Vec<RopeId>({string(node, 0)}, &budget_), Vec<Candidate>(&budget_)});
      streams_[node] = &store_.back();
      members_.add(Fingerprint(node) + ropes_.print(string(node, 0)));
      for (const Production *production : productions_[node]) {
        offer(store_.back(), production, 0, 0);
      }
    }
    return *streams_[node];
  }

  void offer(Stream &stream, const Production *production, std::uint32_t i, std::uint32_t j) {
    budget_.spend();
    const std::optional<RopeId> left = known(left_part(*production), i);
    const std::optional<RopeId> right = known(right_part(*production), j);
    if (left && right) {
      stream.heap.push_back(
          {joined(ropes_.length(*left), ropes_.length(*right)), i, j, production});
      std::ranges::push_heap(stream.heap, std::greater{});
    }
  }

  // Whether it could offer the candidate's followers. If not, it has asked for what they need.
  bool offer_followers(Stream &stream, const Candidate &taken) {
    const auto [length, i, j, production] = taken;
    if (!is_known(right_part(*production), j + 1)) {
      waiting_.push_back(right_part(*production));
      return false;
    }
    if (j == 0 && !is_known(left_part(*production), i + 1)) {
      waiting_.push_back(left_part(*production));
      return false;
    }
    offer(stream, production, i, j + 1);
    if (j == 0) {
      offer(stream, production, i + 1, 0);
    }
    return true;
  }

  // One step towards the next string of the node that waits last.
  void advance(Node node) {
    Stream &stream = stream_of(node);
    if (stream.taken && !offer_followers(stream, *stream.taken)) {
      return;
    }
    if (stream.heap.empty()) {
      stream.ended = true;
      waiting_.pop_back();
      return;
    }
    std::ranges::pop_heap(stream.heap, std::greater{});
    const auto [length, i, j, production] = stream.taken.emplace(stream.heap.back());
    stream.heap.pop_back();
    const RopeId left = string(left_part(*production), i);
    const RopeId right = string(right_part(*production), j);
    // A vast string is too long for its fingerprint, and the last that anyone asks for.
    if (length == kVast ||
        members_.add(Fingerprint(node) + ropes_.print(left) + ropes_.print(right)).is_new) {
      stream.strings.push_back(ropes_.join(left, right));
      waiting_.pop_back();
    }
  }

  Ropes &ropes_;
  Budget &budget_;
  Groups<const Production *> productions_;  // by head, without those that derive nothing
  Vec<std::optional<RopeId>> firsts_;
  Vec<Stream *> streams_;
  std::pmr::deque<Stream> store_;
  Numbering<Fingerprint> members_;  // each node, followed by each string in its stream
  Vec<Node> waiting_;               // each waits for the next string of the one after it
};

}  // namespace

Listed list_sentences(const Cfg &grammar, std::size_t max_length, const Take &take,
                      Budget &budget) {
  if (Shortest(grammar, budget).length[grammar.start] == 0 && !take({})) {
    return Listed::kEnough;
  }
  const Cfg proper = proper_form(grammar, budget);
  Ropes ropes(budget);
  Streams streams(proper, ropes, budget);
  Vec<SymbolId> sentence(&budget);
  for (std::uint32_t index = 0; const auto rope = streams.get(proper.start, index); ++index) {
    if (ropes.length(*rope) > max_length) {
      return Listed::kUpToLength;
    }
    ropes.spell(*rope, sentence);
    if (!take(sentence)) {
      return Listed::kEnough;
    }
  }
  return Listed::kAll;
}

}  // namespace intarsia::generate
