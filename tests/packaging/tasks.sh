#!/usr/bin/env bash
# Tests what is delivered from the build in build/.
#
#   test      the installed tree, the packages, and compatibility with the baselines
#   baseline  add today's additions to the baselines of the ABI and the messages
set -euo pipefail
HERE=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=.ci/lib.sh
source "$HERE/../../.ci/lib.sh"

LIBRARY=$BUILD/lib/libintarsia.so
EXAMPLES=$ROOT/docs/examples
RELEASES=(1.0.0 1.2.0)
export PYTHONDONTWRITEBYTECODE=1

# expect TEXT COMMAND...: the command succeeds, and prints the text.
expect() {
  "${@:2}" >printed
  diff <(echo "$1") printed
}

# The tree under PREFIX parses with every backend, and loads nothing from the build folder.
runs_the_main_job() {
  local program=$1/bin/intarsia backend grammar
  while read -r backend grammar; do
    expect accepted "$program" parse "$EXAMPLES/$grammar" --backend "$backend" --format verdict \
      -s "$(head -n 1 "$EXAMPLES/${grammar%.*}.txt")"
  done <<'TABLE'
simple boy-eats-cake.ins
l11 dyck.ins
acsg articles.csg
general articles.csg
acsg-basic doubling.csg
TABLE
  LD_DEBUG=libs "$program" backends 2>&1 | grep 'calling init' >loaded
  grep -F "$1/" loaded | grep -q l11.so
  if grep -F "$BUILD/" loaded; then return 1; fi
}

test_the_moved_tree_runs() {
  runs_the_main_job "$TREE"
}

test_the_archive_runs() {
  cpack --config "$BUILD/CPackConfig.cmake" -G TGZ -B .
  mkdir unpacked
  tar -xf intarsia-*.tar.gz -C unpacked --strip-components 1
  runs_the_main_job "$PWD/unpacked"
}

test_the_deb_names_its_dependencies_and_serves_cpp() {
  cpack --config "$BUILD/CPackConfig.cmake" -G DEB -B .
  dpkg-deb --field intarsia_*.deb Depends | grep protobuf-lite | grep utf8proc | grep pcre2
  expect 'activate-noawait ldconfig' dpkg-deb --info intarsia_*.deb triggers
  dpkg-deb --extract intarsia_*.deb unpacked
  runs_the_main_job "$PWD/unpacked/usr"
  compile_with "$PWD"/unpacked/usr/lib*/pkgconfig/intarsia.pc \
    c++ -std=c++20 "$ROOT/bindings/cpp/timer.cpp" -o timer
  if readelf -d timer | grep -F "$PWD/_CPack"; then return 1; fi
  "$ROOT/bindings/test_example.sh" timer ./timer
}

test_pkg_config_serves_strict_c99() {
  local header flags
  read -ra flags < <(pkg-config --cflags --libs intarsia)
  for header in intarsia.h backend.h; do
    echo "#include <intarsia/$header>" >alone.c
    cc -std=c99 -pedantic-errors -Wall -Wextra -Werror -c alone.c "${flags[@]}"
  done
  cc -std=c99 -pedantic-errors "$HERE/consumer/consumer.c" -o consumer "${flags[@]}"
  expect $'accepted\nrejected' ./consumer "$EXAMPLES/dyck.ins" "a b" "b a"
  readelf -d consumer | grep -F '[libintarsia.so.1]'
  test -f "$(pkg-config --variable plugindir intarsia)/l11.so"
  protoc --experimental_allow_proto3_optional -I "$(pkg-config --variable protodir intarsia)" \
    -o /dev/null intarsia/v1/induce.proto
}

# compile_with PACKAGE COMPILER ARGUMENT...
compile_with() {
  local flags
  # shellcheck disable=SC2162  # pkg-config escapes a space with a backslash.
  read -a flags < <(pkg-config --cflags --libs "$1")
  "${@:2}" "${flags[@]}"
}

test_a_deployment_needs_no_pkgconfig_folder() {
  cmake --install "$BUILD" --prefix 'a prefix'
  PKG_CONFIG_PATH=$(echo "$PWD"/a\ prefix/lib*/pkgconfig)
  compile_with intarsia cc "$HERE/consumer/consumer.c" -o consumer
  rm -r "$PKG_CONFIG_PATH"
  expect accepted ./consumer "$EXAMPLES/dyck.ins" "a b"
}

# in_root PROGRAM ARGUMENT...: runs a program of the folder `root`, which is all that it can see.
in_root() {
  local enter=(chroot)
  ((EUID == 0)) || enter=(unshare --map-root-user chroot)
  if "${enter[@]}" / true; then
    "${enter[@]}" root "/$1" "${@:2}"
  else
    say "no process may change its root folder here, so the static program runs beside the rest" 2>&3
    (cd root && "./$1" "${@:2}")
  fi
}

test_a_static_program_runs_in_an_empty_root_folder() {
  mkdir root
  cp "$EXAMPLES/timer.cfg" root
  compile_with intarsia-static cc -static "$ROOT/bindings/c/timer.c" -o root/timer
  expect '{"intent":"timer","seconds":18000}' in_root timer timer.cfg 'set timer for 5 hours'
}

