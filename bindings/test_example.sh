#!/usr/bin/env bash
# Runs one test on an example program: test_example.sh TEST PROGRAM [ARGUMENT...]
set -euo pipefail

program=$2
dyck=$(dirname "$0")/../docs/examples/dyck.ins

# expect STATUS PATTERN COMMAND...: the pattern must match all of the output, errors included.
expect() {
  local status=0 output
  output=$("${@:3}" 2>&1) || status=$?
  # shellcheck disable=SC2053  # The right side is a pattern.
  [[ $status == "$1" && $output == $2 ]] && return
  printf 'Expected status %s and:\n%s\nGot status %s and:\n%s\n' "$1" "$2" "$status" "$output" >&2
  return 1
}

# The `verdicts` example of any language.

test_verdicts() {
  printf 'a a b b\r\n\nε\nb a\na unknown\na b' |
    expect 0 $'accepted\naccepted\nrejected\nrejected\naccepted' "$program" "$dyck"
  expect 0 '' "$program" "$dyck" </dev/null
}

test_streaming() {
  local answer
  coproc "$program" "$dyck"
  echo 'a b' >&"${COPROC[1]}"
  read -r -t 30 answer <&"${COPROC[0]}"
  [[ $answer == accepted ]]
}

test_bad_grammar() {
  expect 2 '/dev/fd/*:2:6: error: *' "$program" <(printf "S -> N\nN -> 'cat\n") </dev/null
  expect 2 '*absent.cfg*' "$program" absent.cfg </dev/null
  expect 2 'usage: *' "$program" </dev/null
}

test_bad_input() {
  printf '\xEF\xBB\xBFa b\na \xFF\n' |
    expect 2 $'accepted\n<stdin>:2:*error: *' "$program" "$dyck"
}

# The `timer` example of any language.

test_timer() {
  local grammar=${dyck%/*}/timer.cfg
  expect 0 '{"intent":"timer","seconds":900}
{"intent":"call","name":"Zoë  at home","at":"5:30"}' \
    "$program" "$grammar" 'Set a timer for 15 minutes, please.' 'CALL Zoë  at home at 5:30'
  expect 2 'rejected: Set a timer for ten minutes*^^^*expected Amount*' \
    "$program" "$grammar" 'Set a timer for ten minutes'
  expect 2 'usage: *' "$program"
}

# That of release 1.2, which prints slots.
test_released_timer() {
  expect 0 $'Amount: 15\nUnit: minutes\nName: Zoë  at home\nHour: 5:30' \
    "$program" "${dyck%/*}/timer.cfg" 'Set a timer for 15 minutes, please.' 'CALL Zoë  at home at 5:30'
}

# The other C examples.

test_messages() {
  expect 0 "backends: simple l11 acsg general acsg-basic
n + n + n: VERDICT_ACCEPTED
  derivations: 2
  verified: 0@0 *
  verified: 0@0 *
n n: VERDICT_REJECTED
*  at token 1, expected: + (the end)" "$program" '' 'n + n + n' 'n n'
  expect 2 '*error: *' "$program" simple n
}

test_treebank() {
  printf '1\tOwls\t_\tNOUN\t_\t_\t2\t_\t_\t_\n2\thunt\t_\tVERB\t_\t_\t0\t_\t_\t_\n' |
    expect 0 $'trees: 1 used, 0 skipped\nclass: *insertion system*\n(* NOUN VERB *)' "$program"
  printf '1\tcut short\n' | expect 2 '<stdin>:1:*error: *' "$program"
}

test_swap_backend() {
  local line='l11: accepted; l11: accepted'
  expect 0 "$line"$'\n'"$line"$'\n'"$line" "$program" "$dyck" 'a a b b' l11 "$1"
  expect 2 '*absent.so*' "$program" "$dyck" 'a b' l11 absent.so
}

# The `swap` example of C++.

test_swap() {
  expect 0 '200 swaps, 0 requests lost' "$program" "$1"
  expect 2 '*absent.so*' "$program" absent.so
}

# A program made of a page's code, which must print the page's text blocks.

test_manual() {
  # shellcheck disable=SC2016  # The backticks are Markdown's.
  "$program" | diff -u <(sed -n '/^```text$/,/^```$/{/^```/!p}' "$1") -
}

"test_$1" "${@:3}"
