// The plugin at the path in the environment variable SOUND_PLUGIN, spoilt in the way that FAULT
// names. It shows that the validation suite can fail. `older` is no fault: the plugin predates the
// optional functions.
#include <dlfcn.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/backend.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::test {
namespace {

const intarsia_backend *sound = nullptr;
void *newest_workspace = nullptr;
bool newest_has_contexts = false;

const char *variable(const char *name) {
  const char *const value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets it
  return value == nullptr ? "" : value;
}

bool has(std::string_view fault) { return fault == variable("FAULT"); }

template <class Message>
Message decoded(intarsia_view bytes) {
  Message message;
  return message.ParseFromArray(bytes.data, static_cast<int>(bytes.length)) ? message : Message();
}

intarsia_view view_of(const std::string &bytes) { return {bytes.data(), bytes.size()}; }

intarsia_job spoilt(intarsia_job job) {
  if (has("never_stops")) {
    job.should_stop = [](void * /*context*/) -> intarsia_reason { return INTARSIA_REASON_NONE; };
  }
  job.max_memory_bytes = has("no_memory_limit") ? UINT64_MAX : job.max_memory_bytes;
  return job;
}

class SpoiltLattice {
 public:
  explicit SpoiltLattice(const intarsia_lattice &given) : lattice_(given) {
    std::uint32_t reached = 0;
    for (intarsia_reading reading : std::span(given.readings, given.count)) {
      reading.log_weight = has("unweighted_readings") ? 0 : reading.log_weight;
      if (!has("first_path_only") || reading.from == reached) {
        readings_.push_back(reading);
        reached = reading.to;
      }
    }
    lattice_.readings = readings_.data();
    lattice_.count = readings_.size();
  }

  [[nodiscard]] const intarsia_lattice *get() const { return &lattice_; }