test_the_static_command_finds_quantities_with_no_other_file() {
  mkdir root
  compile "$BUILD" intarsia_cli_static
  cp "$BUILD/bin/intarsia-static" root
  echo 'It rose four percent.' >root/notes.txt
  expect '{"amount":4,"unit":"percent"}' \
    in_root intarsia-static find en/quantities notes.txt --format value
}

# The C++ interface has classes of the same names as the library's own.
test_a_built_in_backend_can_be_replaced_unless_the_program_has_no_loader() {
  c++ -std=c++20 -c "$ROOT/bindings/cpp/swap.cpp" "-I$TREE/include"
  compile_with intarsia-static c++ swap.o -o swap
  if readelf -d swap | grep libintarsia; then return 1; fi
  "$ROOT/bindings/test_example.sh" swap ./swap "$TREE"/lib*/intarsia/acsg.so
  compile_with intarsia-static c++ -static swap.o -o swap
  if ./swap "$TREE"/lib*/intarsia/acsg.so 2>errors; then return 1; fi
  grep 'acsg.so: error: .*linked with -static' errors
}

test_find_package_serves_a_consumer() {
  cmake -S "$HERE/consumer" -B . -G Ninja -DCMAKE_PREFIX_PATH="$TREE"
  cmake --build .
  expect $'accepted\nrejected' ./consumer "$EXAMPLES/dyck.ins" "a b" "b a"
  expect $'accepted\nrejected' ./static_consumer "$EXAMPLES/dyck.ins" "a b" "b a"
}

# To build the library twice more would take minutes, so this reads what would be built.
test_a_subproject_gives_the_same_targets_and_honours_build_shared_libs() {
  local way
  for way in add_subdirectory FetchContent; do
    cmake -S "$HERE/consumer" -B $way -G Ninja -DWAY=$way -DSOURCES="$ROOT"
    ninja -C $way -t commands consumer >planned
    grep -e '-o consumer .*/libintarsia\.so' planned
    expect 5 grep -c -e '-o [^ ]*/lib/intarsia/[^ ]*\.so' planned

    cmake $way -DBUILD_SHARED_LIBS=OFF
    ninja -C $way -t commands consumer >planned
    grep -e '-o consumer .*/libintarsia\.a' planned
    if grep -e ' -shared ' planned; then return 1; fi
  done
}

