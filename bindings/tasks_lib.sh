# shellcheck shell=bash
# What each language's tasks.sh shares. It defines a function task_NAME for each of its tasks, and
# build_example, which sets EXAMPLE to its `verdicts` program. All have these tasks:
#
#   test                    run the tests, the manual's code among them
#   lint                    run the linters, and check that the message code is current
#   generate                regenerate the message code
#   example GRAMMAR         print a verdict for each line of standard input
#   time GRAMMAR SENTENCES  print the example's best time of five, in seconds

# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../.ci/lib.sh"

# shellcheck disable=SC2034  # For the scripts that source this one.
PROTOS=("$ROOT"/proto/intarsia/v1/*.proto)

# run_task NAME [ARGUMENT...]
run_task() {
  local task=task_${1:-}
  declare -F "${task//-/_}" >/dev/null ||
    die "usage: $0 TASK; the tasks are $(compgen -A function task_ | cut -c 6- | tr _ - | xargs)"
  "${task//-/_}" "${@:2}"
}

task_example() {
  build_example
  exec "$EXAMPLE" "$@"
}

task_time() {
  build_example
  local TIMEFORMAT=%R _
  for _ in 1 2 3 4 5; do
    { time "$EXAMPLE" "$1" <"$2" >/dev/null 2>&3; } 3>&2 2>&1
  done | sort -n | sed -n 1p
}

# Installs the product under $BUILD/stage. The loader gets no hint, so that a program must
# find the library as a user's would.
stage() {
  local loader_path=${LD_LIBRARY_PATH:-}
  use_staged_install
  export LD_LIBRARY_PATH=$loader_path
}

# empty_folder FOLDER
empty_folder() {
  rm -rf "$1"
  mkdir -p "$1"
}

# Sets OUTSIDE to a new folder apart from the checkout, which lasts as long as the script.
make_outside_folder() {
  OUTSIDE=$(mktemp -d)
  trap 'rm -rf "$OUTSIDE"' EXIT
}

# Installs into OUTSIDE, moves the tree to a name with a space, and points pkg-config at it alone.
use_moved_install() {
  stage
  make_outside_folder
  quietly cmake --install "$BUILD" --prefix "$OUTSIDE/installed"
  mv "$OUTSIDE/installed" "$OUTSIDE/moved tree"
  PKG_CONFIG_PATH=$(find "$OUTSIDE/moved tree" -name pkgconfig)
}

# require_current CHECKED_IN FRESH [DIFF_OPTION...]
require_current() {
  diff -ru "${@:3}" "$1" "$2" >&2 || die "${1#"$ROOT"/} is out of date; run: $0 generate"
}

# blocks_of LANGUAGE PAGE: prints the page's fenced blocks in that language, end to end.
blocks_of() {
  sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$2"
}

# test_verdicts PROGRAM: tests a `verdicts` example as a user would run it.
test_verdicts() {
  local name
  for name in verdicts streaming bad_grammar bad_input; do
    "$ROOT/bindings/test_example.sh" "$name" "$1" || die "$1 fails the test $name"
  done
  say "${1#"$ROOT"/} passes"
}

# test_timer PROGRAM [TEST]: the same for a `timer` example. That of release 1.2 takes `released_timer`.
test_timer() {
  "$ROOT/bindings/test_example.sh" "${2:-timer}" "$1" || die "$1 fails the test ${2:-timer}"
}
