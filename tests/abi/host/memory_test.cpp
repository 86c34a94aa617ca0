#include <array>
#include <functional>
#include <limits>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/abi/host/allocator.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

// One call of the C interface. It frees whatever it makes, and allocates nothing of its own.
using Call = std::function<intarsia_status(intarsia_buffer *answer, intarsia_error **error)>;

struct Attempt {
  intarsia_status status;
  bool met_failure;
  bool answered_as_usual;
  std::int64_t leaked;
};

Attempt attempt(const Call &call, std::int64_t first, std::int64_t failures,
                std::string_view usual) {
  const std::int64_t live = allocations.live;
  intarsia_buffer answer{};
  intarsia_error *error = nullptr;
  allocations.fail_from = allocations.made + first;
  allocations.fail_until = allocations.fail_from + failures;
  Attempt outcome{.status = call(&answer, &error),
                  .met_failure = allocations.made > allocations.fail_from};
  allocations.fail_until = 0;
  outcome.answered_as_usual =
      outcome.status == INTARSIA_OK
          ? std::string_view(answer.data, answer.length) == usual
          : answer.data == nullptr && *intarsia_error_message(error) != '\0';
  intarsia_buffer_free(&answer);
  intarsia_error_free(error);
  outcome.leaked = allocations.live - live;
  return outcome;
}

// Fails each allocation of the call in turn: alone, and with all that follow it.
void fail_each_allocation(const Call &call) {
  client::Buffer usual;
  const intarsia_status usual_status = call(usual.out(), nullptr);
  for (const std::int64_t failures : {1, std::numeric_limits<std::int32_t>::max()}) {
    for (std::int64_t first = 0;; ++first) {
      const Attempt outcome = attempt(call, first, failures, usual.bytes());
      ASSERT_TRUE(outcome.answered_as_usual) << "allocation " << first;
      ASSERT_EQ(outcome.leaked, 0) << "allocation " << first;
      if (!outcome.met_failure) {
        ASSERT_EQ(outcome.status, usual_status);
        ASSERT_GT(first, 0);
        break;
      }
      ASSERT_TRUE(outcome.status == INTARSIA_OUT_OF_MEMORY || outcome.status == usual_status)
          << "allocation " << first << " gave the status " << outcome.status;
    }
  }
}

struct Workload {
  const char *backend;
  const char *grammar;
};

void PrintTo(const Workload &workload, std::ostream *out) { *out << workload.backend; }

class Memory : public testing::TestWithParam<Workload> {
 protected:
  // Calls `use` with a parser of its own, loaded from the grammar's text.
  template <class Use>
  static Call with_parser(Use use) {
    return [use, from = host().get(), workload = GetParam()](intarsia_buffer *answer,
                                                             intarsia_error **error) {
      client::Buffer grammar;
      client::Buffer warnings;
      intarsia_parser *parser = nullptr;
      intarsia_status status = intarsia_grammar_read("test", client::view(workload.grammar),
                                                     grammar.out(), warnings.out(), error);
      if (status == INTARSIA_OK) {
        status = intarsia_parser_new(from, client::view(grammar.bytes()), workload.backend, &parser,
                                     error);
      }
      status = status == INTARSIA_OK ? use(parser, answer, error) : status;
      intarsia_parser_free(parser);
      return status;
    };
  }

  std::array<intarsia_view, 3> sentences_ = {client::view("a b a b"), client::view("a b b a"),
                                             client::view("a e\u0301")};
  intarsia_batch batch_ = client::batch_of(sentences_);
};

TEST_P(Memory, RunningOutInALoadOrAParseIsAStatus) {
  for (const bool best : {false, true}) {
    v1::ParseOptions options;
    options.set_count(true);
    options.set_derivations(2);
    options.set_best(best);
    options.set_chart(true);
    options.set_explain(true);
    const std::string bytes = options.SerializeAsString();
    fail_each_allocation(with_parser([&](auto *parser, auto *answer, auto **error) {
      return intarsia_parser_parse(parser, &batch_, client::view(bytes), nullptr, answer, error);
    }));
  }
}

