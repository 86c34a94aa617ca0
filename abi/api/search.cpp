#include <memory>
#include <vector>

#include "abi/api/boundary.h"
#include "abi/host/parser.h"
#include "proto/base/arguments.h"

using namespace intarsia;

struct intarsia_matches {
  std::vector<Findings> findings;
};

intarsia_status intarsia_parser_find(const intarsia_parser *parser, const intarsia_batch *batch,
                                     const intarsia_find_options *options,
                                     const intarsia_limits *limits, intarsia_matches **matches,
                                     intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_matches *&given = output(matches, "matches");
    const Parser &self = required(parser, "parser");
    const Batch sentences(batch);
    intarsia_find_options wanted =
        options == nullptr ? intarsia_find_options{}
                           : read_sized(*options, sizeof *options, "intarsia_find_options");
    wanted.max_span = wanted.max_span == 0 ? INTARSIA_DEFAULT_MAX_SPAN : wanted.max_span;
    auto made = std::make_unique<intarsia_matches>();
    made->findings.resize(sentences.size());
    self.find(sentences, wanted, WorkLimits::from(limits), made->findings);
    given = made.release();
  });
}

const intarsia_findings *intarsia_matches_in(const intarsia_matches *matches, size_t sentence) {
  const bool exists = matches != nullptr && sentence < matches->findings.size();
  return exists ? &matches->findings[sentence].view : nullptr;
}

const intarsia_match *intarsia_matches_at(const intarsia_matches *matches, size_t sentence,
                                          size_t index) {
  const intarsia_findings *findings = intarsia_matches_in(matches, sentence);
  const bool exists = findings != nullptr && index < findings->match_count;
  return exists ? &matches->findings[sentence].held->matches[index].view : nullptr;
}

void intarsia_matches_free(intarsia_matches *matches) { delete matches; }
