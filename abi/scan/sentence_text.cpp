#include "abi/scan/sentence_text.h"

#include <algorithm>

namespace intarsia {

SentenceText::SentenceText(const ScanPlan &plan, Budget &budget)
    : plan_(plan),
      contexts_(plan.contexts()),
      spelling_(plan.grammar().split(), budget),
      finder_(plan.grammar(), plan.lexicon(), cutter_, budget),
      given_(budget),
      passing_(&budget),
      refused_(&budget) {
  if (!contexts_.empty()) {
    left_chart_.emplace(plan.grammar(), plan.lexicon(), plan.context_rules(true), given_, budget);
    right_chart_.emplace(plan.grammar(), plan.lexicon(), plan.context_rules(false), given_, budget);
  }
}

void SentenceText::assign(std::string_view text, Cutting cutting, Lists lists) {
  spelling_.assign(text);
  cutter_.assign(spelling_.text(), cutting);
  is_listed_ = false;
  begin(lists);
}

void SentenceText::assign(std::string_view text, Extents pieces, const GivenSentence *given,
                          Lists lists) {
  spelling_.assign(text, pieces);
  cutter_.assign(spelling_.text(), spelling_.pieces());
  is_listed_ = true;
  begin(lists);
  if (given != nullptr) {
    given_.assign(*given, spelling_.pieces(), plan_.grammar(), plan_.lexicon());
  }
}

void SentenceText::begin(Lists lists) {
  finder_.begin_text(lists);
  given_.clear();
  refused_.clear();
  if (!contexts_.empty()) {
    left_chart_->begin_text(cutter_, lists);
    right_chart_->begin_text(cutter_, lists);
  }
}

[[gnu::noinline]] std::span<const Match> SentenceText::passing(std::uint32_t place,
                                                               std::span<const Match> matches) {
  passing_.clear();
  for (const Match &match : matches) {
    const auto holds = [&](TextTest test) {
      return chart_for(test).holds(test, test.is_left ? place : cutter_.next(match.end));
    };
    if (match.is_skipped || std::ranges::all_of(contexts_.of_terminal(match.terminal), holds)) {
      passing_.push_back(match);
    } else if (is_listed_) {
      refused_.push_back({place, match.terminal});
    }
  }
  return passing_;
}

}  // namespace intarsia