TEST_P(Memory, RunningOutWhileShowingIsAStatus) {
  fail_each_allocation(with_parser([&](auto *parser, auto *answer, auto **error) {
    return intarsia_parser_show(parser, &batch_, nullptr, answer, error);
  }));
}

TEST_P(Memory, RunningOutWhileMakingTreesIsAStatus) {
  for (const intarsia_choice choice : {INTARSIA_ANY_TREE, INTARSIA_BEST_TREE}) {
    fail_each_allocation(with_parser([&](auto *parser, auto * /*answer*/, auto **error) {
      intarsia_trees *trees = nullptr;
      const intarsia_status status =
          intarsia_parser_trees(parser, &batch_, choice, nullptr, &trees, error);
      intarsia_trees_free(trees);
      return status;
    }));
  }
}

TEST_P(Memory, RunningOutWhilePrintingReadingsIsAStatus) {
  sentences_ = {client::view("x/a y/b"), client::view("a/b b/a a/b b/a"), client::view("a/a z/z")};
  batch_.split = INTARSIA_SPLIT_TAGGED;
  v1::RenderOptions options;
  options.set_format(v1::FORMAT_TREE_JSON);
  const std::string bytes = options.SerializeAsString();
  std::array<intarsia_outcome, 3> outcomes{};
  std::array<std::size_t, 3> ends{};
  fail_each_allocation(with_parser([&](auto *parser, auto *answer, auto **error) {
    return intarsia_parser_print(parser, &batch_, {}, client::view(bytes), nullptr, outcomes.data(),
                                 ends.data(), answer, error);
  }));
}

TEST_P(Memory, AParserWorksOnAfterRunningOut) {
  const TestParser parser(GetParam().grammar, GetParam().backend);
  const intarsia_limits limits{.size = sizeof limits, .threads = 2};
  std::array<intarsia_outcome, 3> outcomes{};
  const Call call = [&](auto * /*answer*/, auto **error) {
    return intarsia_parser_recognize(parser.parser().get(), &batch_, &limits, outcomes.data(),
                                     error);
  };
  EXPECT_EQ(attempt(call, 0, 1, "").status, INTARSIA_OUT_OF_MEMORY);
  for (std::int64_t first = 1; first < 40; ++first) {
    EXPECT_TRUE(attempt(call, first, 1, "").answered_as_usual);
    EXPECT_TRUE(parser.accepts("a b a b"));
    EXPECT_FALSE(parser.accepts("a b b a"));
  }
}

class WarmMemory : public Memory {};

TEST_P(WarmMemory, ABatchAllocatesNothing) {
  const TestParser parser(GetParam().grammar, GetParam().backend);
  const std::string long_sentence = repeat("a b", 50);
  sentences_.back() = client::view(long_sentence);
  std::vector<intarsia_outcome> outcomes;
  parser.parser().recognize(batch_, nullptr, outcomes);
  parser.parser().recognize(batch_, nullptr, outcomes);
  const std::int64_t before = allocations.made;
  parser.parser().recognize(batch_, nullptr, outcomes);
  EXPECT_EQ(allocations.made - before, 0);
}

constexpr const char *kContexts = "S -> P | P S\nP -> A 'b'\nA -> 'a' ['b']";

constexpr std::array kTuned = {Workload{"simple", "%axiom a b\n(a, b a, b)"},
                               Workload{"l11", "%axiom ε\n(ε, a b, ε) [0.5]"},
                               Workload{"acsg", "S -> S S [0.5] | 'a' 'b' | ε [0.1]"},
                               Workload{"acsg", kContexts},
                               Workload{"general", kContexts},
                               Workload{"general", "%axiom a b\n(a b, a b, ε)"}};

INSTANTIATE_TEST_SUITE_P(Backend, Memory, testing::ValuesIn(kTuned));
INSTANTIATE_TEST_SUITE_P(
    Text, Memory,
    testing::Values(Workload{"acsg", "%ebnf\n%split text\nS -> ('a'i /b|c/ | 'a b')+"},
                    Workload{"acsg", "%ebnf\n%split raw\nS -> ('a ' /[bc]/ ' '?)+"}));
