// The C interface of backend.h, over the kPlugin that each backend defines.
#include "backends/sdk/plugin.h"

#include <new>

#include "backends/sdk/session.h"
#include "intarsia/backend.h"

namespace intarsia {
namespace {

struct Compiled {
  explicit Compiled(intarsia_view bytes)
      : grammar(RuleSet::decode(bytes)), engine(kPlugin.compile(grammar)) {}

  RuleSet grammar;
  std::unique_ptr<Engine> engine;
};

// Runs `work`, which returns a status, and keeps every exception on this side of the boundary. The
// host frees a workspace whose call has failed.
template <class Work>
intarsia_status guarded(const intarsia_reply *reply, Work work) noexcept {
  try {
    return work();
  } catch (const Failure &failure) {
    const Place place = failure.causes().front().place;
    reply->fail(reply->context, static_cast<std::uint32_t>(place.line), place.column,
                failure.what());
    return failure.status();
  } catch (const std::bad_alloc &) {
    reply->fail(reply->context, 0, 0, "out of memory");
    return INTARSIA_OUT_OF_MEMORY;
  } catch (const std::exception &exception) {
    reply->fail(reply->context, 0, 0, exception.what());
    return INTARSIA_INTERNAL_ERROR;
  }
}

intarsia_status compile(intarsia_view grammar, void **compiled, const intarsia_reply *reply) {
  return guarded(reply, [&] {
    *compiled = std::make_unique<Compiled>(grammar).release();
    return INTARSIA_OK;
  });
}

intarsia_status new_session(const void *compiled, void **session, const intarsia_reply *reply) {
  return guarded(reply, [&] {
    const auto &[grammar, engine] = *static_cast<const Compiled *>(compiled);
    *session = std::make_unique<Session>(grammar, *engine).release();
    return INTARSIA_OK;
  });
}

template <class T>
void destroy(void *object) {
  delete static_cast<T *>(object);
}

intarsia_status recognize(void *session, const intarsia_job *job, intarsia_outcome *outcome,
                          const intarsia_reply *reply) {
  return guarded(reply, [&] {
    *outcome = static_cast<Session *>(session)->recognize(*job);
    return INTARSIA_OK;
  });
}

intarsia_status parse(void *session, const intarsia_job *job, intarsia_view options,
                      const intarsia_reply *reply) {
  return guarded(reply, [&] {
    const std::string result = static_cast<Session *>(session)->parse(*job, options);
    return reply->write(reply->context, {result.data(), result.size()});
  });
}

}  // namespace
}  // namespace intarsia

intarsia_status intarsia_backend_init(uint32_t /*host_abi_version*/,
                                      const intarsia_backend **backend,
                                      const intarsia_reply * /*reply*/) {
  using intarsia::kPlugin;
  static const intarsia_backend kBackend{
      .size = sizeof(intarsia_backend),
      .abi_version = INTARSIA_ABI_VERSION,
      .rank = kPlugin.rank,
      .name = kPlugin.name,
      .summary = kPlugin.summary,
      .compile = intarsia::compile,
      .free_compiled = intarsia::destroy<intarsia::Compiled>,
      .new_workspace = intarsia::new_session,
      .free_workspace = intarsia::destroy<intarsia::Session>,
      .recognize = intarsia::recognize,
      .parse = intarsia::parse,
  };
  *backend = &kBackend;
  return INTARSIA_OK;
}
