#!/usr/bin/env bash
# The Python package's tasks. Each sets up what it needs under build/.
#
#   test [PYTEST_ARGUMENT...]  test the package around the library in build/
#   lint                       run ruff and mypy, and check that the message code is current
#   generate                   regenerate the message code
#   example GRAMMAR            print a verdict for each line of standard input
#   wheel                      build into dist/ a wheel that needs no system package
#   wheel-test                 install that wheel, and the last commit, as a user would
set -euo pipefail
HERE=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=.ci/lib.sh
source "$HERE/../../.ci/lib.sh"

DEV_VENV=$BUILD/venv/python
OLDEST_PROTOBUF=$(sed -n 's/.*"protobuf>=\([0-9.]*\)".*/\1/p' "$ROOT/pyproject.toml")

need_dev_venv() { need_venv python -r "$HERE/requirements-dev.txt"; }

# install_into VENV: installs the package as its wheel would, but with the library in build/.
install_into() {
  local venv=$1 stamp=$1/.intarsia
  build_product
  if [[ ! -f $stamp || $(find "$HERE/src" "$ROOT/pyproject.toml" -newer "$stamp") ]]; then
    quietly "$venv/bin/pip" install --no-deps --no-build-isolation --force-reinstall \
      --config-settings=wheel.cmake=false "$ROOT"
    touch "$stamp"
  fi
  local packages=("$venv"/lib/python*/site-packages)
  quietly cmake --install "$BUILD" --prefix "${packages[0]}/intarsia/native"
}

task_test() {
  need_dev_venv
  install_into "$DEV_VENV"
  local oldest=$BUILD/python/protobuf-$OLDEST_PROTOBUF
  [[ -d $oldest ]] ||
    quietly "$DEV_VENV/bin/pip" install --target "$oldest" "protobuf==$OLDEST_PROTOBUF"
  cd "$HERE"
  OLDEST_PROTOBUF_PATH=$oldest "$DEV_VENV/bin/pytest" -q -p no:cacheprovider "$@"
}

# generate_into FOLDER: protoc 3.21 is the last whose code runs on protobuf 3.20 and on every later
# release alike; its successors' code refuses a runtime older than themselves.
generate_into() {
  need_dev_venv
  need_command protoc protobuf-compiler
  [[ $(protoc --version) == "libprotoc 3.21."* ]] ||
    die "the Python message code is generated with protoc 3.21, and this is $(protoc --version)"
  PATH=$DEV_VENV/bin:$PATH protoc -I "$ROOT/proto" --python_out="$1" --mypy_out="quiet:$1" \
    "$ROOT"/proto/intarsia/v1/*.proto
}

task_generate() {
  rm -f "$HERE"/src/intarsia/v1/*_pb2.py*
  generate_into "$HERE/src"
}

task_lint() {
  local fresh=$BUILD/python/generated
  rm -rf "$fresh" && mkdir -p "$fresh"
  generate_into "$fresh"
  diff -ru -x '__*' "$HERE/src/intarsia/v1" "$fresh/intarsia/v1" ||
    die "the Python message code is out of date; run bindings/python/tasks.sh generate"
  cd "$HERE"
  "$DEV_VENV/bin/ruff" check --no-cache
  "$DEV_VENV/bin/ruff" format --no-cache --check
  "$DEV_VENV/bin/mypy" --cache-dir "$BUILD/python/mypy"
}

task_example() {
  need_venv python-example protobuf scikit-build-core
  install_into "$BUILD/venv/python-example"
  exec "$BUILD/venv/python-example/bin/python" "$HERE/examples/verdicts.py" "$@"
}

# auditwheel copies the shared libraries that ours need into the wheel, under names of their own.
task_wheel() {
  local tools=$BUILD/venv/python-wheel/bin plain=$BUILD/python/plain-wheel
  need_packages "${BUILD_PACKAGES[@]}"
  need_venv python-wheel auditwheel patchelf
  rm -rf "$plain" "$ROOT"/dist/intarsia-*.whl
  say "building the wheel"
  quietly "$tools/pip" wheel --no-deps --wheel-dir "$plain" "$ROOT"
  PATH=$tools:$PATH quietly auditwheel repair --wheel-dir "$ROOT/dist" "$plain"/*.whl
  ls "$ROOT"/dist/intarsia-*.whl
}

# try_install REQUIREMENT: installs it in a new environment, $SCRATCH/venv, and parses there.
try_install() {
  local bin=$SCRATCH/venv/bin expected=$'accepted\nrejected'
  say "installing $1"
  quietly python3 -m venv --clear "$SCRATCH/venv"
  quietly "$bin/pip" install "$1"
  cp "$ROOT/docs/examples/dyck.ins" "$HERE/examples/verdicts.py" "$SCRATCH"
  printf 'a a b b\nb a\n' >"$SCRATCH/sentences"
  cd "$SCRATCH"
  [[ $("$bin/python" verdicts.py dyck.ins <sentences) == "$expected" ]] ||
    die "the package from $1 gives wrong verdicts"
  [[ $("$bin/intarsia" parse dyck.ins sentences --format verdict) == "$expected" ]] ||
    die "the command from $1 gives wrong verdicts"
}

task_wheel-test() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
  local wheel
  wheel=$(task_wheel)
  try_install "$wheel"
  ! ldd "$SCRATCH"/venv/lib/*/site-packages/intarsia/native/bin/intarsia |
    grep -E 'protobuf|utf8proc' | grep -vF "$SCRATCH" || die "the wheel needs the libraries above"
  try_install "git+file://$ROOT"
  echo "2 passed, 0 failed"
}

declare -F "task_${1:-}" >/dev/null ||
  die "usage: $0 test | lint | generate | example GRAMMAR | wheel | wheel-test"
"task_$1" "${@:2}"
