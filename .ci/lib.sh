# shellcheck shell=bash
# What `dev` and the tasks.sh scripts share. All of its chatter goes to standard error.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$ROOT/build
JOBS=${JOBS:-$(getconf _NPROCESSORS_ONLN)}

# Debian's names for what the libraries and the programs are built from.
BUILD_PACKAGES=(g++ cmake ninja-build pkg-config libboost-dev libprotobuf-dev protobuf-compiler
  libutf8proc-dev libpcre2-dev libcli11-dev libgtest-dev)
# shellcheck disable=SC2034  # for the scripts that source this one
TEST_PACKAGES=(libgmock-dev libprotobuf-c-dev protobuf-c-compiler graphviz python3)

say() { printf 'dev: %s\n' "$*" >&2; }

die() {
  say "$*"
  exit 2
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    printf '%s\n' "$output" >&2
    die "failed: $*"
  }
}

# need_packages PACKAGE...: installs those that are missing. Where there is no apt it leaves the
# naming of what is missing to the tool that needs it.
need_packages() {
  command -v apt-get >/dev/null || return 0
  local package missing=() as_root=()
  for package; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      type -P "$package" >/dev/null || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  say "installing ${missing[*]}"
  mkdir -p "$BUILD"
  local apt=(flock "$BUILD/.apt.lock" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get)
  "${apt[@]}" update -qq >&2 </dev/null || say "could not refresh the package lists"
  quietly "${apt[@]}" install -y -o DPkg::Lock::Timeout=300 --no-install-recommends "${missing[@]}"
}

# need_command COMMAND PACKAGE...: installs the packages if the command is missing, or names it.
need_command() {
  command -v "$1" >/dev/null && return
  need_packages "${@:2}"
  command -v "$1" >/dev/null || die "\`$1\` is missing; install it (on Debian: ${*:2})"
}

# need_venv NAME REQUIREMENT...: makes the virtual environment $BUILD/venv/NAME hold the
# requirements, given as pip's arguments.
need_venv() {
  local venv=$BUILD/venv/$1 wanted
  wanted=$(printf '%s\n' "${@:2}"; for file in "${@:2}"; do [[ ! -f $file ]] || cat "$file"; done)
  [[ -f $venv/.holds && $(<"$venv/.holds") == "$wanted" ]] && return
  need_command python3 python3
  python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
  say "installing Python packages into build/venv/$1"
  quietly python3 -m venv "$venv"
  quietly "$venv/bin/pip" install --no-compile --disable-pip-version-check "${@:2}"
  printf '%s' "$wanted" >"$venv/.holds"
}

conda_program() { type -P micromamba || type -P mamba || type -P conda; }

# need_conda_packages PREFIX PACKAGE...
need_conda_packages() {
  [[ -f $1/.holds && $(<"$1/.holds") == "${*:2}" ]] && return
  local conda
  conda=$(conda_program) || die "this takes packages from conda-forge; install micromamba"
  say "installing ${*:2}"
  rm -rf "$1"
  quietly "$conda" create --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}"
  printf '%s' "${*:2}" >"$1/.holds"
}

# Installs a Clang that can build the project, and prints what follows `clang` in its name.
need_clang() {
  local version suffix=
  version=$(clang++ -dumpversion 2>/dev/null) || version=0
  ((${version%%.*} >= 16)) || suffix=-16
  need_command "clang++$suffix" "clang$suffix"
  printf '%s' "$suffix"
}

# configure PRESET FOLDER [CMAKE_ARGUMENT...]: configures the folder unless it already is, that way.
configure() {
  local preset=$1 folder=$2
  shift 2
  [[ -f $folder/build.ninja && -f $folder/.configured && $(<"$folder/.configured") == "$*" ]] && return
  need_packages "${BUILD_PACKAGES[@]}"
  need_command cmake cmake
  need_command ninja ninja-build
  say "configuring ${folder#"$ROOT"/}"
  local launcher=
  command -v ccache >/dev/null && launcher=ccache
  (cd "$ROOT" && cmake --preset "$preset" -B "$folder" -DCMAKE_CXX_COMPILER_LAUNCHER="$launcher" \
    "$@" >/dev/null </dev/null) ||
    die "CMake names what is missing above. On Debian the packages are: ${BUILD_PACKAGES[*]}"
  printf '%s' "$*" >"$folder/.configured"
}

# compile FOLDER [TARGET...]: brings the targets up to date, in silence if they already are.
compile() {
  local folder=$1
  shift
  [[ $(ninja -C "$folder" -n "$@" 2>&1 </dev/null) == *"no work to do"* ]] && return
  say "building in ${folder#"$ROOT"/}"
  ninja -C "$folder" -j "$JOBS" "$@" >&2 </dev/null || die "the build failed"
}

# build_product [TARGET...]: builds into $BUILD all that is installed, or only the targets.
build_product() {
  [[ -f $BUILD/build.ninja ]] || configure release "$BUILD" -DINTARSIA_BUILD_TESTS=OFF
  (($#)) || set -- intarsia intarsia_static intarsia_sdk intarsia_cli intarsia_validator
  compile "$BUILD" "$@"
}

# Installs the product under $BUILD/stage, and points pkg-config and the loader there.
use_staged_install() {
  build_product
  quietly cmake --install "$BUILD" --prefix "$BUILD/stage"
  local pc
  pc=$(find "$BUILD/stage" -name intarsia.pc -print -quit)
  export PKG_CONFIG_PATH=${pc%/*}${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
  export LD_LIBRARY_PATH=${pc%/*/*}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
}
