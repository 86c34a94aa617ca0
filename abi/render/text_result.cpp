// A result for a terminal: the verdict, what is to be said of it, then derivations and the chart.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "abi/render/account.h"
#include "abi/render/drawing.h"
#include "abi/render/formats.h"
#include "abi/render/text_chart.h"
#include "abi/tree/replay.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr int kMaxWholeSteps = 250;
constexpr int kStepsOfShortened = 30;
constexpr std::size_t kMaxFormSymbols = 64;
constexpr int kMaxAlignedColumns = 80;
constexpr std::size_t kWorkPerLine = 2000;

struct FormLine {
  std::string form;
  int columns = 0;
  std::string cause;
};

// The symbols from `begin` to `end` are the new ones.
FormLine spell_form(const RuleSet &grammar, Replay &form, std::size_t begin, std::size_t end,
                    Ink ink) {
  const Window window = Window::around(begin, form.size(), kMaxFormSymbols);
  FormLine line;
  const auto add = [&](std::string_view style, std::string_view word) {
    const std::string_view space = line.form.empty() ? "" : " ";
    line.form += cat(space, ink(style, word));
    line.columns += columns_of(space) + columns_of(word);
  };
  if (window.begin > 0 || form.size() == 0) {
    add(Ink::kFaint, form.size() == 0 ? kEpsilon : kEllipsis);
  }
  for (std::size_t i = window.begin; i < window.end; ++i) {
    add(i >= begin && i < end ? Ink::kNew : "", shown(label_of(grammar, form[i])));
  }
  if (window.end < form.size()) {
    add(Ink::kFaint, kEllipsis);
  }
  return line;
}

std::vector<std::string> form_lines(const Subject &subject, int index, Ink ink) {
  const RuleSet &grammar = subject.grammar;
  const v1::Derivation &derivation = subject.result.derivations(index);
  const Replayed checked(subject, index);  // This checks the steps that are not shown too.
  const int steps = derivation.steps().size();
  const int steps_shown = steps <= kMaxWholeSteps ? steps : kStepsOfShortened;

  Replay form(grammar, derivation.axiom());
  std::vector<FormLine> forms{spell_form(grammar, form, 0, 0, ink)};
  forms.back().cause = grammar.is_insertion_system() ? cat("axiom ", derivation.axiom()) : "start";
  for (int i = 0; i < steps_shown; ++i) {
    subject.budget.spend(kWorkPerLine);
    const v1::Step &step = derivation.steps(i);
    const Rule &rule = form.apply(step.rule(), step.position());
    const std::size_t begin = step.position() + rule.left_size;
    forms.push_back(spell_form(grammar, form, begin, begin + rule.replacement().size(), ink));
    forms.back().cause = rule_title(grammar, rule);
  }

  const int columns =
      std::min(std::ranges::max(forms, {}, &FormLine::columns).columns, kMaxAlignedColumns);
  std::vector<std::string> lines;
  lines.reserve(forms.size() + 1);
  for (const FormLine &line : forms) {
    lines.push_back(
        cat(line.form, padded("", columns - line.columns), "   ", ink(Ink::kFaint, line.cause)));
  }
  if (steps_shown < steps) {
    lines.push_back(cat("shortened: the first ", steps_shown, " of ", steps, " steps are shown"));
  } else if (form.size() > kMaxFormSymbols) {
    lines.push_back(cat("shortened: each form is cut to ", kMaxFormSymbols, " symbols"));
  }
  return lines;
}

std::string_view verdict_style(v1::Verdict verdict) {
  if (verdict == v1::VERDICT_UNDECIDED) {
    return Ink::kDoubt;
  }
  return verdict == v1::VERDICT_ACCEPTED ? Ink::kGood : Ink::kBad;
}

// An empty title takes no line.
void append_section(const std::string &title, const std::vector<std::string> &lines, Page &text) {
  text += title.empty() ? "" : cat("  ", title, ":\n");
  for (const std::string &line : lines) {
    text += cat(title.empty() ? "  " : "    ", line, "\n");
  }
}

}  // namespace

void write_account(const Subject &subject, Ink ink, Page &page) {
  const Account account = Account::of(subject);
  page += cat(ink(verdict_style(subject.result.verdict()), account.verdict), ": ", account.sentence,
              "\n");
  if (account.fault_width > 0) {
    page += ink(Ink::kBad, account.carets()) + '\n';
  }
  page += account.shortening.empty() ? "" : cat("  ", account.shortening, "\n");
  append_section("", account.remarks, page);
}

void write_derivation(const Subject &subject, int derivation, DerivationStyle style, Ink ink,
                      Page &page) {
  const std::vector<std::string> lines = style == DerivationStyle::kForms
                                             ? form_lines(subject, derivation, ink)
                                             : draw_lines(Sketch::of(subject, derivation), ink);
  subject.budget.spend(kWorkPerLine * lines.size());
  append_section(derivation_title(subject.result, derivation), lines, page);
}

void write_chart(const Subject &subject, Ink ink, Page &page) {
  if (subject.result.has_chart()) {
    append_section(chart_title(subject.result), chart_lines(subject.result, ink), page);
  }
}

}  // namespace intarsia::render
