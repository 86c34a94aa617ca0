#include "abi/api/boundary.h"
#include "abi/host/host.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/report.pb.h"

using namespace intarsia;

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
        *name = text_buffer(backend->name());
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
    Message<v1::BackendList> message;
    for (const auto &backend : required(host, "host").backends()) {
      v1::Backend &entry = *message->add_backends();
      entry.set_name(backend->name());
      entry.set_summary(backend->summary());
      entry.set_rank(backend->rank());
      entry.set_path(printable(backend->path()));
    }
    for (const Diagnostic &failure : host->failures()) {
      write_diagnostic(failure, *message->add_failures());
    }
    bytes = message_buffer(*message);
  });
}

void intarsia_host_free(intarsia_host *host) { delete host; }
