#!/usr/bin/env bash
# Stands in for MATLAB's mex, with real compilers. Usage: mex.sh EXTENSION ARGUMENT...
#
# It does what other projects' build logs show mex to do:
# - one C++ file makes it compile every file as C++ (cjlin1/libsvm, pull request 29);
# - on macOS a C++ link asks for the C++ MEX API's entry points, unless LINKEXPORTCPP is emptied (decyphir/breach 13);
# - with MinGW it looks for each -l itself, and not among the compiler's libraries (primme/primme 25).
# MinGW also stands in for MSVC, and Clang on Linux for Xcode. The header is Octave's mex.h, and MEX_API holds the
# functions that the host would export.
set -euo pipefail

refuse() {
    echo "mex: $1"
    exit 1
}

extension=$1
shift
compiler=$MEX_COMPILER_SHOWN
sources=() libraries=() system=() defines=(-DMATLAB_MEX_FILE) output='' exports_cpp=true
while [[ $# -gt 0 ]]; do
    case $1 in
    -silent | -R2017b) ;;
    -R2018a) defines+=(-DMX_HAS_INTERLEAVED_COMPLEX=1) ;;
    -D*) defines+=("$1") ;;
    -output) output=$2.$extension && shift ;;
    LINKEXPORTCPP=) exports_cpp=false ;;
    "LINKLIBS=\$LINKLIBS "*) read -ra system <<<"${1#* }" ;;
    -l*) [[ $compiler != mingw64 ]] || refuse "cannot find library '${1#-l}' specified with the -l option"; libraries+=("$1") ;;
    *.c | *.cpp) sources+=("$1") ;;
    *.lib) libraries+=("$1") ;;
    *.a) [[ $extension != mexw64 ]] || refuse "unknown file extension in $1"; libraries+=("$1") ;;
    *) refuse "unknown argument $1" ;;
    esac
    shift
done

case $compiler in
gcc) drivers=(gcc g++) ;;
Clang)
    drivers=(clang clang++)
    # Apple's libSystem holds these.
    system+=(-lpthread -ldl -lm)
    ;;
mingw64) drivers=(x86_64-w64-mingw32-{gcc,g++}-posix) ;;
MSVC*)
    drivers=(x86_64-w64-mingw32-{gcc,g++}-posix)
    [[ " ${system[*]}" != *" -l"* ]] || refuse "link.exe does not know -l"
    system=("${system[@]/%.lib/}")
    system=("${system[@]/#/-l}")
    ;;
esac

command=("${drivers[0]}" -x c)
if [[ ${sources[*]} == *.cpp* ]]; then
    command=("${drivers[1]}" -std=c++11 -x c++)
    if [[ $compiler == Clang ]] && $exports_cpp; then system+=("-Wl,--require-defined=mexCreateMexFunction"); fi
fi
if [[ $extension == mexw64 ]]; then
    host=("$MEX_API/libmex.a" -static)
else
    host=("$MEX_API/libmex.so" -fPIC)
fi
"${command[@]}" "${defines[@]}" -Werror=implicit-function-declaration -Werror=format -fexceptions \
    -isystem "$(mkoctfile -p OCTINCLUDEDIR)" "${sources[@]}" -x none -shared -Wl,--no-undefined \
    -Wl,--require-defined=mexFunction "${libraries[@]}" "${system[@]}" "${host[@]}" -o "$output"
