#!/usr/bin/env bash
# The tasks for Go; see tasks_lib.sh.
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/../tasks_lib.sh"

HERE=$ROOT/bindings/go
OUT=$BUILD/go
MODULE=intarsia.example/intarsia
TOOLCHAIN=go1.24.9
export CGO_ENABLED=1 GOFLAGS="${GOFLAGS:-} -p=$JOBS -buildvcs=false"

# Go publishes its toolchains as modules, so an old Go can fetch and verify a new one.
fetch_toolchain() {
  local module
  module=golang.org/toolchain@v0.0.1-$TOOLCHAIN.linux-$(go env GOHOSTARCH)
  say "installing $TOOLCHAIN into build/$TOOLCHAIN"
  (cd / && quietly go mod download "$module")
  empty_folder "$BUILD/$TOOLCHAIN.part"
  cp -R "$(go env GOMODCACHE)/$module/." "$BUILD/$TOOLCHAIN.part"
  chmod -R u+w "$BUILD/$TOOLCHAIN.part"
  chmod -R +x "$BUILD/$TOOLCHAIN.part"/{bin,pkg/tool}
  mv "$BUILD/$TOOLCHAIN.part" "$BUILD/$TOOLCHAIN"
}

# A distribution's own Go is often too old.
need_go() {
  PATH=$PATH:/usr/local/go/bin
  need_command go golang-go ca-certificates
  go -C "$HERE" list -m &>/dev/null && return
  [[ -d $BUILD/$TOOLCHAIN ]] || fetch_toolchain
  PATH=$BUILD/$TOOLCHAIN/bin:$PATH
}

# Go's build cache ignores what pkg-config prints, but not these flags. They keep a build against one
# copy of the library from being reused for another.
key_cache() {
  CGO_LDFLAGS=$(printf "'-L%s'" "$(pkg-config --variable=libdir intarsia)")
  export CGO_LDFLAGS
}

set_up() {
  need_go
  stage
  key_cache
}

# generate_into FOLDER: writes FOLDER/intarsiapb.
generate_into() {
  need_command protoc protobuf-compiler
  go -C "$HERE" build -o "$OUT/protoc-gen-go" google.golang.org/protobuf/cmd/protoc-gen-go
  local options=("--go_opt=module=$MODULE") proto
  for proto in "${PROTOS[@]}"; do
    options+=("--go_opt=M${proto#"$ROOT"/proto/}=$MODULE/intarsiapb")
  done
  empty_folder "$1/intarsiapb"
  protoc -I "$ROOT/proto" --plugin="$OUT/protoc-gen-go" --go_out="$1" "${options[@]}" "${PROTOS[@]}"
}

# Runs the code of the manual. Its first block is a program; the others go on, in that program's
# `run`, from where it ends.
test_manual() {
  local page=$ROOT/docs/go.md
  mkdir -p "$OUT"
  blocks_of go "$page" | awk -v module="$MODULE" '
    /^import \($/ { print; print "\"errors\"; \"strings\"; \"time\""; next }
    /^func run/ { in_run = 1 }
    in_run && !open && /^\treturn nil$/ { getline; open = 1; next }
    $0 == "\t\"" module "\"" { print "pb \"" module "/intarsiapb\"" }
    { print }
    END { print "return nil }" }' >"$OUT/manual.go"
  go -C "$HERE" build -o "$OUT/manual" "$OUT/manual.go"
  "$ROOT/bindings/test_example.sh" manual "$OUT/manual" "$page"
}

test_without_cgo() {
  local errors
  errors=$(CGO_ENABLED=0 go -C "$HERE" build -o /dev/null ./examples/timer 2>&1 | grep -v '^#') || true
  [[ $errors == *CGO_ENABLED=1* && $errors != *$'\n'* ]] ||
    die "a build without cgo must give one error, which names the cause; it gave: $errors"
}

# test_examples FOLDER [TIMER_TEST]: makes the folder, in OUTSIDE, a user's module, and tests its examples.
test_examples() {
  quietly go -C "$1" mod init examples
  quietly go -C "$1" mod edit -replace "$MODULE=$OUTSIDE/intarsia"
  quietly go -C "$1" mod tidy
  quietly go -C "$1" build -o bin/ ./verdicts ./timer
  test_verdicts "$1/bin/verdicts"
  test_timer "$1/bin/timer" "${@:2}"
}

# Builds today's examples, and those of release 1.2 as they were, in modules that know only a copy of
# this one and a moved install tree.
test_outside() {
  use_moved_install
  key_cache
  cp -r "$HERE" "$OUTSIDE/intarsia"
  cp -r "$HERE/examples" "$OUTSIDE/examples"
  test_examples "$OUTSIDE/examples"
  mkdir "$OUTSIDE/released"
  tar -xf "$ROOT/tests/packaging/baseline/examples-1.2.0.tar.gz" -C "$OUTSIDE/released"
  test_examples "$OUTSIDE/released/bindings/go/examples" released_timer
}

# Links the timer example with -static, and runs it in a root folder that holds only it and its grammar.
# It goes on from test_outside, whose build against the shared library Go must not reuse.
test_empty_root() {
  local root=$OUTSIDE/root enter=(chroot)
  mkdir "$root"
  cp "$ROOT/docs/examples/timer.cfg" "$root"
  quietly go -C "$OUTSIDE/examples" build -tags intarsia_static -ldflags=-extldflags=-static -o "$root" ./timer
  test_timer "$root/timer"
  PATH=$PATH:/usr/sbin
  chroot / true 2>/dev/null || enter=(unshare -r chroot)
  if ! "${enter[@]}" / true 2>/dev/null; then
    say "SKIPPED the run in an empty root folder: neither chroot nor \`unshare -r\` is allowed here"
    return
  fi
  "${enter[@]}" "$root" /timer /timer.cfg 'Set a timer for 15 minutes' |
    diff <(echo '{"intent":"timer","seconds":900}') - >&2 ||
    die "the static timer fails in an empty root folder"
  say "the static timer runs in an empty root folder"
}

build_example() {
  set_up
  EXAMPLE=$OUT/verdicts
  quietly go -C "$HERE" build -o "$EXAMPLE" ./examples/verdicts
}

task_generate() {
  need_go
  generate_into "$HERE"
}

task_lint() {
  set_up
  "$(go env GOROOT)/bin/gofmt" -d "$HERE" | diff /dev/null - >&2 || die "run: gofmt -w bindings/go"
  go -C "$HERE" vet ./...
  go -C "$HERE" vet -tags intarsia_static .
  generate_into "$OUT/generated"
  # The files name the release of protoc.
  require_current "$HERE/intarsiapb" "$OUT/generated/intarsiapb" -I '^//.*protoc  *v[0-9]'
}

task_test() {
  set_up
  go -C "$HERE" test -race -vet=off -count=1 . ./examples/swap
  go -C "$HERE" test -tags intarsia_static -vet=off -count=1 . ./examples/swap
  test_manual
  test_without_cgo
  test_outside
  test_empty_root
}

run_task "$@"
