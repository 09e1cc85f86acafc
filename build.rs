//! Generates the C header.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    write_header();
}

/// cbindgen expands no macros, so the enumerations that tables declare are spelled out for it.
#[cfg(feature = "header")]
mod tables {
    macro_rules! options {
        (|$options:ident, $value:ident| $($(#[doc = $help:literal])+ $member:ident = $number:literal,
            $name:literal, $type:literal, $default:literal, $group:literal => $effect:expr;)+) => {
            pub(super) fn options() -> String {
                let members = [$(super::member(
                    &[$($help,)+ &super::facts($type, $default, $group)], stringify!($member), $number
                )),+];
                format!("/// A setting of `vargc_options`.\n#[repr(i32)] pub enum OptionKey {{{}}}", members.concat())
            }
        };
    }

    macro_rules! measures {
        ($($(#[doc = $help:literal])+ $member:ident = $number:literal, $name:literal, [$($property:ident),+];)+) => {
            pub(super) fn measures() -> String {
                let members = [$(super::member(&[$($help),+], stringify!($member), $number)),+];
                format!("/// What is measured.\n#[repr(i32)] pub enum Measure {{{}}}", members.concat())
            }
        };
    }

    include!("src/analyses/options/table.rs");
    include!("src/measures/table.rs");
}

#[cfg(feature = "header")]
fn member(help: &[&str], name: &str, number: i32) -> String {
    format!("\n///{}\n{name} = {number},", help.join("\n///"))
}

#[cfg(feature = "header")]
fn facts(kind: &str, default: &str, group: &str) -> String {
    let default = if default.is_empty() { String::new() } else { format!("; default: {default}") };
    format!(" Type: {kind}{default}; group: {group}.")
}

#[cfg(feature = "header")]
fn write_header() {
    use std::{env, fs, path::PathBuf};

    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=include/vargc.h");
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets the manifest folder"));
    // Cargo's own copies of the package, for a dependency or for `cargo package`, must not change.
    if root.join(".cargo-ok").exists() || root.join("Cargo.toml.orig").exists() {
        return;
    }
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).expect("cbindgen.toml is valid");
    let spelled =
        PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets the output folder")).join("tables.rs");
    fs::write(&spelled, tables::options() + &tables::measures()).expect("the output folder is writable");
    // Source that does not parse is left for the compiler, which explains it better.
    let Ok(bindings) = cbindgen::Builder::new()
        .with_config(config)
        .with_src(root.join("src/lib.rs"))
        .with_src(spelled)
        .generate()
    else {
        println!("cargo::warning=include/vargc.h could not be generated");
        return;
    };
    let (mut header, path) = (Vec::new(), root.join("include/vargc.h"));
    bindings.write(&mut header);
    if fs::read(&path).ok().as_ref() != Some(&header)
        && let Err(error) = fs::write(&path, header)
    {
        println!("cargo::warning=include/vargc.h is stale and could not be written: {error}");
    }
}
