#include "abi/api/boundary.h"
#include "abi/host/parser.h"
#include "abi/render/print.h"
#include "abi/render/render.h"
#include "intarsia/v1/result.pb.h"

using namespace intarsia;

intarsia_status intarsia_parser_new(const intarsia_host *host, intarsia_view grammar,
                                    const char *backend, intarsia_parser **parser,
                                    intarsia_error **error) {
  return intarsia_parser_new_with(host, grammar, backend, nullptr, parser, error);
}

intarsia_status intarsia_parser_new_with(const intarsia_host *host, intarsia_view grammar,
                                         const char *backend, const intarsia_limits *limits,
                                         intarsia_parser **parser, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_parser *&made = output(parser, "parser");
    const intarsia_host &owner = required(host, "host");
    within(limits, [&](Allowance &allowance) {
      made = new intarsia_parser(owner, grammar, backend == nullptr ? "" : backend, allowance);
    });
  });
}

const char *intarsia_parser_backend(const intarsia_parser *parser) {
  return parser == nullptr ? "" : parser->backend_name().c_str();
}

intarsia_status intarsia_parser_recognize(const intarsia_parser *parser,
                                          const intarsia_batch *batch,
                                          const intarsia_limits *limits, intarsia_outcome *outcomes,
                                          intarsia_error **error) {
  return guarded(error, [&] {
    const intarsia_parser &self = required(parser, "parser");
    const Batch sentences(batch);
    if (sentences.size() > 0) {
      required(outcomes, "outcomes");
    }
    self.recognize(sentences, WorkLimits::from(limits), {outcomes, sentences.size()});
  });
}

intarsia_status intarsia_parser_parse(const intarsia_parser *parser, const intarsia_batch *batch,
                                      intarsia_view options, const intarsia_limits *limits,
                                      intarsia_buffer *results, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(results, "results");
    Message<v1::Results> message;
    const intarsia_parser &self = required(parser, "parser");
    Message<v1::ParseOptions> wanted(options);
    imply_derivation(*wanted);
    self.parse(Batch(batch), *wanted, WorkLimits::from(limits), *message);
    bytes = message_buffer(*message);
  });
}

intarsia_status intarsia_parser_show(const intarsia_parser *parser, const intarsia_batch *batch,
                                     const intarsia_limits *limits, intarsia_buffer *text,
                                     intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &shown = output(text, "text");
    shown =
        render::show(required(parser, "parser"), Batch(batch), WorkLimits::from(limits)).release();
  });
}

intarsia_status intarsia_parser_print(const intarsia_parser *parser, const intarsia_batch *batch,
                                      intarsia_view parse_options, intarsia_view render_options,
                                      const intarsia_limits *limits, intarsia_outcome *outcomes,
                                      size_t *ends, intarsia_buffer *text, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &printed = output(text, "text");
    const intarsia_parser &self = required(parser, "parser");
    const Batch sentences(batch);
    if (sentences.size() > 0) {
      required(outcomes, "outcomes");
      required(ends, "ends");
    }
    printed = render::print(self, sentences, *Message<v1::ParseOptions>(parse_options),
                            *Message<v1::RenderOptions>(render_options), WorkLimits::from(limits),
                            {{outcomes, sentences.size()}, {ends, sentences.size()}})
                  .release();
  });
}

intarsia_status intarsia_parser_render(const intarsia_parser *parser, intarsia_view result,
                                       intarsia_view options, intarsia_buffer *text,
                                       intarsia_error **error) {
  return intarsia_parser_render_with(parser, result, options, nullptr, text, error);
}

intarsia_status intarsia_parser_render_with(const intarsia_parser *parser, intarsia_view result,
                                            intarsia_view options, const intarsia_limits *limits,
                                            intarsia_buffer *text, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &drawn = output(text, "text");
    const RuleSet &grammar = required(parser, "parser").grammar();
    const Message<v1::Result> message(result);
    const Message<v1::RenderOptions> wanted(options);
    render::check_drawable(grammar, *message);
    render::check_format(*wanted);
    const WorkLimits checked = WorkLimits::for_grammar(limits);
    Allowance allowance(checked);
    render::Page page;
    page.allow(render::room_for_page(allowance, message.bytes_held()));
    const intarsia_reason reason = render::write_result(
        {grammar, *message, allowance.budget(), &parser->evaluator()}, *wanted, page);
    if (reason != INTARSIA_REASON_NONE && render::is_tree_format(wanted->format())) {
      throw Stopped(checked, reason);
    }
    drawn = page.release();
  });
}

intarsia_status intarsia_parser_verify(const intarsia_parser *parser, intarsia_view sentence,
                                       intarsia_split split, intarsia_view derivation,
                                       intarsia_error **error) {
  return guarded(error, [&] {
    const intarsia_batch one{
        .size = sizeof one, .sentences = &sentence, .count = 1, .split = split};
    required(parser, "parser").verify(Batch(&one), *Message<v1::Derivation>(derivation));
  });
}

void intarsia_parser_free(intarsia_parser *parser) { delete parser; }
