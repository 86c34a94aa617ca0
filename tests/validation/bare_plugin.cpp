#include "tests/validation/bare_plugin.h"

#include <dlfcn.h>

#include <array>
#include <stdexcept>
#include <vector>

#include "tests/support/test_parser.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

// The subject's host has loaded the plugin already, so this cannot fail.
auto *entry_point() {
  static void *const kLibrary = dlopen(subject().path.c_str(), RTLD_NOW | RTLD_LOCAL);
  return reinterpret_cast<decltype(&intarsia_backend_init)>(
      dlsym(kLibrary, "intarsia_backend_init"));
}

intarsia_status discard(void * /*context*/, intarsia_view /*bytes*/) { return INTARSIA_OK; }

std::vector<std::uint32_t> tokens_of(const v1::Grammar &grammar, std::string_view sentence) {
  std::array<std::uint32_t, 256> indices{};
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    if (grammar.symbols(index).terminal()) {
      indices[static_cast<unsigned char>(grammar.symbols(index).name().front())] = index;
    }
  }
  std::vector<std::uint32_t> tokens;
  for (const char letter : sentence) {
    if (letter != ' ') {
      tokens.push_back(indices[static_cast<unsigned char>(letter)]);
    }
  }
  return tokens;
}

}  // namespace

BareParser::BareParser(std::string_view text, const Terms &terms)
    : grammar_(grammar_from(text)),
      reply_{{size_of<intarsia_reply>(terms), this, fail, discard}, {1, 2, 3, 4}} {
  const std::uint32_t version = INTARSIA_ABI_VERSION + (terms.later_host ? 1 : 0);
  check(entry_point()(version, &backend_, &reply_.known), "intarsia_backend_init");

  // A later release may add fields to the messages too. This is number 1000, with the value 1.
  const std::string bytes = grammar_.SerializeAsString() + (terms.later_host ? "\xC0\x3E\x01" : "");
  const intarsia_status status = backend_->compile(client::view(bytes), &compiled_, &reply_.known);
  refused_ = status == INTARSIA_UNSUPPORTED;
  if (!refused_) {
    check(status, "compile");
    check(backend_->new_workspace(compiled_, &workspace_, &reply_.known), "new_workspace");
  }
}

BareParser::~BareParser() {
  if (!refused_) {
    backend_->free_workspace(workspace_);
    backend_->free_compiled(compiled_);
  }
}

intarsia_outcome BareParser::recognize(std::string_view sentence, const Terms &terms) {
  const std::vector<std::uint32_t> tokens = tokens_of(grammar_, sentence);
  const Extended<intarsia_job> job{{size_of<intarsia_job>(terms), tokens.data(), tokens.size(),
                                    terms.max_memory_bytes, should_stop, this},
                                   {1, 2, 3, 4}};
  stop_reason_ = terms.stop_reason;
  polls_left_ = terms.polls_before_stop;
  intarsia_outcome outcome{};
  check(backend_->recognize(workspace_, &job.known, &outcome, &reply_.known), "recognize");
  return outcome;
}

void BareParser::fail(void *self, std::uint32_t line, std::uint32_t /*column*/,
                      const char *message) {
  BareParser &parser = *static_cast<BareParser *>(self);
  parser.line_ = line;
  parser.cause_ = message == nullptr ? "" : message;
}

intarsia_reason BareParser::should_stop(void *self) {
  BareParser &parser = *static_cast<BareParser *>(self);
  if (parser.stop_reason_ == INTARSIA_REASON_NONE || --parser.polls_left_ >= 0) {
    return INTARSIA_REASON_NONE;
  }
  return parser.stop_reason_;
}

void BareParser::check(intarsia_status status, const char *function) const {
  if (status != INTARSIA_OK) {
    throw std::runtime_error(std::string(function) + " failed with the status " +
                             std::to_string(status) + ": " + cause_);
  }
}

}  // namespace intarsia::test
