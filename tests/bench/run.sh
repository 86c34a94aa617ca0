#!/usr/bin/env bash
# ./dev bench: Intarsia beside its peers, then the kernels under Google Benchmark.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/lib.sh"

need_packages libmarpa-r2-perl libbenchmark-dev time
[[ -n $(type -P time) ]] || die "GNU time is missing"
perl -MMarpa::R2 -e '' || die "the Perl module Marpa::R2 is missing"
need_venv bench 'nltk>=3.9' 'lark>=1.2' 'matplotlib>=3.7'

build_product
"$BUILD/venv/bench/bin/python" "$ROOT/tests/bench/compare.py" "$@"

configure release "$BUILD/bench" -DINTARSIA_BUILD_TESTS=OFF -DINTARSIA_BUILD_BENCHMARKS=ON
compile "$BUILD/bench" kernel_bench textbook_bench
"$BUILD/bench/tests/bin/kernel_bench"
"$BUILD/bench/tests/bin/textbook_bench" --benchmark_filter=textbook/1000/
