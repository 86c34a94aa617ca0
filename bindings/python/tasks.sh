#!/usr/bin/env bash
# The tasks for Python: those in tasks_lib.sh, and
#
#   versions-test                build under the oldest and the newest Python, and run under both
#   wheel                        build into dist/ a wheel that needs no system package
#   source-test                  install that wheel, and the last commit, as a user would
#   race                         time the timer example beside Lark's LALR parser
#   values                       time values and lists
#   find [DATA]                  time search beside re, RE2 and spaCy's Matcher
#   nltk-test GRAMMAR SENTENCES  compare the adapter's trees with those of NLTK's ChartParser
set -euo pipefail
# shellcheck source=bindings/tasks_lib.sh
source "$(dirname "$0")/../tasks_lib.sh"

HERE=$ROOT/bindings/python
OUT=$BUILD/python
DEV_VENV=$BUILD/venv/python
OLDEST_PROTOBUF=$(sed -n 's/.*"protobuf>=\([0-9.]*\)".*/\1/p' "$ROOT/pyproject.toml")
OLDEST_PYTHON=$(sed -n 's/^requires-python = ">=\(.*\)"/\1/p' "$ROOT/pyproject.toml")
EXAMPLE=$HERE/examples/verdicts.py

need_dev_venv() { need_venv python -r "$HERE/requirements-dev.txt"; }

# Sets PYTHONS to the oldest and the newest that the package serves, each with pytest and protobuf.
# It fails if there is no conda-forge to take them from.
need_other_pythons() {
  conda_program >/dev/null || {
    say "micromamba is absent, so the package is not tested under other versions of Python"
    return 1
  }
  need_conda_packages "$OUT/oldest" "python=$OLDEST_PYTHON" pip
  need_conda_packages "$OUT/newest" python pip
  PYTHONS=("$OUT"/{oldest,newest}/bin/python)
  local python
  for python in "${PYTHONS[@]}"; do
    quietly "$python" -m pip install --no-compile pytest protobuf
  done
}

# build_extension PYTHON PACKAGE: does what CMakeLists.txt has pip's build do.
build_extension() {
  local module=$2/_core.abi3.so headers libraries=("$2"/native/lib*)
  [[ -f $module && ! $(find "$HERE/core" "$ROOT/include" -newer "$module") ]] && return
  headers=$("$1" -c 'import sysconfig; print(sysconfig.get_path("include"))')
  [[ -f $headers/Python.h ]] || need_packages python3-dev
  quietly cc -std=c99 -O2 -DNDEBUG -shared -fPIC -fvisibility=hidden -Wall -Wextra -Wconversion -Werror \
    -Wno-missing-field-initializers -isystem "$headers" -I "$ROOT/include" "$HERE"/core/*.c \
    -L "${libraries[0]}" -lintarsia "-Wl,-rpath,\$ORIGIN/native/${libraries[0]##*/}" -o "$module"
}

# enter VENV: installs the package as its wheel would, but with the library in build/, and puts the
# environment first on the PATH.
enter() {
  local venv=$1 stamp=$1/.intarsia
  build_product
  if [[ ! -f $stamp || $(find "$HERE/src" "$ROOT/pyproject.toml" -newer "$stamp") ]]; then
    quietly "$venv/bin/pip" install --no-deps --no-build-isolation --force-reinstall \
      --config-settings=wheel.cmake=false --config-settings=wheel.platlib=true "$ROOT"
    touch "$stamp"
  fi
  local packages=("$venv"/lib/python*/site-packages)
  local package=${packages[0]}/intarsia
  quietly cmake --install "$BUILD" --prefix "$package/native"
  build_extension "$venv/bin/python" "$package"
  PATH=$venv/bin:$PATH
}

build_example() {
  need_venv python-example protobuf scikit-build-core
  enter "$BUILD/venv/python-example"
}

