// Sentential forms and the rules that rewrite them, as the oracles see a grammar.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

using Form = std::u32string;  // of indices into Grammar.symbols

// `before -> after`, where both begin with `left` symbols of context and end with `right`.
struct Rewriting {
  Form before;
  Form after;
  std::size_t left = 0;
  std::size_t right = 0;
  double log_weight = 0;
};

// By number. A rule in textbook form has its contexts found.
std::vector<Rewriting> rewritings(const v1::Grammar &grammar);

// By number, each as a rewriting of nothing. A start symbol is the only one.
std::vector<Rewriting> start_forms(const v1::Grammar &grammar);

// One of each set of duplicates, with their greatest weight.
std::vector<Rewriting> distinct(const std::vector<Rewriting> &written);

bool is_context_free(const v1::Grammar &grammar);

// Nothing if the form holds a nonterminal.
std::optional<std::string> sentence_of(const v1::Grammar &grammar, const Form &form);

// Every form that can lie on the way to a short sentence, and every step between two of them.
struct FormGraph {
  struct Step {
    std::size_t rule;  // an index into `rules`
    std::size_t position;
    std::size_t target;
  };

  // Throws std::invalid_argument unless such forms are finitely many for a plain reason: leaving
  // aside the symbols that have an empty rule, no rule shortens, and none adds only such symbols.
  FormGraph(const v1::Grammar &grammar, std::size_t max_length);

  std::vector<Rewriting> starts;  // distinct; `forms` begins with theirs
  std::vector<Rewriting> rules;   // distinct
  std::vector<Form> forms;
  std::vector<std::vector<Step>> steps;  // from each form
};

}  // namespace intarsia::test
