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

# Builds a module that knows only a copy of this one, and a moved install tree.
test_outside() {
  use_moved_install
  key_cache
  cp -r "$HERE" "$OUTSIDE/intarsia"
  cp -r "$HERE/examples/verdicts" "$OUTSIDE/user"
  quietly go -C "$OUTSIDE/user" mod init verdicts
  quietly go -C "$OUTSIDE/user" mod edit -replace "$MODULE=../intarsia"
  quietly go -C "$OUTSIDE/user" mod tidy
  quietly go -C "$OUTSIDE/user" build
  test_verdicts "$OUTSIDE/user/verdicts"
  cp "$HERE/examples/timer/main.go" "$OUTSIDE/user"
  quietly go -C "$OUTSIDE/user" build -o timer
  test_timer "$OUTSIDE/user/timer"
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
  generate_into "$OUT/generated"
  # The files name the release of protoc.
  require_current "$HERE/intarsiapb" "$OUT/generated/intarsiapb" -I '^//.*protoc  *v[0-9]'
}

task_test() {
  set_up
  go -C "$HERE" test -race -vet=off -count=1 .
  test_manual
  test_outside
}

run_task "$@"
