#include "tests/support/test_parser.h"

#include <pthread.h>

#include <future>
#include <system_error>
#include <utility>

namespace intarsia::test {

const client::Host &host() {
  static const client::Host kHost;
  return kHost;
}

v1::Grammar grammar_from(std::string_view text) {
  client::Buffer grammar;
  client::call(intarsia_grammar_read, "test", client::view(text), grammar.out(), nullptr);
  return grammar.as<v1::Grammar>();
}

TestParser::TestParser(std::string_view text, const std::string &backend, const client::Host &from)
    : TestParser(grammar_from(text), backend, from) {}

TestParser::TestParser(v1::Grammar grammar, const std::string &backend, const client::Host &from)
    : grammar_(std::move(grammar)), parser_(from, grammar_.SerializeAsString(), backend) {}

intarsia_outcome TestParser::recognize(std::string_view sentence,
                                       const intarsia_limits *limits) const {
  const intarsia_view text = client::view(sentence);
  std::vector<intarsia_outcome> outcomes;
  parser_.recognize(client::batch_of({&text, 1}), limits, outcomes);
  return outcomes.front();
}

bool TestParser::accepts(std::string_view sentence) const {
  const intarsia_verdict verdict = recognize(sentence).verdict;
  if (verdict == INTARSIA_UNDECIDED) {
    throw std::runtime_error("undecided: " + std::string(sentence.substr(0, 200)));
  }
  return verdict == INTARSIA_ACCEPTED;
}

v1::Result TestParser::parse(std::string_view sentence, Ask ask,
                             const intarsia_limits *limits) const {
  v1::ParseOptions options;
  options.set_count(ask.count);
  options.set_derivations(ask.derivations);
  options.set_best(ask.best);
  options.set_chart(ask.chart);
  options.set_explain(ask.explain);
  const intarsia_view text = client::view(sentence);
  return std::move(
      *parser_.parse(client::batch_of({&text, 1}), options, limits).mutable_results(0));
}

client::Error error_of(const std::function<void()> &action) {
  try {
    action();
  } catch (const client::Error &error) {
    return error;
  }
  return {INTARSIA_OK, "no error"};
}

std::string repeat(std::string_view piece, std::size_t count) {
  std::string text;
  for (; count > 0; --count) {
    text.append(piece).push_back(' ');
  }
  return text;
}

void on_small_stack(const std::function<void()> &action) {
#ifdef __SANITIZE_THREAD__
  constexpr std::size_t kStackBytes = std::size_t{2048} * 1024;  // Its own state lives there too.
#else
  constexpr std::size_t kStackBytes = std::size_t{256} * 1024;
#endif
  using Task = std::packaged_task<void()>;
  Task task(action);
  const auto run = [](void *argument) -> void * {
    (*static_cast<Task *>(argument))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_t thread{};
  const int failure = pthread_create(&thread, &attributes, run, &task);
  pthread_attr_destroy(&attributes);
  if (failure != 0) {
    throw std::system_error(failure, std::generic_category(), "pthread_create");
  }
  pthread_join(thread, nullptr);
  task.get_future().get();
}

}  // namespace intarsia::test