INSTANTIATE_TEST_SUITE_P(Baseline, Memory, testing::Values(Workload{"acsg-basic", kContexts}));
INSTANTIATE_TEST_SUITE_P(Backend, WarmMemory, testing::ValuesIn(kTuned));

TEST(OutOfMemory, MakingAHostIsAStatus) {
  fail_each_allocation([](intarsia_buffer *answer, intarsia_error **error) {
    intarsia_host *made = nullptr;
    intarsia_status status = intarsia_host_new(&made, error);
    status = status == INTARSIA_OK ? intarsia_host_backends(made, answer, error) : status;
    intarsia_host_free(made);
    return status;
  });
}

TEST(OutOfMemory, ReadingAnyNotationIsAStatus) {
  for (const std::string_view text :
       {R"({"symbols": [{"name": "a long name, with an \u00e9", "terminal": true}], "later": [[]],
            "axioms": [{"symbols": [0]}]})",
        "%notation abnf\nlist = 1*2item [ \";\" ]\nitem = ALPHA / %x30-39", "S → aSb | ε",
        "Who -> wrens | crows"}) {
    fail_each_allocation([&](auto *answer, auto **error) {
      return intarsia_grammar_read("test", client::view(text), answer, client::Buffer().out(),
                                   error);
    });
  }
  fail_each_allocation([](auto *answer, auto **error) {
    return intarsia_grammar_load(INTARSIA_SOURCE_DIR "/docs/examples/timer.cfg", answer, nullptr,
                                 error);
  });
  fail_each_allocation([](auto *answer, auto **error) {
    return intarsia_sentence_from_json(
        client::view(R"({"id": 1, "text": "a text of some length", "readings": [{"to": 1}]})"),
        answer, client::Buffer().out(), error);
  });
}

TEST(OutOfMemory, TheGrammarToolsGiveAStatus) {
  const intarsia_host *const from = host().get();
  for (const char *text : {kContexts, "%axiom ε\n(ε, a b, ε)", "S -> 'a' S | Nuon\nNoun -> 'b'"}) {
    const std::string bytes = grammar_from(text).SerializeAsString();
    const intarsia_view grammar = client::view(bytes);
    fail_each_allocation([&](auto *answer, auto **error) {
      return intarsia_grammar_check(from, grammar, answer, error);
    });
    fail_each_allocation([&](auto *answer, auto **error) {
      return intarsia_grammar_generate(grammar, client::view("\x10\x03"), nullptr, answer, error);
    });
    for (const intarsia_notation notation :
         {INTARSIA_NOTATION_TEXT, INTARSIA_NOTATION_CFG, INTARSIA_NOTATION_JSON}) {
      fail_each_allocation([&](auto *answer, auto **error) {
        return intarsia_grammar_write(grammar, notation, answer, error);
      });
    }
  }
  fail_each_allocation([](auto *answer, auto **error) {
    const intarsia_view tree = client::view("1\tgo\t_\t_\tV\t_\t0\troot\t_\t_\n\n");
    return intarsia_grammar_induce("test", tree, INTARSIA_COLUMN_XPOS, answer, error);
  });
}

TEST(OutOfMemory, TheErrorNeedsNoMemory) {
  intarsia_cancel *cancel = nullptr;
  intarsia_error *error = nullptr;
  allocations.fail_from = 0;
  allocations.fail_until = std::numeric_limits<std::int64_t>::max();
  const intarsia_status status = intarsia_cancel_new(&cancel, &error);
  allocations.fail_until = 0;
  EXPECT_EQ(status, INTARSIA_OUT_OF_MEMORY);
  const intarsia_view bytes = intarsia_error_diagnostics(error);
  v1::Diagnostics diagnostics;
  ASSERT_TRUE(diagnostics.ParseFromArray(bytes.data, static_cast<int>(bytes.length)));
  EXPECT_EQ(diagnostics.diagnostics().at(0).text(), intarsia_error_message(error));
  EXPECT_EQ(diagnostics.diagnostics().at(0).message(), "out of memory");
  intarsia_error_free(error);
}

}  // namespace
}  // namespace intarsia::test
