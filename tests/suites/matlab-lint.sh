#!/usr/bin/env bash
# packages: clang clang-tidy octave-dev g++
# pip: miss_hit
# Lints every MATLAB file, as MATLAB and not as Octave, and the MEX gateway.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

tracked() { git ls-files -z --cached --others --exclude-standard "$@"; }

# It checks a copy, so that the toolbox's rules also cover the files outside it.
miss_hit() {
    mkdir "$scratch/$1"
    tracked '*.m' '*miss_hit.cfg' | xargs -0 cp --parents --target-directory "$scratch/$1"
    cp bindings/matlab/miss_hit.cfg "$scratch/$1"
    cd "$scratch/$1"
    "$1" --brief --single --input-encoding utf-8
}

tidy() {
    tracked 'bindings/matlab/src/*.c' | xargs -0 -P 2 -I{} clang-tidy --quiet {} -- \
        -Wall -Wextra -Wconversion -isystem include -isystem "$(mkoctfile -p OCTINCLUDEDIR)" -std=c11 -DHAVE_OCTAVE
}

# compiles COMPILER FLAG...: the branches that MATLAB takes, which no test here runs. With -Wpedantic, C++11
# refuses the compound literals and designated initialisers that MSVC does, and -Wvla covers MSVC's C.
compiles() {
    tracked 'bindings/matlab/src/*.c' | xargs -0 "$@" -fsyntax-only -Wall -Wextra -Wpedantic -Wvla -Werror \
        -DMX_HAS_INTERLEAVED_COMPLEX=1 -Iinclude -isystem "$(mkoctfile -p OCTINCLUDEDIR)"
}

portable_formats() { fails grep -nE '%[0-9.]*(z|ll|j|t)[dux]' bindings/matlab/src/*; }

# tsort fails on a circle among the pairs "file, file that defines a function that it uses".
no_circles() {
    local root=$PWD
    mkdir "$scratch/objects"
    cd "$scratch/objects"
    gcc -c -I"$root/include" -isystem "$(mkoctfile -p OCTINCLUDEDIR)" "$root"/bindings/matlab/src/*.c
    nm --print-file-name --extern-only --portability ./*.o >symbols
    awk 'NR == FNR { if ($3 != "U") home[$2] = $1; next } $3 == "U" && $2 in home { print $1, home[$2] }' \
        symbols symbols | tsort | grep gateway.o
}

step "mh_style" miss_hit mh_style
step "mh_lint" miss_hit mh_lint
step "clang-tidy on the gateway" tidy
step "the gateway as C" compiles gcc -std=c11
step "the gateway as C++, by g++" compiles g++ -x c++ -std=c++11
step "the gateway as C++, by clang++" compiles clang++ -x c++ -std=c++11
step "no format that an older MinGW lacks" portable_formats
step "no files of the gateway call each other both ways" no_circles
finish
