#include "abi/text/whole_file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <new>
#include <system_error>

#include "abi/text/descriptor.h"
#include "abi/text/encodings.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kBlockBytes = 65'536;

[[noreturn]] void fail_to_read(const std::string &name, const char *complaint) {
  const int cause = errno;
  if (cause == ENOMEM) {
    throw std::bad_alloc();
  }
  throw Unreadable(name, cause, complaint);
}

}  // namespace

void check_file_size(std::uintmax_t size, const std::string &file) {
  if (size > kMaxFileBytes) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the file is over the limit of " + std::to_string(kMaxFileBytes / kMebibyte) +
                      " MiB for a grammar or a treebank",
                  {}, file);
  }
}

Unreadable::Unreadable(const std::string &name, int cause, const std::string &complaint)
    : Failure(INTARSIA_IO_ERROR, complaint + ": " + std::generic_category().message(cause), {},
              name),
      cause_(cause) {}

std::pmr::string read_rest(int descriptor, const std::string &name, const char *complaint,
                           Budget &budget) {
  constexpr int kPatienceMilliseconds = 10;
  struct stat status{};
  if (fstat(descriptor, &status) != 0) {
    fail_to_read(name, complaint);
  }
  check_file_size(status.st_size, name);
  std::pmr::string contents(&budget);
  contents.reserve(status.st_size);
  std::string block(kBlockBytes, '\0');
  for (ssize_t count = -1; count != 0;) {
    budget.check();
    pollfd wanted{.fd = descriptor, .events = POLLIN};
    const int ready = poll(&wanted, 1, kPatienceMilliseconds);
    if (ready == 0) {
      continue;
    }
    // A pipe that has had no writer yet would read as empty, so it is not read after a signal.
    count = ready < 0 ? -1 : read(descriptor, block.data(), block.size());
    if (count > 0) {
      check_file_size(contents.size() + count, name);
      contents.append(block.data(), count);
    } else if (count < 0 && errno != EINTR && errno != EAGAIN) {
      fail_to_read(name, complaint);
    }
  }
  return contents;
}

std::pmr::string read_file(const char *path, const std::string &name, const char *complaint,
                           Budget &budget) {
  // To open a named pipe in the usual way would wait for its writer.
  const Descriptor file{open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK)};
  if (!file) {
    fail_to_read(name, complaint);
  }
  return read_rest(file.get(), name, complaint, budget);
}

std::string_view in_utf8(std::string_view contents, std::pmr::string &transcoded, Budget &budget) {
  if (has_utf16_mark(contents)) {
    Utf16Decoder decoder(contents.front() == '\xFE');
    for (std::string block; !contents.empty(); block.clear()) {
      const std::string_view units = contents.substr(0, kBlockBytes);
      contents.remove_prefix(units.size());
      budget.spend(units.size());
      decoder.append(units, contents.empty(), block);
      transcoded += block;
    }
    contents = transcoded;
  }
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  return contents.substr(contents.starts_with(kMark) ? kMark.size() : 0);
}

}  // namespace intarsia
