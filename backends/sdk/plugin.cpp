// The C interface of backend.h, over the Plugin that each backend defines.
#include "backends/sdk/plugin.h"

#include <new>
#include <optional>
#include <utility>

#include "backends/sdk/first_rule.h"
#include "backends/sdk/session.h"

namespace intarsia {
namespace {

// The automatic choice offers a grammar to each backend in turn, so a refusal has to be cheap.
RuleSet decode_for(const Plugin &plugin, intarsia_view bytes, Budget &budget) {
  budget.charge(bytes.length);  // The decoded grammar takes no less.
  constexpr std::size_t kLargeGrammarBytes = 1 << 16;
  std::optional<RuleSet> part = !plugin.takes_phrase_grammars && bytes.length > kLargeGrammarBytes
                                    ? decode_first_phrase_rule(bytes, budget)
                                    : std::nullopt;
  return part ? *std::move(part) : RuleSet::decode(bytes, budget);
}

Budget budget_of(const intarsia_job *job) {
  Budget budget;
  if (job != nullptr) {
    budget.begin(job->max_memory_bytes, job->should_stop, job->context);
  }
  return budget;
}

struct Compiled {
  Compiled(const Plugin &plugin, intarsia_view bytes, const intarsia_job *job)
      : budget(budget_of(job)),
        grammar(decode_for(plugin, bytes, budget)),
        engine(plugin.compile(grammar, budget)),
        takes_lattices(plugin.takes_lattices) {}

  Budget budget;
  RuleSet grammar;
  std::unique_ptr<Engine> engine;
  bool takes_lattices;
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
  } catch (...) {
    reply->fail(reply->context, 0, 0, "it threw something that is no std::exception");
    return INTARSIA_INTERNAL_ERROR;
  }
}

intarsia_status new_session(const void *compiled, void **session, const intarsia_reply *reply) {
  return guarded(reply, [&] {
    const auto &shared = *static_cast<const Compiled *>(compiled);
    *session =
        std::make_unique<Session>(shared.grammar, *shared.engine, shared.takes_lattices).release();
    return INTARSIA_OK;
  });
}

template <class T>
void destroy(void *object) {
  delete static_cast<T *>(object);
}

intarsia_status recognize_lattice(void *session, const intarsia_job *job,
                                  const intarsia_lattice *lattice, intarsia_outcome *outcome,
                                  const intarsia_reply *reply) {
  return guarded(reply, [&] {
    *outcome = static_cast<Session *>(session)->recognize(*job, lattice);
    return INTARSIA_OK;
  });
}

intarsia_status recognize(void *session, const intarsia_job *job, intarsia_outcome *outcome,
                          const intarsia_reply *reply) {
  return recognize_lattice(session, job, nullptr, outcome, reply);
}

intarsia_status parse_lattice(void *session, const intarsia_job *job,
                              const intarsia_lattice *lattice, intarsia_view options,
                              const intarsia_reply *reply) {
  return guarded(reply, [&] {
    static_cast<Session *>(session)->parse(*job, lattice, options, *reply);
    return INTARSIA_OK;
  });
}

intarsia_status parse(void *session, const intarsia_job *job, intarsia_view options,
                      const intarsia_reply *reply) {
  return parse_lattice(session, job, nullptr, options, reply);
}

intarsia_status derive(void *session, const intarsia_job *job, const intarsia_lattice *lattice,
                       intarsia_choice choice, intarsia_outcome *outcome,
                       const intarsia_reply *reply) {
  return guarded(reply, [&] {
    *outcome = static_cast<Session *>(session)->derive(*job, lattice, choice, *reply);
    return INTARSIA_OK;
  });
}

intarsia_status rule_out_ends(void *session, const intarsia_job *job,
                              const intarsia_lattice *lattice, std::uint8_t *ends,
                              const intarsia_reply *reply) {
  return guarded(reply, [&] {
    static_cast<Session *>(session)->rule_out_ends(*job, *lattice, ends);
    return INTARSIA_OK;
  });
}

}  // namespace

intarsia_status detail::compile(const Plugin &plugin, intarsia_view grammar,
                                const intarsia_job *job, void **compiled, intarsia_reason *reason,
                                const intarsia_reply *reply) {
  return guarded(reply, [&] {
    try {
      *compiled = std::make_unique<Compiled>(plugin, grammar, job).release();
      return INTARSIA_OK;
    } catch (const LimitReached &limit) {
      *reason = limit.reason();
      return INTARSIA_STOPPED;
    }
  });
}

intarsia_backend detail::table_of(const Plugin &plugin) {
  return {
      .size = sizeof(intarsia_backend),
      .abi_version = INTARSIA_ABI_VERSION,
      .rank = plugin.rank,
      .name = plugin.name,
      .summary = plugin.summary,
      .free_compiled = destroy<Compiled>,
      .new_workspace = new_session,
      .free_workspace = destroy<Session>,
      .recognize = recognize,
      .parse = parse,
      .recognize_lattice = plugin.takes_lattices ? recognize_lattice : nullptr,
      .parse_lattice = plugin.takes_lattices ? parse_lattice : nullptr,
      .derive = derive,
      .rule_out_ends = plugin.takes_lattices ? rule_out_ends : nullptr,
  };
}

}  // namespace intarsia
