// A result for a terminal: the verdict, what is to be said of it, then derivations and the chart.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "abi/host/replay.h"
#include "abi/render/account.h"
#include "abi/render/drawing.h"
#include "abi/render/formats.h"
#include "abi/render/text_chart.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr int kMaxWholeSteps = 250;
constexpr int kStepsOfShortened = 30;
constexpr std::size_t kMaxFormSymbols = 64;
constexpr int kMaxAlignedColumns = 80;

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
    add(i >= begin && i < end ? Ink::kNew : "", shown(grammar.name(form[i])));
  }
  if (window.end < form.size()) {
    add(Ink::kFaint, kEllipsis);
  }
  return line;
}

std::vector<std::string> form_lines(const RuleSet &grammar, const v1::Result &result,
                                    const v1::Derivation &derivation, Ink ink) {
  replay_result(grammar, result, derivation);  // This checks the steps that are not shown too.
  const int steps = derivation.steps().size();
  const int steps_shown = steps <= kMaxWholeSteps ? steps : kStepsOfShortened;

  Replay form(grammar, derivation.axiom());
  std::vector<FormLine> forms{spell_form(grammar, form, 0, 0, ink)};
  forms.back().cause = grammar.is_insertion_system() ? cat("axiom ", derivation.axiom()) : "start";
  for (int i = 0; i < steps_shown; ++i) {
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
void append_section(const std::string &title, const std::vector<std::string> &lines,
                    std::string &text) {
  text += title.empty() ? "" : cat("  ", title, ":\n");
  for (const std::string &line : lines) {
    text += cat(title.empty() ? "  " : "    ", line, "\n");
  }
}

}  // namespace

std::string as_text(const RuleSet &grammar, const v1::Result &result, DerivationStyle style,
                    Ink ink) {
  const Account account = Account::of(grammar, result);
  std::string text =
      cat(ink(verdict_style(result.verdict()), account.verdict), ": ", account.sentence, "\n");
  if (account.fault_width > 0) {
    text += ink(Ink::kBad, account.carets()) + '\n';
  }
  text += account.shortening.empty() ? "" : cat("  ", account.shortening, "\n");
  append_section("", account.remarks, text);
  for (int i = 0; i < result.derivations().size(); ++i) {
    append_section(derivation_title(result, i),
                   style == DerivationStyle::kForms
                       ? form_lines(grammar, result, result.derivations(i), ink)
                       : draw_lines(Sketch::of(grammar, result, i), ink),
                   text);
  }
  if (result.has_chart()) {
    append_section(chart_title(result), chart_lines(result, ink), text);
  }
  return text;
}

}  // namespace intarsia::render
