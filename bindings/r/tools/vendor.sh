#!/bin/sh
# Copies the crates of the lock file in the current folder into FOLDER, and prints the authors and licence of each
# one that the library is built from. Usage: vendor.sh FOLDER
set -eu

cargo vendor --locked --versioned-dirs --offline --quiet "$1" >/dev/null 2>&1 ||
    cargo vendor --locked --versioned-dirs --quiet "$1" >/dev/null
tree=$(cargo tree --locked --offline --no-default-features --edges normal,build --target all --prefix none)
needed=$(echo "$tree" | awk '{ print $1 "-" substr($2, 2) }')

# field NAME CRATE: a string or a list of strings from the table [package], as cargo writes it for a registry.
field() {
    awk -v name="$1" '
        /^\[/ { package = ($0 ~ /^\[package\]/) }
        package && $1 == name && $2 == "=" { reading = 1 }
        reading {
            last = ($0 !~ /[[,]$/)
            sub(/^[a-z]+ = /, ""); gsub(/^[[ ]*"?|"?[],]*$/, ""); gsub(/", "/, ", "); gsub(/\\"/, "\"")
            if ($0 != "") text = text (text == "" ? "" : ", ") $0
            if (last) { print text; exit }
        }' "$2/Cargo.toml"
}

echo "The library is built from these Rust crates, and from Rust's standard library (The Rust Project Developers,"
echo "MIT OR Apache-2.0). The copyright in each belongs to its authors."
for crate in "$1"/*; do
    if echo "$needed" | grep -qxF "${crate##*/}"; then
        authors=$(field authors "$crate")
        name=$(field name "$crate")
        printf '\n%s %s\n  Authors: %s\n  Licence: %s\n' "$name" "$(field version "$crate")" \
            "${authors:-the $name contributors}" "$(field license "$crate")"
    else
        # Cargo wants the manifest of every crate in the lock file, but the code of only those that it builds.
        find "$crate/." ! -name . -prune ! -name Cargo.toml ! -name .cargo-checksum.json -exec rm -rf {} +
        checksums=$(sed 's/"files":{.*},"package"/"files":{},"package"/' "$crate/.cargo-checksum.json")
        echo "$checksums" >"$crate/.cargo-checksum.json"
        mkdir "$crate/src"
        touch "$crate/src/lib.rs"
    fi
done
