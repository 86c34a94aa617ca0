#include "abi/host/result.h"

#include "abi/host/backend_result.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {
namespace {

void set_tokens(const RuleSet &grammar, const Sentence &sentence, v1::Result &result) {
  const Extents pieces = sentence.pieces();
  const Symbols tokens = sentence.is_plain() ? sentence.question().tokens : Symbols();
  result.mutable_tokens()->Reserve(static_cast<int>(pieces.size()));
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    std::string &token = *result.add_tokens();
    if (index < tokens.size() && tokens[index] != grammar.unknown_token()) {
      token = grammar.name(tokens[index]);
    } else if (grammar.split() == Split::kRaw) {
      token = pieces[index].in(sentence.text());
    } else {
      token = to_nfc(pieces[index].in(sentence.text()));
    }
  }
  if (const std::optional<Markers> &markers = grammar.markers()) {
    result.set_tokens(0, grammar.name(markers->begin));
    result.set_tokens(result.tokens_size() - 1, grammar.name(markers->end));
  }
}

void omit_if(bool missing, v1::Extra extra, v1::Reason reason, v1::Result &result) {
  if (missing) {
    omit(extra, reason, result);
  }
}

// `reason` is why the backend gave no more than it did.
void account_for_extras(const v1::ParseOptions &options, v1::Reason reason, v1::Result &result) {
  if (result.verdict() == v1::VERDICT_ACCEPTED) {
    omit_if((options.best() || options.derivations() > 0) && result.derivations().empty(),
            options.best() ? v1::EXTRA_BEST : v1::EXTRA_DERIVATIONS, reason, result);
    omit_if(options.count() && !result.has_derivation_count(), v1::EXTRA_COUNT, reason, result);
  } else {
    if (options.count()) {
      result.set_derivation_count("0");
    }
    omit_if(options.explain() && !result.has_rejection(), v1::EXTRA_EXPLANATION, reason, result);
  }
  omit_if(options.chart() && !result.has_chart(), v1::EXTRA_CHART, reason, result);
}

// Adds the text, where the tokens lie in it, and where a rejection does.
void add_text(const Sentence &sentence, v1::Result &result) {
  const Extents pieces = sentence.pieces();
  result.mutable_text()->assign(sentence.text());
  for (const Extent piece : pieces) {
    result.add_token_begins(piece.begin);
    result.add_token_ends(piece.end);
  }
  if (result.rejection().has_position()) {
    v1::Rejection &rejection = *result.mutable_rejection();
    const std::uint32_t end = pieces.empty() ? 0 : pieces.back().end;
    rejection.set_offset(rejection.position() < pieces.size() ? pieces[rejection.position()].begin
                                                              : end);
    const Place place = place_in(sentence.text(), rejection.offset());
    rejection.set_line(static_cast<std::uint32_t>(place.line));
    rejection.set_column(place.column);
  }
}

}  // namespace

void complete_result(Worker &worker, const BatchItem &item, const v1::ParseOptions &options,
                     bool needs_text, v1::Result &result) {
  const Sentence &sentence = worker.sentence();
  const WorkLimits &limits = item.limits;
  result.set_backend(worker.backend().name());
  if (const std::string_view id = item.batch.id(item.index); !id.empty()) {
    result.mutable_sentence_id()->assign(id);
  }
  if (const auto line = item.batch.line(item.index)) {
    result.set_line(*line);
  }
  result.clear_tokens();
  result.clear_text();
  result.clear_token_begins();
  result.clear_token_ends();
  if (sentence.shape() != Sentence::Shape::kTooLong) {
    set_tokens(worker.grammar(), sentence, result);
    if (needs_text || !sentence.is_plain()) {
      add_text(sentence, result);
    }
  }
  const v1::Reason reason = result.has_reason() ? result.reason() : v1::REASON_UNSUPPORTED;
  if (sentence.has_unknown_token()) {
    set_outcome({INTARSIA_REJECTED, INTARSIA_REASON_UNKNOWN_TOKEN}, result);
    result.set_detail(sentence.describe_unknown_token());
  }
  if (result.verdict() == v1::VERDICT_UNDECIDED) {
    result.set_detail(limits.describe(result.reason()));
    return;
  }
  account_for_extras(options, reason, result);
  for (v1::Omission &omission : *result.mutable_omissions()) {
    if ((omission.reason() >= v1::REASON_TIME_LIMIT && omission.reason() <= v1::REASON_CANCELLED) ||
        omission.reason() >= v1::REASON_VALUE_LIMIT) {
      omission.set_detail(limits.describe(omission.reason()));
    }
  }
}

}  // namespace intarsia
