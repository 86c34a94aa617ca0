// Reading, writing and checking a grammar stop at the caller's limits, and refuse a size early.
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

using Work = std::function<intarsia_status(const intarsia_limits *, intarsia_error **)>;

// `before` and `after` around each number, one a line.
std::string numbered(const std::string &before, const std::string &after, int count) {
  std::string text;
  for (int number = 0; number < count; ++number) {
    text.append(before).append(std::to_string(number)).append(after).append("\n");
  }
  return text;
}

Work reading(const std::string &contents, const char *notation = nullptr) {
  return [=](const intarsia_limits *limits, intarsia_error **error) {
    const intarsia_read_options options{
        .size = sizeof options, .notation = notation, .limits = limits};
    return intarsia_grammar_read_with("test", client::view(contents), &options,
                                      client::Buffer().out(), client::Buffer().out(), error);
  };
}

Work loading(const std::string &path) {
  return [=](const intarsia_limits *limits, intarsia_error **error) {
    const intarsia_read_options options{.size = sizeof options, .limits = limits};
    return intarsia_grammar_load_with(path.c_str(), &options, client::Buffer().out(), nullptr,
                                      error);
  };
}

Work writing(const std::string &grammar, intarsia_notation notation) {
  return [=](const intarsia_limits *limits, intarsia_error **error) {
    return intarsia_grammar_write_with(client::view(grammar), notation, limits,
                                       client::Buffer().out(), error);
  };
}

Work checking(const std::string &grammar) {
  return [=](const intarsia_limits *limits, intarsia_error **error) {
    return intarsia_grammar_check_with(host().get(), client::view(grammar), limits,
                                       client::Buffer().out(), error);
  };
}

intarsia_reason reason_for_stopping(const Work &work, intarsia_limits limits) {
  limits.size = sizeof limits;
  intarsia_error *error = nullptr;
  EXPECT_EQ(work(&limits, &error), INTARSIA_STOPPED) << intarsia_error_message(error);
  const intarsia_reason reason = intarsia_error_reason(error);
  intarsia_error_free(error);
  return reason;
}

TEST(LoadingLimits, HoldForEveryKindOfWork) {
  const std::string text = numbered("S -> 'w", "'", 20'000);
  const std::string message = grammar_from(text).SerializeAsString();
  const std::string json = write_grammar(grammar_from(text), INTARSIA_NOTATION_JSON);
  client::Cancel cancel;
  cancel.request();
  for (const Work &work :
       {reading(text), reading(message), reading(json), reading(numbered("S -> w", "", 20'000)),
        reading("%ebnf\nS -> 'a'{1,30000}"), reading(numbered("r =/ %s\"w", "\"", 20'000), "abnf"),
        writing(message, INTARSIA_NOTATION_TEXT), writing(message, INTARSIA_NOTATION_CFG),
        writing(message, INTARSIA_NOTATION_JSON), checking(message)}) {
    EXPECT_EQ(work(nullptr, nullptr), INTARSIA_OK);
    EXPECT_EQ(reason_for_stopping(work, {.timeout_seconds = 1e-9}), INTARSIA_REASON_TIME_LIMIT);
    EXPECT_EQ(reason_for_stopping(work, {.max_memory_bytes = 1 << 20}),
              INTARSIA_REASON_MEMORY_LIMIT);
    EXPECT_EQ(reason_for_stopping(work, {.cancel = cancel.get()}), INTARSIA_REASON_CANCELLED);
  }
}

TEST(LoadingLimits, HoldForAFileThatNeverEnds) {
  const std::string pipe = testing::TempDir() + "silent" + std::to_string(getpid());
  ASSERT_EQ(mkfifo(pipe.c_str(), S_IRUSR | S_IWUSR), 0);
  // A signal ends the wait, but not the file.
  const auto handler = std::signal(SIGALRM, [](int /*signal*/) {});
  ualarm(1000, 1000);
  EXPECT_EQ(reason_for_stopping(loading(pipe), {.timeout_seconds = 0.03}),
            INTARSIA_REASON_TIME_LIMIT);
  ualarm(0, 0);
  static_cast<void>(std::signal(SIGALRM, handler));
  EXPECT_EQ(std::remove(pipe.c_str()), 0);
  EXPECT_EQ(reason_for_stopping(loading("/dev/zero"), {.max_memory_bytes = 1 << 20}),
            INTARSIA_REASON_MEMORY_LIMIT);
}

TEST(GrammarFiles, OneThatCannotBeReadGivesTheSystemsCode) {
  for (const auto &[path, code] :
       {std::pair{"/absent/g", ENOENT}, {"/", EISDIR}, {"/dev/null", 0}}) {
    intarsia_error *error = nullptr;
    EXPECT_EQ(loading(path)(nullptr, &error), code == 0 ? INTARSIA_BAD_GRAMMAR : INTARSIA_IO_ERROR);
    EXPECT_EQ(intarsia_error_errno(error), code);
    intarsia_error_free(error);
  }
}

// The work itself would need many times this memory.
TEST(LoadingLimits, RefuseASizeBeforeTheWork) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 16 << 20};
  std::string symbols(2 * 16'000'001, '\0');
  for (std::size_t at = 0; at < symbols.size(); at += 2) {
    symbols[at] = '\x12';
  }
  EXPECT_EQ(reading(symbols)(&limits, nullptr), INTARSIA_TOO_LARGE);
  const std::string system = "%axiom x\n" + numbered("(a", ", x, ε)", 300) +
                             numbered("(ε, x, a", ")", 300) + numbered("(ε, a", ", ε)", 300);
  EXPECT_EQ(
      writing(grammar_from(system).SerializeAsString(), INTARSIA_NOTATION_CFG)(&limits, nullptr),
      INTARSIA_TOO_LARGE);
}

// To number so many symbols would take over three times this memory.
TEST(LoadingLimits, RefuseTooManySymbolsInTextBeforeTheWork) {
  std::string text;
  for (int id = 0; id <= 16'000'000; ++id) {
    text.append(id % 1000 == 0 ? "\nS -> " : " ").append(std::to_string(id));
  }
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 1 << 30};
  EXPECT_EQ(reading(text)(&limits, nullptr), INTARSIA_TOO_LARGE);
}

}  // namespace
}  // namespace intarsia::test
