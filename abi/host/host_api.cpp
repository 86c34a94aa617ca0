// The C functions for hosts and cancel tokens.
#include "abi/host/host.h"
#include "abi/support/boundary.h"
#include "abi/support/diagnostics.h"
#include "abi/support/unicode.h"
#include "abi/support/work_limits.h"
#include "intarsia/v1/report.pb.h"

using intarsia::guarded;
using intarsia::output;
using intarsia::required;

intarsia_status intarsia_host_new(intarsia_host **host, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_host *&made = output(host, "host");
    made = new intarsia_host();
  });
}

intarsia_status intarsia_host_load(intarsia_host *host, const char *path, intarsia_buffer *name,
                                   intarsia_error **error) {
  return guarded(error, [&] {
    if (name != nullptr) {
      *name = {};
    }
    const auto backend = required(host, "host").load(&required(path, "path"));
    try {
      if (name != nullptr) {
        *name = intarsia::text_buffer(backend->name());
      }
    } catch (...) {
      host->unload(backend->name());  // A call that fails changes nothing.
      throw;
    }
  });
}

intarsia_status intarsia_host_unload(intarsia_host *host, const char *name,
                                     intarsia_error **error) {
  return guarded(error, [&] { required(host, "host").unload(&required(name, "name")); });
}

intarsia_status intarsia_host_backends(const intarsia_host *host, intarsia_buffer *list,
                                       intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(list, "list");
    intarsia::Message<intarsia::v1::BackendList> message;
    for (const auto &backend : required(host, "host").backends()) {
      intarsia::v1::Backend &entry = *message->add_backends();
      entry.set_name(backend->name());
      entry.set_summary(backend->summary());
      entry.set_rank(backend->rank());
      entry.set_path(intarsia::printable(backend->path()));
    }
    for (const intarsia::Diagnostic &failure : host->failures()) {
      intarsia::write_diagnostic(failure, *message->add_failures());
    }
    bytes = intarsia::message_buffer(*message);
  });
}

void intarsia_host_free(intarsia_host *host) { delete host; }

intarsia_status intarsia_cancel_new(intarsia_cancel **cancel, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_cancel *&made = output(cancel, "cancel");
    made = new intarsia_cancel();
  });
}

void intarsia_cancel_request(intarsia_cancel *cancel) {
  if (cancel != nullptr) {
    cancel->requested.store(true, std::memory_order_relaxed);
  }
}

void intarsia_cancel_free(intarsia_cancel *cancel) { delete cancel; }
