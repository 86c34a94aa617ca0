#!/usr/bin/env bash
# The tasks for Rust: those in tasks_lib.sh, and
#
#   source-test  depend on the last commit through a git URL, and have Cargo compile the library
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/../tasks_lib.sh"

HERE=$ROOT/bindings/rust
OUT=$BUILD/rust
export CARGO_TARGET_DIR=$OUT CARGO_BUILD_JOBS=$JOBS CARGO_INCREMENTAL=0
OLDEST_RUST=1.85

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

# generate_into FOLDER
generate_into() {
  need_command protoc protobuf-compiler
  empty_folder "$1"
  in_workspace run --quiet --package intarsia-codegen -- "$1" "$ROOT/proto" "${PROTOS[@]}"
}

build_example() {
  need_cargo
  stage
  quietly in_workspace build --release --all-features --example verdicts
  EXAMPLE=$OUT/release/examples/verdicts
}

task_generate() {
  need_cargo
  generate_into "$HERE/intarsia/src/pb"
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
  require_current "$HERE/intarsia/src/pb" "$OUT/generated"
}

task_test() {
  need_cargo
  stage
  in_workspace test --quiet --all-features
  test_verdicts "$OUT/debug/examples/verdicts"
  test_timer "$OUT/debug/examples/timer"
  in_workspace test --quiet --test api json # JSON needs no feature.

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
  quietly cargo new --vcs none "$OUTSIDE/verdicts"
  cd "$OUTSIDE/verdicts"
  cp "$HERE/intarsia/examples/verdicts.rs" src/main.rs
  install -D "$HERE/intarsia/examples/timer.rs" src/bin/timer.rs
  echo "intarsia = { git = \"file://$OUTSIDE/intarsia\" }" >>Cargo.toml
  say "building the library from its sources, through Cargo"
  INTARSIA_NO_PKG_CONFIG=1 CARGO_TARGET_DIR=target quietly cargo build
  cd "$OLDPWD"
  test_verdicts "$OUTSIDE/verdicts/target/debug/verdicts"
  test_timer "$OUTSIDE/verdicts/target/debug/timer"
}

run_task "$@"
