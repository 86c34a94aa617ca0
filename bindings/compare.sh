#!/usr/bin/env bash
# Times each language's example beside the C one: compare.sh GRAMMAR SENTENCES [COPIES]
# A time is the best of five runs of the whole process, on that many copies of the sentences.
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/tasks_lib.sh"

(($# == 2 || $# == 3)) || die "usage: $0 GRAMMAR SENTENCES [COPIES]"
make_outside_folder
input=$OUTSIDE/sentences
for _ in $(seq "${3:-200}"); do awk 1 "$2"; done >"$input"

echo "$(wc -l <"$input") lines"
for language in c rust go python; do
  tasks=$ROOT/bindings/$language/tasks.sh
  "$tasks" example "$1" <"$input" >"$OUTSIDE/$language"
  cmp "$OUTSIDE/c" "$OUTSIDE/$language" || die "the verdicts of $language differ from those of c"
  seconds=$("$tasks" time "$1" "$input")
  awk -v name="$language" -v own="$seconds" -v c="${c_seconds:=$seconds}" \
    'BEGIN { printf "%-7s %6.3f s  %4.2f x\n", name, own, own / c }'
done
