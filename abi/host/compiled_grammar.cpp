#include "abi/host/compiled_grammar.h"

#include <utility>

namespace intarsia {

CompiledGrammar::CompiledGrammar(std::shared_ptr<const Backend> backend, intarsia_view grammar,
                                 const std::string &source)
    : backend_(std::move(backend)) {
  Reply reply;
  const intarsia_status status = backend_->calls().compile(grammar, &handle_, reply.open());
  if (status == INTARSIA_UNSUPPORTED) {
    throw Failure(
        status,
        "the backend `" + backend_->name() + "` does not take this grammar: " + reply.cause(),
        reply.place(), source);
  }
  backend_->check(status, reply);
}

}  // namespace intarsia