# Its arguments go to pytest.
task_test() {
  need_dev_venv
  enter "$DEV_VENV"
  local oldest=$OUT/protobuf-$OLDEST_PROTOBUF
  [[ -d $oldest ]] || quietly pip install --target "$oldest" "protobuf==$OLDEST_PROTOBUF"
  PYTHONUNBUFFERED=1 test_verdicts "$EXAMPLE"
  cd "$HERE"
  OLDEST_PROTOBUF_PATH=$oldest pytest -q -p no:cacheprovider "$@"
  (($#)) || task_versions_test
}

# test_extension PYTHON: runs the tests that reach all of the extension module and need no extras.
test_extension() {
  (cd "$HERE" && "$1" -m pytest -q -p no:cacheprovider tests/test_{lifetimes,lists,readings,trees,values}.py) ||
    die "the package fails under $("$1" --version)"
}

# Only the extension module depends on the Python that builds a wheel, so the rest is built once.
task_versions_test() {
  need_other_pythons || return 0
  stage
  local builder runner site listings=()
  for builder in "${PYTHONS[@]}"; do
    site=${builder%/bin/python}.wheel
    empty_folder "$site"
    quietly "$builder" -m pip install --no-deps --no-compile --target "$site" "$ROOT" \
      --config-settings=cmake.source-dir=bindings/python/tests/prebuilt \
      --config-settings=cmake.define.PREBUILT="$BUILD/stage"
    [[ -f $site/intarsia/_core.abi3.so ]] || die "not every Python finds" "$site"/intarsia/_core.*so
    (cd "$site/intarsia" && objdump -d _core.abi3.so && objdump -s -j .rodata _core.abi3.so) \
      >"$site/code"
    listings+=("$site/code")
    for runner in "${PYTHONS[@]}"; do
      [[ $runner != "$builder" ]] || continue
      say "built under $("$builder" --version), run under $("$runner" --version)"
      PYTHONPATH=$site test_extension "$runner"
    done
  done
  cmp -s "${listings[@]}" ||
    die "the extension's code depends on the version of Python's headers; see: diff ${listings[*]}"
}

task_race() {
  need_dev_venv
  enter "$DEV_VENV"
  python "$ROOT/tests/bench/lark_race.py" "$@"
}

task_values() {
  need_dev_venv
  enter "$DEV_VENV"
  python -B "$ROOT/tests/bench/values_and_lists.py"
}

task_find() {
  need_dev_venv
  enter "$DEV_VENV"
  [[ -d $OUT/re2 ]] || quietly pip install --target "$OUT/re2" google-re2
  PYTHONPATH=$OUT/re2 python -B "$ROOT/tests/bench/search.py" "$@"
}

task_nltk_test() {
  need_dev_venv
  enter "$DEV_VENV"
  python "$HERE/tests/compare_with_nltk.py" "$@"
}

# generate_into FOLDER: protoc 3.21 is the last whose code runs on protobuf 3.20 and on every later
# release alike; its successors' code refuses a runtime older than themselves.
generate_into() {
  need_dev_venv
  need_command protoc protobuf-compiler
  [[ $(protoc --version) == "libprotoc 3.21."* ]] ||
    die "the Python message code is generated with protoc 3.21, and this is $(protoc --version)"
  PATH=$DEV_VENV/bin:$PATH protoc -I "$ROOT/proto" --python_out="$1" --mypy_out="quiet:$1" \
    "${PROTOS[@]}"
}

task_generate() {
  rm -f "$HERE"/src/intarsia/v1/*_pb2.py*
  generate_into "$HERE/src"
}

task_lint() {
  empty_folder "$OUT/generated"
  generate_into "$OUT/generated"
  require_current "$HERE/src/intarsia/v1" "$OUT/generated/intarsia/v1" -x '__*'
  cd "$HERE"
  "$DEV_VENV/bin/ruff" check --no-cache
  "$DEV_VENV/bin/ruff" format --no-cache --check
  "$DEV_VENV/bin/mypy" --cache-dir "$OUT/mypy"
}

# auditwheel copies the shared libraries that ours need into the wheel, under names of their own.
task_wheel() {
  local tools=$BUILD/venv/python-wheel/bin plain=$OUT/plain-wheel
  need_packages "${BUILD_PACKAGES[@]}"
  need_venv python-wheel auditwheel patchelf wheel
  rm -rf "$plain" "$ROOT"/dist/intarsia-*.whl
  say "building the wheel"
  quietly "$tools/pip" wheel --no-deps --wheel-dir "$plain" "$ROOT"
  PATH=$tools:$PATH quietly auditwheel repair --wheel-dir "$ROOT/dist" "$plain"/*.whl
  quietly "$tools/python" "$HERE/add_notices.py" "$ROOT"/dist/intarsia-*.whl
  ls "$ROOT"/dist/intarsia-*.whl
}

# test_install PYTHON REQUIREMENT: installs it in a new environment outside the checkout, and parses.
test_install() {
  local bin=$OUTSIDE/venv/bin
  say "installing $2 under $("$1" --version)"
  quietly "$1" -m venv --clear "$OUTSIDE/venv"
  quietly "$bin/pip" install "$2" pytest
  PATH=$bin:$PATH PYTHONUNBUFFERED=1 test_verdicts "$EXAMPLE"
  [[ $("$bin/python" "$HERE/examples/timer.py") == *"call in the cat"* ]] ||
    die "the timer example fails with $2"
  [[ $("$bin/intarsia" parse "$ROOT/docs/examples/dyck.ins" -s 'a b' --format verdict) == accepted ]] ||
    die "the command from $2 fails"
  [[ $("$bin/intarsia" find en/quantities -s 'Add twenty-one.' --format value) == 21 ]] ||
    die "the command from $2 finds no quantity"
  test_extension "$bin/python"
}

task_source_test() {
  make_outside_folder
  task_wheel
  local python PYTHONS=()
  need_other_pythons || true
  for python in "${PYTHONS[@]}" python3; do
    test_install "$python" "$ROOT"/dist/intarsia-*.whl
  done
  if ldd "$OUTSIDE"/venv/lib/*/site-packages/intarsia/native/{bin/*,lib*/intarsia/*} |
    grep -E 'protobuf|utf8proc|pcre2' | grep -vF "$OUTSIDE"; then
    die "the wheel needs the libraries above"
  fi
  local library
  for library in protobuf utf8proc pcre2 cli11; do
    compgen -G "$OUTSIDE/venv/lib/*/site-packages/intarsia-*/licenses/third-party/*$library*" \
      >/dev/null || die "the wheel lacks the licence notice of $library"
  done
  git clone --quiet "$ROOT" "$OUTSIDE/intarsia"
  test_install python3 "git+file://$OUTSIDE/intarsia"
}

run_task "$@"
