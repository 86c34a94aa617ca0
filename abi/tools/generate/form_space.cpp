#include "abi/tools/generate/form_space.h"

#include <algorithm>

namespace intarsia::generate {

FormSpace::FormSpace(const Rewriter &rewriter, Budget &budget)
    : rewriter_(rewriter),
      budget_(budget),
      cells_(budget),
      bottoms_(&budget),
      stubborn_(rewriter, budget),
      scratch_(&budget) {}

Form FormSpace::restart() {
  cells_.clear();
  bottoms_.clear();
  Form form;
  push(form.rest, rewriter_.grammar().start());
  return form;
}

SymbolId FormSpace::pop(List &list) const {
  budget_.spend();
  const Pair cell = cells_[list - 1];
  list = cell.second;
  return cell.first;
}

void FormSpace::push(List &list, SymbolId id) {
  const auto [cell, is_new] = cells_.add({id, list});
  if (is_new) {
    bottoms_.push_back(list == kNil ? id : bottoms_[list - 1]);
  }
  list = cell + 1;
}

std::size_t FormSpace::read_stubborn_set(Form form) {
  // Every left side holds a nonterminal, so it begins only so far before the first.
  scratch_.clear();
  while (form.done != kNil && scratch_.size() + 1 < rewriter_.longest_left_side()) {
    scratch_.push_back(pop(form.done));
  }
  stubborn_.clear();
  std::for_each(scratch_.rbegin(), scratch_.rend(), [&](SymbolId id) { stubborn_.append(id); });
  while (form.rest != kNil) {
    stubborn_.append(pop(form.rest));
    ++symbols_read_;
    if (form.rest != kNil && stubborn_.is_walled_from(top(form.rest))) {
      break;
    }
  }
  return scratch_.size();
}

std::optional<Form> FormSpace::apply(Form form, std::ptrdiff_t offset, const Rule &rule) {
  scratch_.clear();
  for (std::ptrdiff_t at = 0; at < offset; ++at) {
    scratch_.push_back(pop(form.rest));
  }
  for (std::ptrdiff_t at = offset; at < offset + std::ssize(rule.before); ++at) {
    pop(at < 0 ? form.done : form.rest);
  }
  scratch_.insert(scratch_.end(), rule.after.begin(), rule.after.end());

  const auto is_terminal = [&](SymbolId id) { return rewriter_.grammar().is_terminal(id); };
  const auto first_nonterminal = std::ranges::find_if_not(scratch_, is_terminal);
  for (auto at = scratch_.begin(); at != first_nonterminal; ++at) {
    push(form.done, *at);
  }
  for (auto at = scratch_.end(); at != first_nonterminal;) {
    push(form.rest, *--at);
  }
  while (form.rest != kNil && is_terminal(top(form.rest))) {
    push(form.done, pop(form.rest));
  }
  return may_be_marked(form) ? std::optional(form) : std::nullopt;
}

bool FormSpace::may_be_marked(Form form) const {
  if (form == Form{}) {
    return true;
  }
  return rewriter_.may_be_marked(form.done != kNil ? bottoms_[form.done - 1] : top(form.rest),
                                 form.rest != kNil ? bottoms_[form.rest - 1] : top(form.done));
}

std::optional<Symbols> FormSpace::sentence(Form form) {
  if (form.rest != kNil) {
    return std::nullopt;
  }
  scratch_.clear();
  while (form.done != kNil) {
    scratch_.push_back(pop(form.done));
  }
  std::ranges::reverse(scratch_);
  return rewriter_.unmarked(scratch_);
}

}  // namespace intarsia::generate
