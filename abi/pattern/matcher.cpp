#include "abi/pattern/matcher.h"

#include "abi/text/line_reader.h"

namespace intarsia::regex {
namespace {

// Its size is 0 at the end of the text.
CodePoint character_after(std::string_view text, std::size_t at) {
  if (at < text.size() && static_cast<std::uint8_t>(text[at]) < 0x80) {
    return {static_cast<char32_t>(text[at]), 1};
  }
  return first_code_point(text.substr(at));
}

CodePoint character_before(std::string_view text, std::size_t at) {
  if (at == 0) {
    return {};
  }
  do {
    --at;
  } while (at > 0 && !begins_character(text[at]));
  return character_after(text, at);
}

}  // namespace

Matcher::Matcher(const Nfa &nfa, Budget &budget)
    : nfa_(nfa),
      budget_(budget),
      dfa_(nfa, budget),
      retired_(&budget),
      cluster_edges_{.at = Vec<std::uint32_t>(&budget)},
      waiting_(&budget) {
  swept_.reserve(nfa.sweeps().size());
  while (swept_.size() < nfa.sweeps().size()) {
    swept_.push_back({.at = Vec<std::uint32_t>(&budget)});
  }
}

// Answers all that the state asks. A sweep is made when it is first asked about. If it comes to ask
// about another, it begins again after that one, which at most doubles the work.
Matcher::State Matcher::settle(State state, std::size_t at) {
  const auto sweep_for = [&](State asking) { return *nfa_.tests()[dfa_.question(asking)].sweep; };
  while (LazyDfa::asks(state = answer_known(state, at))) {
    dfa_.hold(state);
    const std::uint32_t sweep = sweep_for(state);
    if (const std::optional<std::uint32_t> answer = probe(nfa_.sweeps()[sweep], at)) {
      state = dfa_.after_answer(dfa_.release(), *answer);
      continue;
    }
    for (waiting_.assign(1, sweep); !waiting_.empty();) {
      if (const State last = try_sweep(waiting_.back()); LazyDfa::asks(last)) {
        waiting_.push_back(sweep_for(last));
      } else {
        waiting_.pop_back();
      }
    }
    state = dfa_.release();
  }
  return state;
}

// Stops at a question that needs a sweep not yet made.
Matcher::State Matcher::answer_known(State state, std::size_t at) {
  while (LazyDfa::asks(state)) {
    budget_.spend(4);
    const Nfa::Test &test = nfa_.tests()[dfa_.question(state)];
    if (!test.sweep) {
      state = dfa_.after_answer(state, is_true(test, at) ? 1 : 0);
    } else if (const Marks &marks = swept_[*test.sweep]; marks.text == texts_) {
      state = dfa_.after_answer(state, marks.at[at]);
    } else {
      break;
    }
  }
  return state;
}

bool Matcher::is_true(const Nfa::Test &test, std::size_t at) {
  const auto is_of_class = [&](CodePoint character) {
    return character.size > 0 && nfa_.takes(test.characters, character.value);
  };
  switch (test.condition) {
    case Condition::kMatchStart:
      return at == begin_;
    case Condition::kTextStart:
      return at == 0;
    case Condition::kLineStart:
      return at == 0 || text_[at - 1] == '\n';
    case Condition::kTextEnd:
      return at == text_.size();
    case Condition::kLastLineEnd:
      return at == text_.size() || text_.substr(at) == "\n";
    case Condition::kLineEnd:
      return at == text_.size() || text_[at] == '\n';
    case Condition::kClusterEdge:
      return is_cluster_edge(at);
    case Condition::kClassEdge:
      return is_of_class(character_before(text_, at)) != is_of_class(character_after(text_, at));
    case Condition::kAhead:
      return is_of_class(character_after(text_, at));
    case Condition::kBehind:
      break;
  }
  return is_of_class(character_before(text_, at));
}

bool Matcher::is_cluster_edge(std::size_t at) {
  if (cluster_edges_.text != texts_) {
    cluster_edges_.at.assign(text_.size() + 1, 0);
    for (std::size_t edge = 0, size = 0; edge < text_.size(); edge += size) {
      cluster_edges_.at[edge] = 1;
      size = first_grapheme_size(text_.substr(edge));
      budget_.spend(4 * size);
    }
    cluster_edges_.at.back() = 1;
    cluster_edges_.text = texts_;
  }
  return cluster_edges_.at[at] != 0;
}

// Gives what the sweep would mark there, if a few characters settle that.
std::optional<std::uint32_t> Matcher::probe(const Nfa::Sweep &sweep, std::size_t at) {
  constexpr int kMostCharacters = 32;
  if (!sweep.probe) {
    return std::nullopt;
  }
  State state = dfa_.start_at(*sweep.probe);
  for (int taken = 0; taken <= kMostCharacters && state != LazyDfa::kDead; ++taken) {
    budget_.spend(4);
    state = answer_known(state, at);
    if (LazyDfa::asks(state)) {
      return std::nullopt;
    }
    const CodePoint next =
        sweep.backwards ? character_after(text_, at) : character_before(text_, at);
    if (LazyDfa::accepts(state) || next.size == 0) {
      return dfa_.label_set(state);
    }
    state = dfa_.after_character(state, next.value);
    at = sweep.backwards ? at + next.size : at - next.size;
  }
  return state == LazyDfa::kDead ? std::optional(0U) : std::nullopt;
}

// Gives the state in which it stopped, which asks if it could not finish.
Matcher::State Matcher::try_sweep(std::uint32_t sweep) {
  const bool backwards = nfa_.sweeps()[sweep].backwards;
  Marks &marks = swept_[sweep];
  marks.at.resize(text_.size() + 1);
  State state = dfa_.start_at(nfa_.sweeps()[sweep].entry);
  for (std::size_t at = backwards ? text_.size() : 0;
       !LazyDfa::asks(state = answer_known(state, at));) {
    budget_.spend(2);
    marks.at[at] = dfa_.label_set(state);
    const CodePoint next = backwards ? character_before(text_, at) : character_after(text_, at);
    if (next.size == 0) {
      marks.text = texts_;
      break;
    }
    state = dfa_.after_character(state, next.value);
    at = backwards ? at - next.size : at + next.size;
  }
  return state;
}

Matcher::State Matcher::drop_retired(State state) {
  for (const std::uint32_t pattern : retired_) {
    state = state == LazyDfa::kDead ? state : dfa_.without_pattern(state, pattern);
  }
  retired_.clear();
  return state;
}

}  // namespace intarsia::regex
