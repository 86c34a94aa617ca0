#include "abi/host/search.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "abi/text/line_reader.h"
#include "abi/tree/flat_tree.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

static_assert(kSearchMarginBytes == INTARSIA_SEARCH_MARGIN);

class Search {
 public:
  Search(Worker &worker, const BatchItem &item, const SearchPlan &plan, Findings &findings)
      : worker_(worker),
        item_(item),
        plan_(plan),
        findings_(findings),
        clock_(item.limits),
        charge_(worker.allowance().budget()) {}

  // Throws LimitReached, also for a stretch that is undecided.
  void run() {
    scanner_ = worker_.open(item_);
    if (scanner_ == nullptr) {
      throw LimitReached(INTARSIA_REASON_INPUT_LIMIT);
    }
    SentenceText &text = worker_.sentence().spelt();
    const std::uint32_t size = text.cutter().size();
    const std::size_t last = plan_.options.goes_on == 0
                                 ? SIZE_MAX
                                 : size - std::min<std::size_t>(size, kSearchMarginBytes);
    scanner_->begin(plan_.edges, plan_.pairs, plan_.options.max_span, worker_.sentence().cut_as());
    place_ = text.spelling().own_offset(checked_from());
    if (*place_ > 0 && !text.is_listed()) {  // The part before may have ended within a long piece.
      place_ = scanner_->piece_from(0, *place_);
    }
    for (bool is_tried = false;;) {
      const std::uint32_t start = scanner_->next_start(*place_, is_tried);
      if (start == size || start >= last) {
        const std::uint32_t edge = is_tried ? text.cutter().end_of(*place_) : *place_;
        place_ = last < size ? scanner_->piece_from(edge, static_cast<std::uint32_t>(last)) : size;
        return;
      }
      place_ = start;
      const std::span<std::uint8_t> ends = scanner_->scan_from(start);
      if (scanner_->reach() >= last) {
        return;
      }
      const std::optional<std::uint32_t> end = ends.empty() ? std::nullopt : try_ends(ends);
      is_tried = !end || plan_.options.all != 0;
      place_ = is_tried ? start : scanner_->place_of(*end);
    }
  }

  [[nodiscard]] std::uint64_t stopped_at() const {
    Extent rest{place_.value_or(0), place_.value_or(0)};
    if (place_) {
      worker_.sentence().spelt().spelling().restore({&rest, 1});
    }
    return place_ ? rest.begin : plan_.options.from;
  }

 private:
  [[nodiscard]] std::size_t checked_from() const {
    const std::string_view text = worker_.sentence().text();
    const std::uint64_t from = plan_.options.from;
    if (from > text.size() || (from < text.size() && !begins_character(text[from]))) {
      throw item_.batch.placed(
          {INTARSIA_INVALID_ARGUMENT, "`from` lies past the text, or inside a character"},
          item_.index);
    }
    return from;
  }

  // Gives the last end of a match. The longest stretch is most often one, so it is tried at once.
  std::optional<std::uint32_t> try_ends(std::span<std::uint8_t> ends) {
    std::optional<std::uint32_t> longest;
    std::size_t tries = 0;
    for (auto end = static_cast<std::uint32_t>(ends.size() - 1);
         end > 0 && (!longest || plan_.options.all != 0); --end) {
      tries += ends[end];
      if (ends[end] != 0 && tries == 2 && !worker_.grammar().markers() &&
          std::ranges::count(ends.first(end), 1) > 0) {
        worker_.workspace().rule_out_ends(scanner_->lattice(), ends);
      }
      if (ends[end] != 0 && try_stretch(end)) {
        longest = longest.value_or(end);
      }
    }
    return longest;
  }

  // Handing a parse over may put the worker's own clock back, so the search keeps one too.
  bool try_stretch(std::uint32_t end) {
    if (const intarsia_reason reason = Stopwatch::should_stop(&clock_);
        reason != INTARSIA_REASON_NONE) {
      throw LimitReached(reason);
    }
    const auto take = [&](const Parse &parse) { add_match(parse); };
    const auto [verdict, reason] = worker_.derive_stretch(item_, end, std::cref(take));
    if (verdict != INTARSIA_REJECTED && reason != INTARSIA_REASON_NONE) {
      throw LimitReached(reason);
    }
    return verdict == INTARSIA_ACCEPTED;
  }

  void add_match(const Parse &parse) {
    Budget &budget = worker_.allowance().budget();
    FlatTree tree(parse, budget);
    std::pmr::string value(&budget);
    if (plan_.options.values != 0) {
      item_.evaluator.write_value(tree.nodes.front(), parse.yield.text, value, budget);
    }
    charge_.add(sizeof(Findings::Match) + tree.nodes.capacity() * sizeof(intarsia_node) +
                value.size());
    if (!findings_.held) {
      findings_.held =
          std::make_unique<Findings::Held>(Findings::Held{std::string(parse.yield.text)});
      findings_.view.text = {findings_.held->text.data(), findings_.held->text.size()};
    }
    Findings::Match &match = findings_.held->matches.emplace_back(
        Findings::Match{{}, std::move(tree.nodes), std::string(value)});
    match.view = {match.nodes.data(),
                  match.nodes.size(),
                  log_weight_of_rules(parse) + tree.log_weight_of_leaves,
                  {match.value.data(), match.value.size()},
                  match.nodes[plan_.names_choice ? 1 : 0].name};
    ++findings_.view.match_count;
  }

  Worker &worker_;
  const BatchItem &item_;
  const SearchPlan &plan_;
  Findings &findings_;
  Stopwatch clock_;
  Charge charge_;
  StretchScanner *scanner_ = nullptr;
  std::optional<std::uint32_t> place_;  // before which all is done
};

// Under `all`, a limit may come after some matches that begin at the place where the search stops.
// They are taken back, so that a search which goes on from there gives none twice.
void take_back_unsettled(Findings &findings) {
  intarsia_findings &view = findings.view;
  while (view.match_count > 0 && findings.held->matches.back().nodes[0].begin >= view.stopped_at) {
    findings.held->matches.pop_back();
    --view.match_count;
  }
}

}  // namespace

bool starts_with_choice(const RuleSet &grammar) {
  const auto is_a_name = [&](const Rule &rule) {
    const Symbols body = rule.replacement();
    return std::ranges::count(rule.replaced(), grammar.start()) == 0 ||
           (body.size() == 1 && !grammar.is_terminal(body[0]) &&
            !grammar.symbols()[body[0]].hidden);
  };
  return !grammar.is_insertion_system() && !grammar.start_is_chosen() &&
         std::ranges::all_of(grammar.rules(), is_a_name);
}

void search(Worker &worker, const BatchItem &item, const SearchPlan &plan, Findings &findings) {
  Search own(worker, item, plan, findings);
  try {
    if (item.limits.cancelled()) {
      throw LimitReached(INTARSIA_REASON_CANCELLED);
    }
    own.run();
  } catch (const LimitReached &limit) {
    findings.view.reason = limit.reason();
  }
  findings.view.stopped_at = own.stopped_at();
  if (findings.view.reason != INTARSIA_REASON_NONE) {
    take_back_unsettled(findings);
    worker.sentence().release();
  }
}

}  // namespace intarsia
