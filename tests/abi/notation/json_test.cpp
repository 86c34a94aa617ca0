// Grammars and sentences as protobuf JSON. Protobuf's full runtime is the oracle.
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>
#include <google/protobuf/util/json_util.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

namespace protobuf = google::protobuf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<v1::Grammar> grammars_with_every_field() {
  return {grammar_from("%ebnf\n%split text\n%ignore-case\nT -> 'x'\n%markers '<' '>'\n%start S\n"
                       "S -> ('é😀' | /\\d+\"/i)+ _n . [0.30000000000000004]\n"
                       "_n -> [T] '{' ['['] [1e-300]"),
          grammar_from("%ebnf\n%list A\nS -> A => 'é' if A | A => 2"),
          read_with("%ebnf\nS -> A\nA -> !['b' 'c'] 'a' ![S] !['d']", {.start = "A"}).grammar,
          grammar_from(
              "%split tokens\n%keep-newlines\n%skip /x/ 'y'\n%axiom a [2]\n%axiom ε\n(a, b, ε)")};
}

std::string by_protobuf(const protobuf::Message &message, bool keeps_names) {
  protobuf::util::JsonPrintOptions options;
  options.preserve_proto_field_names = keeps_names;
  options.add_whitespace = keeps_names;
  options.always_print_enums_as_ints = !keeps_names;
  std::string text;
  EXPECT_TRUE(protobuf::util::MessageToJsonString(message, &text, options).ok());
  return text;
}

// The fields of the message, and of those in it, that are set.
void add_set_fields(const protobuf::Message &message, std::set<std::string> &names) {
  for (std::vector open{&message}; !open.empty();) {
    const protobuf::Message &next = *open.back();
    open.pop_back();
    const protobuf::Reflection &reflection = *next.GetReflection();
    std::vector<const protobuf::FieldDescriptor *> fields;
    reflection.ListFields(next, &fields);
    for (const protobuf::FieldDescriptor *field : fields) {
      names.emplace(field->full_name());
      if (field->message_type() != nullptr && !field->is_repeated()) {
        open.push_back(&reflection.GetMessage(next, field));
      }
      for (int i = 0; field->message_type() != nullptr && field->is_repeated() &&
                      i < reflection.FieldSize(next, field);
           ++i) {
        open.push_back(&reflection.GetRepeatedMessage(next, field, i));
      }
    }
  }
}

v1::Sentence sentence_with_every_field() {
  v1::Sentence sentence;
  sentence.set_text("a\t\"b\"");
  sentence.add_tokens("a");
  sentence.add_tokens("");
  v1::Reading &reading = *sentence.add_readings();
  reading.set_from(1);
  reading.set_to(2);
  reading.set_name("N");
  reading.set_weight(0.1);
  reading.set_given(true);
  return sentence;
}

// A field that is added to a .proto file fails here until the tests below have it too.
TEST(Json, TheSamplesHaveEveryField) {
  // No grammar that is loaded has this field, which only the host may set.
  std::set<std::string> names{"intarsia.v1.Symbol.lazy"};
  add_set_fields(sentence_with_every_field(), names);
  for (const v1::Grammar &grammar : grammars_with_every_field()) {
    add_set_fields(grammar, names);
  }
  for (const protobuf::Descriptor *type :
       {v1::Grammar::descriptor(), v1::Symbol::descriptor(), v1::Rule::descriptor(),
        v1::Axiom::descriptor(), v1::Markers::descriptor(), v1::Sentence::descriptor(),
        v1::Reading::descriptor()}) {
    for (int i = 0; i < type->field_count(); ++i) {
      EXPECT_THAT(names, testing::Contains(std::string(type->field(i)->full_name())));
    }
  }
}

TEST(Json, KnowsTheFieldLazyAndClearsIt) {
  const v1::Grammar grammar = grammar_from("%ebnf\nS -> /a+/");
  v1::Grammar marked = grammar;
  for (v1::Symbol &symbol : *marked.mutable_symbols()) {
    symbol.set_lazy(true);
  }
  const Loaded loaded = read_with(by_protobuf(marked, false));
  EXPECT_EQ(loaded.grammar.SerializeAsString(), grammar.SerializeAsString());
  EXPECT_THAT(loaded.warnings, IsEmpty());
}

TEST(Json, ReadsWhatProtobufWrites) {
  for (const bool keeps_names : {false, true}) {
    for (const v1::Grammar &grammar : grammars_with_every_field()) {
      const Loaded loaded = read_with(by_protobuf(grammar, keeps_names));
      EXPECT_EQ(loaded.grammar.SerializeAsString(), grammar.SerializeAsString());
      EXPECT_THAT(loaded.warnings, testing::Each(testing::Not(HasSubstr("unknown"))));
    }
    const v1::Sentence sentence = sentence_with_every_field();
    EXPECT_EQ(sentence_from_json(by_protobuf(sentence, keeps_names)).SerializeAsString(),
              sentence.SerializeAsString());
  }
}

TEST(Json, WritesWhatProtobufReads) {
  for (const v1::Grammar &grammar : grammars_with_every_field()) {
    const std::string text = write_grammar(grammar, INTARSIA_NOTATION_JSON);
    v1::Grammar read;
    ASSERT_TRUE(protobuf::util::JsonStringToMessage(text, &read).ok()) << text;
    EXPECT_EQ(read.SerializeAsString(), grammar.SerializeAsString());
  }
  EXPECT_EQ(write_grammar(read_with(R"({"axioms": [{}, {"weight": 2}]})").grammar,
                          INTARSIA_NOTATION_JSON),
            "{\n \"axioms\": [\n  {},\n  {\n   \"weight\": 2\n  }\n ]\n}\n");
}

