#!/usr/bin/env bash
# The tasks for Rust: those in tasks_lib.sh, and
#
#   source-test  have Cargo compile the library from the last commit, by a git URL and vendored
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/../tasks_lib.sh"

HERE=$ROOT/bindings/rust
OUT=$BUILD/rust
export CARGO_TARGET_DIR=$OUT CARGO_BUILD_JOBS=$JOBS CARGO_INCREMENTAL=0
OLDEST_RUST=1.85
GENERATED=intarsia/src/messages/generated
RELEASED=$ROOT/tests/packaging/baseline/examples-1.2.0.tar.gz

# offers_recent_rust PACKAGE
offers_recent_rust() {
  local version
  version=$(LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p')
  [[ $version ]] && dpkg --compare-versions "$version" ge "$OLDEST_RUST"
}

# A distribution's own Rust is often too old. Debian keeps a recent one under the names with "web".
need_cargo() {
  PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  command -v cargo >/dev/null && return
  if offers_recent_rust cargo; then
    need_packages cargo rustfmt rust-clippy
  elif offers_recent_rust cargo-web; then
    need_packages cargo-web rustfmt-web rust-web-clippy
  fi
  command -v cargo >/dev/null || die "\`cargo\` is missing; install Rust $OLDEST_RUST or later with rustup"
}

# need_component SUBCOMMAND COMPONENT
need_component() {
  cargo "$1" --version &>/dev/null && return
  command -v rustup >/dev/null || die "\`cargo $1\` is missing; install Rust's $2"
  say "installing Rust's $2"
  quietly rustup component add "$2"
}

# in_workspace SUBCOMMAND [ARGUMENT...]
in_workspace() { cargo "$1" --locked --manifest-path "$HERE/Cargo.toml" "${@:2}"; }

# generate_into FOLDER [PROTO_FOLDER]
generate_into() {
  local protos=${2:-$ROOT/proto}
  need_command protoc protobuf-compiler
  empty_folder "$1"
  in_workspace run --quiet --package intarsia-codegen -- \
    "$1" "$protos" "${PROTOS[@]/#"$ROOT/proto"/$protos}"
}

# make_program FOLDER DEPENDENCY: a user's package, made of the examples and manual of release 1.2.
make_program() {
  empty_folder "$1/src/bin"
  tar -xzf "$RELEASED" -C "$1/src/bin" --strip-components 4 bindings/rust/intarsia/examples
  tar -xzf "$RELEASED" -C "$1" docs/rust.md
  echo '#![doc = include_str!("../docs/rust.md")]' >"$1/src/lib.rs"
  cp "$HERE/Cargo.lock" "$1"
  cat >"$1/Cargo.toml" <<EOF
[workspace]
[package]
name = "program"
edition = "2024"
[dependencies]
intarsia = { $2 }
[profile.dev]
debug = "line-tables-only"
EOF
}

# test_programs FOLDER [TIMER_TEST]
test_programs() {
  test_verdicts "$1/verdicts"
  test_timer "$1/timer" "${@:2}"
}

# refuse_library PATTERN FILE: requires that the file asks the loader for no such library.
refuse_library() {
  local headers
  headers=$(readelf --dynamic "$2")
  ! grep "NEEDED.*$1" <<<"$headers" >&2 || die "$2 is not linked statically"
}

# Generates a copy of the crate from messages that have grown, which must be all that it takes.
test_later_messages() {
  local copy=$OUT/later
  rm -rf "$copy"
  mkdir -p "$copy/proto"
  cp -r "$ROOT/proto/intarsia" "$copy/proto"
  sed -i -f "$HERE/intarsia/tests/later/additions.sed" "$copy"/proto/intarsia/v1/*.proto
  # Under its own folder's name, the copy would share its files in $OUT with the original.
  cp -r "$HERE/intarsia" "$copy/grown"
  cp "$HERE/Cargo.lock" "$copy"
  sed '/^default-members/d; s/^members.*/members = ["grown"]/' "$HERE/Cargo.toml" >"$copy/Cargo.toml"
  sed -i "s|\.\./intarsia-sys|$HERE/intarsia-sys|" "$copy/grown/Cargo.toml"
  mv "$copy/grown/tests/later/grown.rs" "$copy/grown/tests/later/main.rs"
  generate_into "$copy/grown/${GENERATED#*/}" "$copy/proto"
  cargo test --quiet --offline --manifest-path "$copy/Cargo.toml" --all-features --test later
}

# Builds the released examples as they are: shared, static, into a cdylib, and wholly static.
test_ways_to_link() {
  local build=(cargo build --offline --manifest-path "$OUT/program/Cargo.toml") host
  make_program "$OUT/program" "path = \"$HERE/intarsia\""
  quietly "${build[@]}" --bins
  test_programs "$OUT/debug" released_timer
  quietly cargo test --offline --manifest-path "$OUT/program/Cargo.toml" --doc

  install -D "$HERE/intarsia/tests/linking/cdylib.rs" "$OUT/program/examples/cdylib.rs"
  printf '[[example]]\nname = "cdylib"\ncrate-type = ["cdylib"]\n' >>"$OUT/program/Cargo.toml"
  INTARSIA_STATIC=1 quietly "${build[@]}" --bin timer --example cdylib
  refuse_library intarsia "$OUT/debug/timer"
  refuse_library intarsia "$OUT/debug/examples/libcdylib.so"
  test_timer "$OUT/debug/timer" released_timer
  need_command python3 python3
  python3 -c 'import ctypes, sys; sys.exit(ctypes.CDLL(sys.argv[1]).count_nodes() != 3)' \
    "$OUT/debug/examples/libcdylib.so" || die "the cdylib does not parse"

  host=$(rustc -vV | sed -n 's/^host: //p')
  RUSTFLAGS='-C target-feature=+crt-static' quietly "${build[@]}" --bin timer --target "$host"
  refuse_library '' "$OUT/$host/debug/timer"
  test_timer "$OUT/$host/debug/timer" released_timer
}

# CMake checks that each source is there as it configures, which spares a build.
test_package() {
  local folder=$OUT/unpacked
  empty_folder "$folder"
  quietly in_workspace package --no-verify --allow-dirty --package intarsia-sys --target-dir "$folder"
  tar -xzf "$folder"/package/*.crate -C "$folder" --strip-components 1
  quietly cmake -S "$folder/library" -B "$folder/build" -DBUILD_SHARED_LIBS=OFF \
    -DINTARSIA_BUILD_{CLI,TESTS,VALIDATOR}=OFF
}

build_example() {
  need_cargo
  stage
  quietly in_workspace build --release --all-features --example verdicts
  EXAMPLE=$OUT/release/examples/verdicts
}

task_generate() {
  need_cargo
  generate_into "$HERE/$GENERATED"
}

task_lint() {
  need_cargo
  need_component fmt rustfmt
  need_component clippy clippy
  stage
  cargo fmt --manifest-path "$HERE/Cargo.toml" --all --check
  in_workspace clippy --quiet --all-features --all-targets -- -D warnings
  RUSTDOCFLAGS='-D warnings' in_workspace doc --quiet --all-features --no-deps
  generate_into "$OUT/generated"
  require_current "$HERE/$GENERATED" "$OUT/generated"
}

task_test() {
  need_cargo
  stage
  in_workspace test --quiet --all-features
  test_programs "$OUT/debug/examples"
  quietly "$OUT/debug/examples/swap"
  in_workspace test --quiet --test api json # JSON needs no feature.
  test_later_messages
  test_ways_to_link
  test_package

  use_moved_install
  quietly in_workspace build --example verdicts
  ldd "$OUT/debug/examples/verdicts" | grep -F "$OUTSIDE" >/dev/null || die "the moved tree is not used"
  test_verdicts "$OUT/debug/examples/verdicts"
}

task_source_test() {
  need_cargo
  need_packages "${BUILD_PACKAGES[@]}"
  make_outside_folder
  git clone --quiet "$ROOT" "$OUTSIDE/intarsia"
  export INTARSIA_NO_PKG_CONFIG=1 CARGO_TARGET_DIR=$OUTSIDE/target

  say "installing the examples from a git URL"
  quietly cargo install --locked --git "file://$OUTSIDE/intarsia" intarsia --examples --root "$OUTSIDE"
  rm -rf "$CARGO_TARGET_DIR"
  test_programs "$OUTSIDE/bin"
  quietly "$OUTSIDE/bin/swap"

  say "building a program whose crates are vendored"
  make_program "$OUTSIDE/program" "git = \"file://$OUTSIDE/intarsia\""
  (
    cd "$OUTSIDE/program"
    mkdir .cargo
    cargo vendor >.cargo/config.toml 2>/dev/null || die "cargo vendor fails"
    rm -rf "$OUTSIDE/intarsia"
    quietly cargo build --offline
  )
  test_programs "$CARGO_TARGET_DIR/debug" released_timer
}

run_task "$@"
