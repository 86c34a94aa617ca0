// A program with the full protobuf runtime and its own copy of the messages. It reads a grammar in
// protobuf's text format, which needs reflection, and prints a result the same way.
#include <iostream>
#include <string>

#include <google/protobuf/text_format.h>

#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/result.pb.h"
#include <intarsia/intarsia.h>

int main() {
  intarsia::v1::Grammar grammar;
  google::protobuf::TextFormat::ParseFromString(
      "symbols { name: 'owl' terminal: true } axioms { symbols: 0 }", &grammar);
  const std::string bytes = grammar.SerializeAsString();
  const intarsia_view sentence{"owl", 3};
  const intarsia_batch batch{sizeof batch, &sentence, 1};

  intarsia_host *host = nullptr;
  intarsia_parser *parser = nullptr;
  intarsia_error *error = nullptr;
  intarsia_buffer answer{};
  if (intarsia_host_new(&host, &error) ||
      intarsia_parser_new(host, {bytes.data(), bytes.size()}, nullptr, &parser, &error) ||
      intarsia_parser_parse(parser, &batch, {}, nullptr, &answer, &error)) {
    std::cerr << intarsia_error_message(error) << '\n';
    return 1;
  }
  intarsia::v1::Results results;
  results.ParseFromArray(answer.data, static_cast<int>(answer.length));
  std::string text;
  google::protobuf::TextFormat::PrintToString(results.results(0), &text);
  std::cout << text;

  intarsia_buffer_free(&answer);
  intarsia_parser_free(parser);
  intarsia_host_free(host);
  google::protobuf::ShutdownProtobufLibrary();
}
