#!/bin/sh
# Builds a copy of the example plugin against an installed tree, as docs/plugins.md tells an author
# to, and validates it.
# Usage: build_outside.sh CMAKE BUILD_FOLDER EXAMPLE_FOLDER VALIDATION_TEST
set -eu
cmake=$1 build=$2 example=$3 validation_test=$4

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$cmake" --install "$build" --prefix "$scratch/prefix"
cp -R "$example" "$scratch/source"
"$cmake" -S "$scratch/source" -B "$scratch/build" -DCMAKE_PREFIX_PATH="$scratch/prefix" \
  -DCMAKE_C_FLAGS='-Wall -Wextra -pedantic-errors -Werror'
"$cmake" --build "$scratch/build"
"$validation_test" --plugin "$scratch/build/regular.so"