 private:
  std::vector<intarsia_reading> readings_;
  intarsia_lattice lattice_;
};

void spoil(v1::Result &result, std::size_t length) {
  if (result.verdict() != v1::VERDICT_ACCEPTED) {
    return;
  }
  if (has("wrong_count") || (has("wrong_count_under_contexts") && newest_has_contexts)) {
    result.set_derivation_count("1");
  }
  if (has("wrong_derivation")) {
    result.add_derivations();
  }
  if (has("empty_answer") && length == 3) {
    result.clear_derivations();
  }
  for (v1::Derivation &derivation : *result.mutable_derivations()) {
    if (has("wrong_readings") && derivation.readings_size() > 1) {
      derivation.mutable_readings(0)->set_to(derivation.readings(1).to());
    }
  }
}

intarsia_status compile(intarsia_view bytes, void **compiled, const intarsia_reply *reply) {
  if (has("takes_nothing")) {
    reply->fail(reply->context, 0, 0, "no grammar is good enough");
    return INTARSIA_UNSUPPORTED;
  }
  auto grammar = decoded<v1::Grammar>(bytes);
  newest_has_contexts = std::ranges::any_of(
      grammar.rules(), [](const v1::Rule &rule) { return rule.left_context_size() > 0; });
  for (v1::Rule &rule : *grammar.mutable_rules()) {
    if (has("unweighted_rules")) {
      rule.clear_weight();
    }
  }
  intarsia_reply relay = *reply;
  if (has("silent_refusal")) {
    relay.fail = [](void *, std::uint32_t, std::uint32_t, const char *) {};
  }
  return sound->compile(view_of(grammar.SerializeAsString()), compiled, &relay);
}

intarsia_status compile_within(intarsia_view grammar, const intarsia_job *job, void **compiled,
                               intarsia_reason *reason, const intarsia_reply *reply) {
  const intarsia_job relay = spoilt(*job);
  const intarsia_status status = sound->compile_within(grammar, &relay, compiled, reason, reply);
  *reason = has("stops_without_reason") ? INTARSIA_REASON_NONE : *reason;
  return status;
}

intarsia_status new_workspace(const void *compiled, void **workspace, const intarsia_reply *reply) {
  const intarsia_status status = sound->new_workspace(compiled, workspace, reply);
  if (has("shared_workspace")) {
    newest_workspace = *workspace;
  }
  return status;
}

intarsia_status recognize(void *workspace, const intarsia_job *job, intarsia_outcome *outcome,
                          const intarsia_reply *reply) {
  if (has("exact_size") && job->size != sizeof *job) {
    reply->fail(reply->context, 0, 0, "the job has an unknown size");
    return INTARSIA_INVALID_ARGUMENT;
  }
  const intarsia_job relay = spoilt(*job);
  const intarsia_status status = sound->recognize(
      has("shared_workspace") ? newest_workspace : workspace, &relay, outcome, reply);
  if ((has("wrong_verdict") && job->token_count == 4) ||
      (has("no_empty_sentence") && job->token_count == 0) ||
      (has("rejects_at_a_limit") && outcome->verdict == INTARSIA_UNDECIDED)) {
    *outcome = {INTARSIA_REJECTED, INTARSIA_REASON_NONE};
  }
  return status;
}

intarsia_status recognize_lattice(void *workspace, const intarsia_job *job,
                                  const intarsia_lattice *lattice, intarsia_outcome *outcome,
                                  const intarsia_reply *reply) {
  return sound->recognize_lattice(workspace, job, SpoiltLattice(*lattice).get(), outcome, reply);
}

// `lattice` may be null.
intarsia_status parse_lattice(void *workspace, const intarsia_job *job,
                              const intarsia_lattice *lattice, intarsia_view options,
                              const intarsia_reply *reply) {
  if (has("older")) {
    std::abort();  // It lies beyond the struct's size.
  }
  std::string written;
  const intarsia_reply relay{.size = offsetof(intarsia_reply, take),
                             .context = &written,
                             .fail = [](void *, std::uint32_t, std::uint32_t, const char *) {},
                             .write = [](void *context, intarsia_view bytes) -> intarsia_status {
                               static_cast<std::string *>(context)->append(bytes.data,
                                                                           bytes.length);
                               return INTARSIA_OK;
                             }};
  const intarsia_status status =
      lattice == nullptr
          ? sound->parse(workspace, job, options, &relay)
          : sound->parse_lattice(workspace, job, SpoiltLattice(*lattice).get(), options, &relay);
  auto result = decoded<v1::Result>(view_of(written));
  spoil(result, job->token_count);
  return status == INTARSIA_OK ? reply->write(reply->context, view_of(result.SerializeAsString()))
                               : status;
}

intarsia_status parse(void *workspace, const intarsia_job *job, intarsia_view options,
                      const intarsia_reply *reply) {
  return parse_lattice(workspace, job, nullptr, options, reply);
}

intarsia_status derive(void *workspace, const intarsia_job *job, const intarsia_lattice *lattice,
                       intarsia_choice choice, intarsia_outcome *outcome,
                       const intarsia_reply *reply) {
  intarsia_reply relay = *reply;
  if (has("keeps_the_tree")) {
    relay.take = [](void *, const intarsia_derivation *) {};
  }
  return sound->derive(workspace, job, lattice, has("any_for_best") ? INTARSIA_ANY_TREE : choice,
                       outcome, &relay);
}

intarsia_status rule_out_ends(void *workspace, const intarsia_job *job,
                              const intarsia_lattice *lattice, std::uint8_t *ends,
                              const intarsia_reply *reply) {
  if (has("only_the_last_end")) {
    std::fill_n(ends, lattice->length, 0);
  }
  return sound->rule_out_ends(workspace, job, lattice, ends, reply);
}

intarsia_backend spoilt(intarsia_backend backend) {
  backend.size = has("older") ? offsetof(intarsia_backend, parse) : sizeof backend;
  backend.compile = compile;
  backend.new_workspace = new_workspace;
  backend.recognize = recognize;
  backend.parse = parse;
  backend.recognize_lattice = backend.recognize_lattice == nullptr ? nullptr : recognize_lattice;
  backend.parse_lattice = backend.parse_lattice == nullptr ? nullptr : parse_lattice;
  backend.derive = backend.derive == nullptr ? nullptr : derive;
  backend.compile_within = backend.compile_within == nullptr ? nullptr : compile_within;
  backend.rule_out_ends = backend.rule_out_ends == nullptr ? nullptr : rule_out_ends;
  return backend;
}

}  // namespace
}  // namespace intarsia::test

intarsia_status intarsia_backend_init(std::uint32_t host_abi_version,
                                      const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  using namespace intarsia::test;
  void *const library = dlopen(variable("SOUND_PLUGIN"), RTLD_NOW | RTLD_LOCAL);
  void *const entry = library == nullptr ? nullptr : dlsym(library, "intarsia_backend_init");
  if (entry == nullptr) {
    reply->fail(reply->context, 0, 0, "SOUND_PLUGIN names no plugin");
    return INTARSIA_BAD_PLUGIN;
  }
  const intarsia_status status =
      reinterpret_cast<decltype(&intarsia_backend_init)>(entry)(host_abi_version, &sound, reply);
  if (status == INTARSIA_OK) {
    static const intarsia_backend kSpoilt = spoilt(*sound);
    *backend = &kSpoilt;
  }
  return status;
}
