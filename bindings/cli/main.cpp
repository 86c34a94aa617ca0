// The `intarsia` program: a client of the installed interfaces and the messages, and of nothing
// else.
#include <csignal>
#include <exception>
#include <new>
#include <string>
#include <variant>

#include "bindings/cli/cancel.h"
#include "bindings/cli/commands.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

ExitStatus run(const PrintCommand &command) {
  write_output(command.text);
  return ExitStatus::kSuccess;
}

namespace {

void tell_failure(std::string_view prefix, const std::exception &failure) {
  tell(prefix);
  tell(failure.what());
  tell("\n");
}

ExitStatus run_command_line(int count, const char *const *arguments) {
  try {
    return std::visit([](const auto &command) { return run(command); },
                      read_arguments(count, arguments));
  } catch (const Complaint &complaint) {
    tell_failure("", complaint);
  } catch (const Error &error) {
    if (error.status() == INTARSIA_STOPPED) {
      // The library knows only what was left of the time.
      tell(error.reason() == Reason::kTimeLimit ? "intarsia: error: the time limit was reached"
                                                : "intarsia: " + std::string(error.what()));
      tell(" in the work on the grammar\n");
      return ExitStatus::kUndecided;
    }
    const Cause first = error.causes().empty() ? Cause{} : error.causes().front();
    tell_failure(first.file.empty() && first.line == 0 ? "intarsia: " : "", error);
  } catch (const std::bad_alloc &) {
    tell("intarsia: error: the system is out of memory\n");
  } catch (const std::exception &failure) {
    tell_failure("intarsia: error: ", failure);
  }
  return ExitStatus::kError;
}

}  // namespace
}  // namespace intarsia::cli

int main(int count, char **arguments) {
  // Whatever the parent chose, a closed pipe ends the program quietly, and a file that outgrows its
  // limit is an error like a full disk.
  std::signal(SIGPIPE, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);
  const auto status = intarsia::cli::run_command_line(count, arguments);
  intarsia::cli::Stop::exit_if_interrupted();
  return static_cast<int>(status);
}
