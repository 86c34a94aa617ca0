#!/usr/bin/env bash
# run.sh SECONDS [TARGET...]: builds the fuzzers in build/fuzz, and runs each for that long.
# What they learn stays in build/fuzz/corpus. An input that fails goes to build/fuzz/findings, and
# `build/fuzz/tests/bin/TARGET_fuzzer FILE` repeats it.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/lib.sh"

ALL_TARGETS=(grammar json sentences text values messages backends)
HERE=$ROOT/tests/fuzz
FOLDER=$BUILD/fuzz

[[ ${1-} =~ ^[1-9][0-9]*$ ]] || die "say for how long: fuzz SECONDS [TARGET...]"
seconds=$1
shift
targets=("$@")
((${#targets[@]})) || targets=("${ALL_TARGETS[@]}")
for target in "${targets[@]}"; do
  [[ " ${ALL_TARGETS[*]} " == *" $target "* ]] ||
    die "there is no fuzzer \`$target\`; there are: ${ALL_TARGETS[*]}"
done

need_packages libgtest-dev libgmock-dev
suffix=$(need_clang)
compgen -G "$("clang++$suffix" -print-runtime-dir)/libclang_rt.fuzzer*" >/dev/null ||
  need_packages "libclang-rt$suffix-dev"
configure release "$FOLDER" "-DCMAKE_C_COMPILER=clang$suffix" "-DCMAKE_CXX_COMPILER=clang++$suffix" \
  "-DCMAKE_CXX_FLAGS_RELEASE=-O1 -gline-tables-only" -DINTARSIA_BUILD_TESTS=ON -DINTARSIA_FUZZ=ON \
  -DINTARSIA_SANITIZE=fuzzer-no-link,address,undefined
compile "$FOLDER" "${targets[@]/%/_fuzzer}"

dictionary=-dict=$HERE/text.dict
failed=()
for target in "${targets[@]}"; do
  corpus=$FOLDER/corpus/$target
  log=$FOLDER/$target.log
  mkdir -p "$corpus" "$FOLDER/findings"
  case $target in
    grammar | sentences) options=(-max_len=2048 "$dictionary" "$HERE/seeds" "$ROOT/docs/examples") ;;
    json) options=(-max_len=1024 "$HERE/seeds/json") ;;
    values) options=(-max_len=512 "$dictionary" "$HERE/seeds/values") ;;
    text) options=(-max_len=256 "$dictionary") ;;
    # These have no seed files, and a short input spells only a trivial case.
    *) options=(-max_len=128 -len_control=0) ;;
  esac
  say "fuzzing $target for $seconds s"
  # With so many features to a run, the default schedule's bookkeeping takes four fifths of the time.
  if "$FOLDER/tests/bin/${target}_fuzzer" "-max_total_time=$seconds" -timeout=30 -entropic=0 \
    "-artifact_prefix=$FOLDER/findings/$target-" "$corpus" "${options[@]}" >"$log" 2>&1; then
    say "$(tail -n 1 "$log")"
  else
    grep -v '^#[0-9]' "$log" | tail -n 60 >&2
    failed+=("$target")
  fi
done
((${#failed[@]} == 0)) || die "findings in: ${failed[*]}; the logs are in ${FOLDER#"$ROOT"/}"