test_plugins_are_built_and_validated_without_a_checkout() {
  local plugin
  for plugin in plugin cpp-plugin; do
    cp -R "$EXAMPLES/$plugin" .
    cmake -S $plugin -B $plugin/build -G Ninja -DCMAKE_PREFIX_PATH="$TREE" \
      -DCMAKE_{C,CXX}_FLAGS='-O1 -Wall -Wextra -pedantic-errors -Werror'
    cmake --build $plugin/build
    "$TREE/bin/intarsia-validate" $plugin/build/*.so
    expect intarsia_backend_init exports_of $plugin/build/*.so
  done
  compile_with intarsia-sdk c++ -std=c++20 -shared -fPIC cpp-plugin/cky.cpp -o cky.so
  expect accepted "$TREE/bin/intarsia" parse "$EXAMPLES/arithmetic.cfg" --plugin cky.so \
    --backend cky --format verdict -s '1 + 2 * 3'
}

test_the_release_number_follows_the_abi() {
  local abi
  abi=$(sed -n 's/^#define INTARSIA_ABI_M..OR //p' "$TREE/include/intarsia/intarsia.h" | paste -sd .)
  expect "$abi.0" pkg-config --modversion intarsia
  "$TREE/bin/intarsia" --version | grep -F "$abi.0"
}

test_find_package_serves_cpp() {
  cmake -S "$ROOT/bindings/cpp" -B . -G Ninja -DCMAKE_PREFIX_PATH="$TREE"
  cmake --build . --target cpp_timer
  ctest --tests-regex timer --output-on-failure --no-tests=error
}

test_a_program_may_link_the_full_protobuf_and_our_messages() {
  cmake -S "$HERE/beside_protobuf" -B . -G Ninja -DCMAKE_PREFIX_PATH="$TREE"
  cmake --build . -j "$JOBS"
  expect $'verdict: VERDICT_ACCEPTED\nbackend: "l11"\ntokens: "owl"' ./beside_protobuf
}

exports_of() {
  nm -D --defined-only --format=just-symbols "$1" | sort
}

test_the_libraries_export_the_headers_functions_and_nothing_else() {
  local plugin declared
  declared=$(sed -n 's/^INTARSIA_API .*\(intarsia_[a-z_]*\)(.*/\1/p' \
    "$TREE/include/intarsia/intarsia.h" | sort)
  expect "$declared" exports_of "$TREE"/lib*/libintarsia.so
  nm --defined-only --extern-only --format=just-symbols "$TREE"/lib*/libintarsia.a | sort >archived
  expect "$declared" grep -vx -e intarsia_built_in_backends -e '' -e '.*:' archived
  for plugin in "$TREE"/lib*/intarsia/*.so; do
    expect intarsia_backend_init exports_of "$plugin"
  done
}

test_a_source_build_names_a_missing_package() {
  if cmake -S "$ROOT" -B . -G Ninja -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON \
    -DCMAKE_PROJECT_Intarsia_INCLUDE=bindings/packaging/prerequisites.cmake 2>errors; then
    return 1
  fi
  grep -x ' *apt-get install libcli11-dev' errors
}

test_an_old_protobuf_is_refused_by_name() {
  mkdir old
  echo 'set(Protobuf_VERSION 3.6.1)' >old/protobuf-config.cmake
  if cmake -S "$ROOT" -B . -G Ninja "-DProtobuf_DIR=$PWD/old" 2>errors; then return 1; fi
  xargs -d '\n' <errors | grep 'needs protobuf 3.12 or later.* 3.6.1'
}

# build_as_released RELEASE FOLDER: builds a folder of that release with its own headers, against
# today's library, in RELEASE/out.
build_as_released() {
  mkdir -p "$1"
  tar -xf "$HERE/baseline/examples-$1.tar.gz" -C "$1"
  # A release's own tests spell out a message for people, which now has a pattern's name.
  find "$1" \( -name test_example.sh -o -name cpp.md \) -exec sed -i \
    -e 's|expected /\\\[0-9]+/|expected Amount|' -e 's|expected /(second.*|expected Unit|' {} +
  local includes="-I$PWD/$1/include -I$PWD/$1/bindings/cpp/include"
  rm -rf "$1/out"
  cmake -S "$1/$2" -B "$1/out" -G Ninja -DCMAKE_PREFIX_PATH="$TREE" -DCMAKE_{C,CXX}_FLAGS="$includes"
  cmake --build "$1/out" -j "$JOBS"
  ninja -C "$1/out" -t deps | grep /intarsia/intarsia.h$ | sort -u >headers
  expect "$PWD/$1/include/intarsia/intarsia.h" xargs <headers
}

test_the_released_c_examples_work() {
  local release
  for release in "${RELEASES[@]}"; do
    build_as_released "$release" bindings/c
    ctest --test-dir "$release/out" --output-on-failure --no-tests=error
  done
}

# The C++ interface is all in its headers, so programs must work with the old ones and the new.
test_the_released_cpp_examples_work() {
  build_as_released 1.2.0 bindings/cpp
  ctest --test-dir 1.2.0/out --output-on-failure --no-tests=error
  cmake -S 1.2.0/bindings/cpp -B today -G Ninja -DCMAKE_PREFIX_PATH="$TREE"
  cmake --build today -j "$JOBS"
  ctest --test-dir today --output-on-failure --no-tests=error
}

test_the_released_plugins_work() {
  local release parse
  echo "S -> 'a' S | 'b'" >regular.cfg
  for release in "${RELEASES[@]}"; do
    build_as_released "$release" docs/examples/plugin
    parse=("$TREE/bin/intarsia" parse regular.cfg --plugin "$release/out/regular.so" --backend regular)
    expect '(S a (S b))' "${parse[@]}" --format tree -s 'a b'
    expect accepted "${parse[@]}" --format verdict --input tagged <<<'x/a y/b'
    # Both `a b` and `b b` are paths here, and it must not answer for one of them.
    "${parse[@]}" --format verdict --input tagged <<<'a/b b/b' >answer || true
    expect undecided cat answer
  done
}

test_the_abi_and_the_messages_have_only_grown() {
  python3 "$HERE/compatibility.py" check "$LIBRARY"
}

test_the_compatibility_check_can_fail() {
  python3 "$HERE/compatibility_test.py"
}

# Runs each test_ function in a folder of its own, beside an installed tree that has been moved.
run_tests() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
  TREE=$SCRATCH/moved
  quietly cmake --install "$BUILD" --prefix "$SCRATCH/installed"
  mv "$SCRATCH/installed" "$TREE"
  unset LD_LIBRARY_PATH INTARSIA_BACKEND_PATH
  PKG_CONFIG_PATH=$(echo "$TREE"/lib*/pkgconfig)
  export PKG_CONFIG_PATH

  local name passed=0 failed=0
  for name in $(compgen -A function test_); do
    mkdir "$SCRATCH/$name"
    # In the background, because `if` would switch off `set -e` inside the test.
    (cd "$SCRATCH/$name" && set -x && "$name") 3>&2 >"$SCRATCH/log" 2>&1 &
    if wait $!; then
      echo "ok      $name"
      passed=$((passed + 1))
    else
      echo "FAILED  $name"
      cat "$SCRATCH/log"
      failed=$((failed + 1))
    fi
  done
  echo "$passed passed, $failed failed"
  ((failed == 0))
}

[[ ${1:-} == test || ${1:-} == baseline ]] || die "usage: $0 test | baseline"
need_command abidw abigail-tools
need_command python3 python3
build_product
if [[ $1 == test ]]; then
  need_command dpkg-shlibdeps dpkg-dev
  need_command file file
  need_packages libprotobuf-c-dev
  run_tests
else
  python3 "$HERE/compatibility.py" record "$LIBRARY"
fi