TEST(Json, TakesEachWayToWriteAValue) {
  const std::string plain =
      read_with(R"({"symbols": [{"name": "S"}, {"name": "é😀/\n", "terminal": true}], "start": 0,
                    "rules": [{"replaced": [0], "replacement": [1, 1], "weight": 0.5}], "split": 2})")
          .grammar.SerializeAsString();
  EXPECT_EQ(read_with(R"({"start": "0", split: 'SPLIT_TEXT', "markers": null, "axioms": [],
                          "symbols": [{"name": 'S', "line": null, "any": false},
                                      {"name": "\u00e9\uD83D\ude00\/\n", "terminal": "true"},],
                          "rules": {"replaced": 0, "replacement": [1.0, 10e-1], "weight": "5E-1",},})")
                .grammar.SerializeAsString(),
            plain);
}

TEST(Json, IsReadInUtf16) {
  for (const bool big_endian : {false, true}) {
    const std::string contents =
        utf16(u"\r\n{\"symbols\": [{\"name\": \"😀\", \"terminal\": true}], \"axioms\": [{}]}",
              big_endian);
    EXPECT_EQ(read_with(contents).grammar.symbols(0).name(), "😀");
  }
}

TEST(Json, NamesTheFirstUnknownFieldAndPassesOverAll) {
  on_small_stack([] {
    const std::string deep = std::string(100'000, '[') + std::string(100'000, ']');
    const Loaded loaded = read_with(
        "{\"axioms\": [{\n \"wieght\": {\"a\": [NaN, {}, \"]\"]}}],"
        "\"later\": " +
        deep + '}');
    EXPECT_EQ(loaded.grammar.axioms_size(), 1);
    EXPECT_THAT(loaded.warnings,
                ElementsAre("test:2:2: warning: unknown fields are ignored, such as `wieght`"));
  });
  EXPECT_THAT(read_with(R"({"axioms": [{}]})").warnings, IsEmpty());
}

TEST(Json, AMistakeHasItsPlaceAndCause) {
  struct Case {
    const char *text;
    const char *place;
    const char *cause;
  };
  for (const auto &[text, place, cause] : std::vector<Case>{
           {"{}", "1:1", "it has neither `start` nor `axioms`"},
           {R"({"symbols": [)", "1:14", "expected a value, but the text ends"},
           {"{\"source\": \"é\"\n \"start\": 0}", "2:2", "expected `,` or `}`, not `\"`"},
           {R"({"start" 0})", "1:10", "expected `:`, not `0`"},
           {R"({"start": 0} x)", "1:14", "expected nothing after the closing `}`, not `x`"},
           {R"({"start": “0”})", "1:11", "expected a value, not `“`"},
           {R"({"start": -1})", "1:11", "`start` must be a whole number from 0 to 4294967295"},
           {R"({"start": 4294967296})", "1:11", "`start` must be a whole number"},
           {R"({"start": 0.5})", "1:11", "`start` must be a whole number"},
           {R"({"start": [0]})", "1:11", "`start` must be a whole number"},
           {R"({"rules": [3]})", "1:12", "each item of `rules` must be an object"},
           {R"({"rules": [{"replaced": [null]}]})", "1:26", "each item of `replaced` must be"},
           {R"({"rules": [{"weight": 1e999}]})", "1:23", "`weight` must be a number"},
           {R"({"ignoreCase": 1})", "1:16", "`ignore_case` must be true or false"},
           {R"({"ignoreCase": True})", "1:16", "expected a value, not `True`"},
           {R"({"split": "text"})", "1:11", "`split` must be one of SPLIT_UNSPECIFIED, SPLIT_W"},
           {R"({"source": 7})", "1:12", "`source` must be a string"},
           {R"({"source": "a)", "1:12", "the string has no closing quote"},
           {R"({"source": "\d"})", "1:13", "JSON has no such escape"},
           {R"({"source": "\u12"})", "1:13", "`\\u` takes four hexadecimal digits"},
           {R"({"source": "\ud83d\u0041"})", "1:13", "the escape is half of a UTF-16 character"},
           {"{\"source\": \"a\xE9\"}", "1:14", "the byte \\xE9 is not UTF-8"},
           {R"({"other": [1}})", "1:13", "expected `,` or `]`, not `}`"}}) {
    EXPECT_THAT(error_in(text),
                testing::StartsWith("test:" + std::string(place) +
                                    ": error: this is not a grammar in JSON: " + cause));
  }
  EXPECT_THAT(error_in(R"({"start": 7})"), testing::StartsWith("test: error: the start refers"));
}

TEST(Json, ASentenceMayHaveFieldsOfItsOwnBesideItsText) {
  client::Buffer sentence;
  client::Buffer warnings;
  client::call(intarsia_sentence_from_json, client::view(R"({"id": 7, "text": "a"})"),
               sentence.out(), warnings.out());
  EXPECT_EQ(sentence.as<v1::Sentence>().text(), "a");
  EXPECT_EQ(warnings.as<v1::Diagnostics>().diagnostics(0).message(),
            "unknown fields are ignored, such as `id`");
  EXPECT_EQ(sentence_from_json(R"({"id": 7, "text": null})").ByteSizeLong(), 0);
  for (const auto &[text, cause] : {std::pair{R"({"txt": "a"})", "2, there is no field `txt`"},
                                    {R"({"text": "é" 1})", "14, expected `,` or `}`"},
                                    {"a b", "1, expected an object"}}) {
    const client::Error error = error_of([json = text] { sentence_from_json(json); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_INPUT);
    EXPECT_THAT(error.what(), HasSubstr("at character " + std::string(cause)));
  }
}

}  // namespace
}  // namespace intarsia::test
