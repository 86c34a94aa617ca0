#!/usr/bin/env bash
# Runs the kernels under Google Benchmark, then finds how long a sentence each textbook grammar
# decides in a second.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/lib.sh"

need_packages libbenchmark-dev
configure release "$BUILD" -DINTARSIA_BUILD_BENCHMARKS=ON
compile "$BUILD" kernel_bench textbook_bench
"$BUILD/tests/bin/kernel_bench" --benchmark_min_time=0.1
"$BUILD/tests/bin/textbook_bench" --benchmark_filter=textbook/1000/
