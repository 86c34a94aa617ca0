#include "abi/host/backend.h"

#include <algorithm>
#include <cstddef>
#include <new>
#include <utility>

#include "abi/text/unicode.h"
#include "proto/base/arguments.h"

namespace intarsia {
namespace {

std::string dotted(std::uint32_t abi_version) {
  return std::to_string(abi_version >> 16) + '.' + std::to_string(abi_version & 0xFFFF);
}

bool is_name_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' ||
         c == '_' || c == '.';
}

}  // namespace

Backend::Backend(OpenPlugin plugin) : plugin_(std::move(plugin)) {
  Reply reply;
  const intarsia_backend *offered = nullptr;
  const intarsia_status status = plugin_.init(INTARSIA_ABI_VERSION, &offered, reply.open());
  if (status == INTARSIA_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (status != INTARSIA_OK) {
    blame("failed to start: " + reply.cause());
  }
  if (offered == nullptr) {
    blame("started, but gave no backend");
  }
  adopt(*offered);
}

void Backend::adopt(const intarsia_backend &offered) {
  // Every major version begins with the size and the version. The rest may differ.
  if (offered.size >= offsetof(intarsia_backend, rank) &&
      offered.abi_version >> 16 != INTARSIA_ABI_MAJOR) {
    blame("is built for ABI version " + dotted(offered.abi_version) + ", but this host has " +
          dotted(INTARSIA_ABI_VERSION) + "; rebuild it with this release's headers");
  }
  if (offered.size < offsetof(intarsia_backend, parse)) {
    blame("gives intarsia_backend.size as " + std::to_string(offered.size) +
          ", too small for the required fields; set it to the struct's sizeof");
  }
  calls_ = read_sized(offered, 0, "intarsia_backend");
  if (calls_.compile == nullptr || calls_.free_compiled == nullptr ||
      calls_.new_workspace == nullptr || calls_.free_workspace == nullptr ||
      calls_.recognize == nullptr) {
    blame("leaves a required function of intarsia_backend null");
  }
  name_ = calls_.name == nullptr ? "" : calls_.name;
  if (name_.empty() || !std::ranges::all_of(name_, is_name_character)) {
    blame("calls its backend '" + name_ + "'; a name is ASCII letters, digits, '-', '_' and '.'");
  }
  summary_ = calls_.summary == nullptr ? "" : printable(calls_.summary);
}

void Backend::blame(const std::string &fault) const {
  throw Failure(INTARSIA_BAD_PLUGIN, "the plugin " + fault, {}, path());
}

void Backend::throw_failed_call(intarsia_status status, const Reply &reply) const {
  if (status == INTARSIA_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (status == INTARSIA_TOO_LARGE) {
    throw Failure(status, "the backend `" + name_ + "` met a limit: " + reply.cause());
  }
  blame("failed: " + reply.cause());
}

}  // namespace intarsia
