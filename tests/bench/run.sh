#!/usr/bin/env bash
# ./dev bench: Intarsia beside its peers. compare.py lists the sections.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/lib.sh"

need_packages libmarpa-r2-perl flex bison time
[[ -n $(type -P time) ]] || die "GNU time is missing"
perl -MMarpa::R2 -e '' || die "the Perl module Marpa::R2 is missing"
need_venv bench 'nltk>=3.9' 'lark>=1.2' 'matplotlib>=3.7' 'tree-sitter>=0.23' \
  'tree-sitter-json>=0.23'

build_product
"$BUILD/venv/bench/bin/python" -B "$ROOT/tests/bench/compare.py" "$@"
