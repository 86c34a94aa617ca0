#!/usr/bin/env bash
# run.sh [ROW...]: builds the project and runs the core tests with other toolchains, each in
# build/matrix/ROW, and prints a line for each.
#
#   oldest    GCC 11 and protobuf 3.12, as in Ubuntu 22.04
#   newest    the newest GCC and protobuf of conda-forge
#   clang     the system's Clang, with the system's libraries
#   arm64     the system's GCC and libraries for arm64, under qemu-user
#   protobuf  only checks that the sources compile against the newest protobuf, which is quick
set -euo pipefail
HERE=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=.ci/lib.sh
source "$HERE/../../.ci/lib.sh"

MATRIX=$BUILD/matrix

# need_foreign_packages SYSROOT ARCHITECTURE PACKAGE...: unpacks them and what they depend on. Its
# apt keeps a state of its own, so the system gains no second architecture.
need_foreign_packages() {
  [[ -f $1/.holds && $(<"$1/.holds") == "${*:2}" ]] && return
  local state=$1.apt archive link
  say "unpacking ${*:3} for $2"
  rm -rf "$1" "$state"
  mkdir -p "$1" "$state"/{lists,archives}/partial
  touch "$state/status"
  local apt=(apt-get -o "APT::Architecture=$2" -o "APT::Architectures=$2" -o "Dir::State=$state"
    -o "Dir::State::status=$state/status" -o "Dir::Cache=$state" -o Debug::NoLocking=true)
  "${apt[@]}" update -qq >&2 </dev/null || say "could not refresh every package list"
  quietly "${apt[@]}" install --yes --download-only --no-install-recommends "${@:3}"
  for archive in "$state"/archives/*.deb; do
    dpkg-deb --extract "$archive" "$1"
  done
  while read -r link; do
    ln -sfn "$1$(readlink "$link")" "$link"
  done < <(find "$1" -lname '/*')
  rm -rf "$state"
  printf '%s' "${*:2}" >"$1/.holds"
}

# configure_row CMAKE_ARGUMENT...: -O1 gives the shortest sum of building and testing.
configure_row() {
  configure release "$FOLDER" -DINTARSIA_BUILD_TESTS=ON -DCMAKE_CXX_FLAGS_RELEASE=-O1 "$@"
}

# build_and_test [CTEST_ARGUMENT...]
build_and_test() {
  ninja -C "$FOLDER" -j "$JOBS" -k 0
  ctest --test-dir "$FOLDER" -j "$JOBS" --output-on-failure --no-tests=error "$@"
}

# conda_row PACKAGE...: takes the compiler and every library from conda-forge.
conda_row() {
  local prefix=$FOLDER.packages tools
  need_conda_packages "$prefix" "$@"
  tools=$prefix/bin/$(uname -m)-conda-linux-gnu
  export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
  configure_row "-DCMAKE_C_COMPILER=$tools-gcc" "-DCMAKE_CXX_COMPILER=$tools-g++" \
    "-DCMAKE_PREFIX_PATH=$prefix" "-DCMAKE_BUILD_RPATH=$prefix/lib" \
    "-DCMAKE_EXE_LINKER_FLAGS=-Wl,-rpath-link,$prefix/lib"
  build_and_test
}

row_oldest() {
  conda_row gxx_linux-64=11 libprotobuf=3.12 boost-cpp=1.74 gtest=1.11 gmock=1.11 cli11=2.3 \
    libutf8proc=2.7 pcre2=10.37
}

row_newest() {
  conda_row gxx_linux-64 libprotobuf libboost-devel gtest gmock cli11 libutf8proc pcre2
}

row_clang() {
  local suffix
  need_packages "${TEST_PACKAGES[@]}"
  suffix=$(need_clang)
  configure_row "-DCMAKE_C_COMPILER=clang$suffix" "-DCMAKE_CXX_COMPILER=clang++$suffix"
  build_and_test
}

row_arm64() {
  need_command aarch64-linux-gnu-g++ g++-aarch64-linux-gnu
  need_command qemu-aarch64 qemu-user
  export ARM64_SYSROOT=$FOLDER.packages
  need_foreign_packages "$ARM64_SYSROOT" arm64 libboost-dev libprotobuf-dev libutf8proc-dev \
    libpcre2-dev libcli11-dev libgtest-dev libgmock-dev
  configure_row --toolchain "$HERE/arm64.cmake"
  # Left out are the tests in which a script starts a program, which it would do without qemu.
  build_and_test --exclude-regex '^(c|cpp|cli)\.|outside'
}

row_protobuf() {
  local prefix=$FOLDER.packages
  need_conda_packages "$prefix" libprotobuf
  configure release "$FOLDER" -DINTARSIA_BUILD_TESTS=OFF -DCMAKE_CXX_FLAGS_RELEASE= \
    "-DCMAKE_PREFIX_PATH=$prefix"
  compile "$FOLDER" proto/intarsia_messages{,_lite}/intarsia/v1/grammar.pb.h
  # The engines know only the generated accessors, as do the parts that are left out here.
  ninja -C "$FOLDER" -t commands intarsia_cli intarsia_plugin |
    sed -nE 's/^(\S*ccache )?(.* -c \S*\.cxx)$/\2 -fsyntax-only/p' |
    grep -E '/intarsia_(model|notation|host|generate|api|plugin|cli)\.dir/' |
    (cd "$FOLDER" && xargs -d '\n' -n 1 -P "$JOBS" sh -c)
}

(($#)) || set -- oldest newest clang arm64
for row; do
  declare -F "row_$row" >/dev/null ||
    die "there is no row \`$row\`; there are: oldest newest clang arm64 protobuf"
done

mkdir -p "$MATRIX"
status=0
for row; do
  FOLDER=$MATRIX/$row
  say "running the row $row; its log is build/matrix/$row.log"
  # In the background, because `if` would switch off `set -e` inside the row.
  "row_$row" >"$FOLDER.log" 2>&1 &
  if wait $!; then
    verdict=ok
  else
    verdict=FAILED status=1
    tail -n 40 "$FOLDER.log" >&2
  fi
  printf '%-9s %-7s %s; %s\n' "$row" "$verdict" "$(cat "$FOLDER/toolchain.txt" 2>/dev/null)" \
    "$(grep 'tests passed' "$FOLDER.log" || echo 'no tests run')"
done
((status == 0))
