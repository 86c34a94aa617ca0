#include "bindings/cli/files.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>

#include "bindings/cli/terminal.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {
namespace {

Complaint system_complaint(std::string_view file, std::string_view action, int cause = errno) {
  return {file, "cannot " + std::string(action) + ": " + std::generic_category().message(cause)};
}

bool poll_one(int descriptor, short event, int milliseconds) {
  pollfd wanted{.fd = descriptor, .events = event};
  return poll(&wanted, 1, milliseconds) > 0;
}

// After a read or write has failed: whether to try again. Another program may have left a shared
// stream non-blocking.
bool may_retry(int descriptor, short event) {
  if (errno == EAGAIN) {
    poll_one(descriptor, event, -1);
    return true;
  }
  return errno == EINTR;
}

void write_all(int descriptor, std::string_view name, std::string_view bytes) {
  while (!bytes.empty()) {
    if (const ssize_t count = write(descriptor, bytes.data(), bytes.size()); count >= 0) {
      bytes.remove_prefix(count);
    } else if (!may_retry(descriptor, POLLOUT)) {
      throw system_complaint(name, "write");
    }
  }
}

mode_t new_file_mode() {
  const mode_t mask = umask(0);
  umask(mask);
  return DEFFILEMODE & ~mask;
}

// Writes a draft beside the file and renames it, which is atomic. A link keeps pointing to it.
void replace_file(const std::string &path, mode_t mode, std::string_view bytes) {
  std::error_code failure;
  const std::filesystem::path target = std::filesystem::weakly_canonical(path, failure);
  if (failure) {
    throw system_complaint(path, "write", failure.value());
  }
  std::string draft = target.parent_path() / ".intarsia-XXXXXX";
  Descriptor file(mkstemp(draft.data()));
  if (file.number() < 0) {
    throw system_complaint(path, "write");
  }
  try {
    fchmod(file.number(), mode);  // Some file systems have no modes, which is no reason to fail.
    write_all(file.number(), path, bytes);
    if (!file.close() || std::rename(draft.c_str(), target.c_str()) != 0) {
      throw system_complaint(path, "write");
    }
  } catch (...) {
    unlink(draft.c_str());
    throw;
  }
}

}  // namespace

bool Descriptor::close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

Input::Input(const std::string &path)
    : name_(path == kStandardStream ? "<stdin>" : path),
      // To open a named pipe in the usual way would wait for its writer, whatever the limits.
      file_(path == kStandardStream ? dup(STDIN_FILENO)
                                    : open(path.c_str(), O_RDONLY | O_NONBLOCK)) {
  struct stat status{};
  if (file_.number() < 0 || fstat(file_.number(), &status) != 0) {
    throw system_complaint(name_, "open");
  }
  if (S_ISREG(status.st_mode)) {
    size_ = status.st_size;
  }
  buffer_.resize(kReadBytes);
}

bool Input::is_terminal() const { return isatty(file_.number()) == 1; }

bool Input::is_ready(std::chrono::milliseconds patience) const {
  return size_.has_value() || poll_one(file_.number(), POLLIN, static_cast<int>(patience.count()));
}

std::string_view Input::read() {
  while (true) {
    if (const ssize_t count = ::read(file_.number(), buffer_.data(), buffer_.size()); count >= 0) {
      return {buffer_.data(), static_cast<std::size_t>(count)};
    }
    if (!may_retry(file_.number(), POLLIN)) {
      throw system_complaint(name_, "read");
    }
  }
}

std::string Input::read_whole(const GrammarLimits &limits) {
  const intarsia_limits left = detail::raw(limits.left());
  return detail::call_for_bytes(intarsia_file_read, name_.c_str(), file_.number(), &left);
}

void write_output(std::string_view bytes) { write_all(STDOUT_FILENO, "<stdout>", bytes); }

void write_file(const std::string &path, std::string_view bytes) {
  struct stat status{};
  if (stat(path.c_str(), &status) != 0) {
    replace_file(path, new_file_mode(), bytes);
    return;
  }
  // As /dev/stdout may be. To replace that file would drop what else is written to it.
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (struct stat other{}; fstat(stream, &other) == 0 && other.st_dev == status.st_dev &&
                             other.st_ino == status.st_ino) {
      write_all(stream, path, bytes);
      return;
    }
  }
  // Opening the file also shows that it may be written, which renaming would not ask.
  Descriptor file(open(path.c_str(), O_WRONLY));
  if (file.number() < 0) {
    throw system_complaint(path, "write");
  }
  if (S_ISREG(status.st_mode)) {
    replace_file(path, status.st_mode & ACCESSPERMS, bytes);
  } else {
    write_all(file.number(), path, bytes);
  }
}

}  // namespace intarsia::cli
