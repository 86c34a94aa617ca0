// Every function that takes a message either refuses it or works, whatever its bytes.
//
// Random bytes are seldom a message, so an input describes damage to a sound one: a few of its
// bytes choose the function, the sample and a place, and the rest is XORed over the sample's
// message.
#include <fuzzer/FuzzedDataProvider.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include "intarsia/v1/generate.pb.h"
#include "tests/fuzz/answers.h"
#include "tests/fuzz/fuzz_support.h"
#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

struct Sample {
  Sample(const char *text, const char *accepted, const char *rejected)
      : parser(text), sentences{client::view(accepted), client::view(rejected)} {
    options.set_count(true);
    options.set_derivations(2);
    options.set_explain(true);
    options.set_tree(true);
    results = parser.parser().parse(batch(), options);
    options.set_chart(true);
    results.MergeFrom(parser.parser().parse(batch(), options));
  }

  [[nodiscard]] intarsia_batch batch() const { return client::batch_of(sentences); }

  TestParser parser;
  std::array<intarsia_view, 2> sentences;
  v1::ParseOptions options;
  v1::Results results;
};

const std::array<Sample, 7> &samples() {
  static const std::array<Sample, 7> kSamples = {
      Sample("%markers < >\n%axiom < > [2]\n(<, a b, >) [0.5]\n(a, a b, b)", "a a b b", "a b b"),
      Sample("%axiom ε\n%axiom a\n(ε, a b, ε)", "a b a b", "b a"),
      Sample("S -> S S [0.5] | A 'b'\nA -> 'a' | ε", "a b b b", "a a"),
      Sample("S -> A B\nA -> 'a' [B] | 'c' ['c']\nB -> ['a'] 'b'", "a b", "c b"),
      Sample("S -> A B\nA B -> B A\nA -> 'a'\nB -> 'b'", "b a", "a a"),
      Sample("%ebnf\n%split text\nS -> 'a'i+ _n .?\n_n -> /[0-9]+/ | 'b b'", "A a b  b!", "a!"),
      Sample("%ebnf\n%split raw\nS -> (/[a-c]/ | 'ab'){1,3}", "abc", "abd")};
  return kSamples;
}

std::string damaged(const google::protobuf::MessageLite &message, FuzzedDataProvider &input) {
  std::string bytes = message.SerializeAsString();
  const std::size_t cut = input.ConsumeIntegral<std::uint8_t>();
  const std::size_t offset = input.ConsumeIntegralInRange<std::size_t>(0, bytes.size());
  const std::string damage = input.ConsumeRemainingBytesAsString();
  bytes.resize(std::max(bytes.size() - std::min(cut, bytes.size()), offset + damage.size()));
  for (std::size_t at = 0; at < damage.size(); ++at) {
    bytes[offset + at] = static_cast<char>(bytes[offset + at] ^ damage[at]);
  }
  return bytes;
}

void generate(const std::string &grammar, const std::string &options) {
  client::Buffer generated;
  client::call(intarsia_grammar_generate, client::view(grammar), client::view(options),
               &kFuzzLimits, generated.out());
}

void damage_grammar(const Sample &sample, FuzzedDataProvider &input) {
  const std::string grammar = damaged(sample.parser.grammar(), input);
  succeeds([&] {
    client::Buffer report;
    client::call(intarsia_grammar_check, host().get(), client::view(grammar), report.out());
  });
  succeeds([&] { generate(grammar, ""); });
  succeeds([&] {
    const client::Parser parser(host(), grammar);
    const v1::Results results = parser.parse(sample.batch(), sample.options, &kFuzzLimits);
    for (const v1::Result &result : results.results()) {
      require(!parser.render(result, {}).empty(), "a result can be shown");
    }
  });
}

void damage_parse_options(const Sample &sample, FuzzedDataProvider &input) {
  const intarsia_batch batch = sample.batch();
  client::Buffer results;
  client::call(intarsia_parser_parse, sample.parser.parser().get(), &batch,
               client::view(damaged(sample.options, input)), &kFuzzLimits, results.out());
}

void damage_generate_options(const Sample &sample, FuzzedDataProvider &input) {
  v1::GenerateOptions options;
  options.set_max_length(6);
  options.set_count(5);
  options.set_seed(1);
  generate(sample.parser.grammar().SerializeAsString(), damaged(options, input));
}

void damage_result(const Sample &sample, FuzzedDataProvider &input) {
  v1::RenderOptions options;
  options.set_format(static_cast<v1::Format>(input.ConsumeIntegralInRange(0, v1::Format_MAX + 1)));
  options.set_color(input.ConsumeBool());
  const v1::Result &result =
      sample.results.results(input.ConsumeIntegralInRange(0, sample.results.results_size() - 1));
  client::Buffer text;
  client::call(intarsia_parser_render, sample.parser.parser().get(),
               client::view(damaged(result, input)), client::view(options.SerializeAsString()),
               text.out());
}

void damage_derivation(const Sample &sample, FuzzedDataProvider &input) {
  const std::string bytes = damaged(sample.results.results(0).derivations(0), input);
  client::call(intarsia_parser_verify, sample.parser.parser().get(), sample.sentences[0],
               INTARSIA_SPLIT_WORDS, client::view(bytes));
  v1::Derivation derivation;
  if (!derivation.ParseFromString(bytes)) {  // Only this runtime minds a name that is not UTF-8.
    return;
  }
  // Text that has several readings may be derived through other terminals.
  const auto derived = replay(sample.parser.grammar(), derivation);
  const v1::Derivation &sound = sample.results.results(0).derivations(0);
  require(
      derived && (!sound.readings().empty() || derived == replay(sample.parser.grammar(), sound)),
      "a derivation that verifies also replays for the oracle");
}

void damage_sentence(const Sample &sample, FuzzedDataProvider &input) {
  v1::Sentence sentence;
  sentence.set_text(input.ConsumeBool() ? "a  x b" : "");
  for (const char *token : {"a", "x", "b"}) {
    sentence.add_tokens(token);
    v1::Reading &reading = *sentence.add_readings();
    reading.set_from(sentence.tokens_size() / 2);
    reading.set_to(sentence.tokens_size());
    reading.set_name(sentence.tokens_size() == 3 ? "a" : "b");
    reading.set_weight(0.5);
  }
  answer_every_way(sample.parser.parser(), damaged(sentence, input), INTARSIA_SPLIT_MESSAGE, "");
}

}  // namespace

void fuzz(std::string_view input) {
  FuzzedDataProvider provider(reinterpret_cast<const std::uint8_t *>(input.data()), input.size());
  const auto damage =
      provider.PickValueInArray({damage_grammar, damage_parse_options, damage_generate_options,
                                 damage_result, damage_derivation, damage_sentence});
  const Sample &sample =
      samples()[provider.ConsumeIntegralInRange<std::size_t>(0, samples().size() - 1)];
  succeeds([&] { damage(sample, provider); });
}

}  // namespace intarsia::test
