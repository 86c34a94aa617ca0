#!/usr/bin/env bash
# The tasks for C; see tasks_lib.sh.
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/../tasks_lib.sh"

HERE=$ROOT/bindings/c
OUT=$BUILD/c

# generate_into FOLDER
# protobuf-c's generator refuses proto3's `optional`. So it gets copies in which each such field is
# a oneof of one field, which is how protobuf itself defines it, and is the same on the wire.
generate_into() {
  need_command protoc protobuf-compiler
  need_command protoc-gen-c protobuf-c-compiler
  local copies=$OUT/proto proto
  empty_folder "$copies/intarsia/v1"
  for proto in "${PROTOS[@]}"; do
    sed -E 's/^( *)optional ([[:alnum:].]+ ([[:alnum:]_]+) = [0-9]+;)/\1oneof optional_\3 { \2 }/' \
      "$proto" >"$copies/intarsia/v1/${proto##*/}"
  done
  empty_folder "$1/intarsia"
  protoc -I "$copies" --c_out="$1" "$copies"/intarsia/v1/*.proto
}

# compile_verdicts PROGRAM: builds the example with the flags from pkg-config.
compile_verdicts() {
  local flags
  # shellcheck disable=SC2162  # pkg-config escapes a space with a backslash.
  read -a flags <<<"$(pkg-config --cflags --libs intarsia)"
  quietly cc -std=c99 -pedantic-errors -O2 "$HERE/verdicts.c" "${flags[@]}" -o "$1"
}

build_example() {
  stage
  mkdir -p "$OUT"
  EXAMPLE=$OUT/verdicts
  compile_verdicts "$EXAMPLE"
}

task_generate() { generate_into "$HERE/generated"; }

task_lint() {
  generate_into "$OUT/generated"
  # The headers name the generator's release.
  require_current "$HERE/generated/intarsia" "$OUT/generated/intarsia" \
    -I PROTOBUF_C_MIN_COMPILER_VERSION
}

# test_examples LANGUAGE: builds and tests them as a project of their own.
test_examples() {
  local folder=$OUT/examples-$1
  quietly cmake -S "$ROOT/bindings/$1" -B "$folder" -G Ninja -DCMAKE_PREFIX_PATH="$BUILD/stage" \
    -DCMAKE_COMPILE_WARNING_AS_ERROR=ON
  quietly ninja -C "$folder" -j "$JOBS"
  ctest --test-dir "$folder" --output-on-failure --no-tests=error
}

# Tests the examples of C and C++ against the installed package. Then builds one by hand, against a
# tree that has been moved.
task_test() {
  need_packages libprotobuf-c-dev
  stage
  pkg-config --exists libprotobuf-c || die "libprotobuf-c is missing; install protobuf-c"
  test_examples c
  test_examples cpp

  use_moved_install
  compile_verdicts "$OUTSIDE/verdicts"
  test_verdicts "$OUTSIDE/verdicts"
}

run_task "$@"
