#!/usr/bin/env bash
# The linters for C and C++, for shell, and for the Python scripts outside the binding.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
cd "$ROOT"

# Pinned, because each release formats and warns a little differently.
need_venv lint clang-format==22.1.8 clang-tidy==22.1.8 ruff==0.17.8
PATH=$BUILD/venv/lint/bin:$PATH

# The project's files that match, apart from generated code.
sources() { git ls-files --cached --others --exclude-standard -- "$@" ':!*.pb-c.*'; }

# What the build compiles: one unity file for each target, so each header is parsed once for it.
# Targets that compile the same sources, as the mock plugins do, are linted once.
translation_units() {
  python3 - "$BUILD/compile_commands.json" <<'PYTHON'
import json, pathlib, sys
files = sorted(entry["file"] for entry in json.load(open(sys.argv[1])))
units = {pathlib.Path(file).read_text(): file for file in files if ".pb" not in file}
print(*(file for text, file in units.items() if ".pb.cc" not in text), sep="\n")
PYTHON
}

# tidy [OPTION...]: lints the files that standard input lists.
tidy() {
  xargs -d '\n' -n 1 -P "$JOBS" clang-tidy -p "$BUILD" --config-file=.clang-tidy --quiet "$@"
}

# The fuzzers and the benchmarks are not in that build, so clang-tidy borrows other files' flags.
tidy_outside_the_build() {
  need_packages libbenchmark-dev libclang-rt-dev
  local provider
  provider=$(find /usr/lib -name FuzzedDataProvider.h -print -quit)
  [[ $provider ]] || die "libFuzzer's headers are missing; install Clang's run-time libraries"
  sources 'tests/fuzz/*.cpp' 'tests/bench/*.cpp' |
    tidy "--extra-arg=-idirafter${provider%/fuzzer/*}" \
      "--extra-arg=-idirafter$BUILD/proto/intarsia_messages"
}

# Only pip builds the Python extension.
tidy_the_python_extension() {
  local headers
  headers=$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')
  [[ -f $headers/Python.h ]] || need_packages python3-dev
  sources 'bindings/python/core/*.c' |
    xargs -I {} clang-tidy --config-file=.clang-tidy --quiet {} -- -std=c99 -Iinclude -isystem "$headers"
}

case $1 in
  cpp)
    sources '*.c' '*.cpp' '*.h' '*.hpp' | xargs clang-format --dry-run --Werror
    translation_units | tidy
    tidy_outside_the_build
    tidy_the_python_extension
    ;;
  shell)
    need_command shellcheck shellcheck
    sources dev .ci/run '*.sh' | xargs shellcheck --external-sources
    ;;
  scripts)
    sources '*.py' ':!bindings/python' | xargs ruff check --quiet
    sources '*.py' ':!bindings/python' | xargs ruff format --quiet --diff
    ;;
esac
