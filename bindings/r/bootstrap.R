# Copies the Rust crate into the package, for R CMD build in a checkout or an archive that has no symbolic links.
# pkgbuild runs this before each build, in this folder, and so do pak, devtools and remotes through it.

# A zip archive keeps no permissions, and R CMD build passes over a cleanup that is not executable.
Sys.chmod(c("configure", "cleanup"), "755")

if (file.exists("../../include/vargc.h") && !file.exists("tools/core/include/vargc.h")) {
  unlink("tools/copy", recursive = TRUE)
  dir.create("tools/copy")
  entries <- file.path("../..", c("Cargo.lock", "build.rs", "include", "src"))
  stopifnot(
    file.copy(entries, "tools/copy", recursive = TRUE, copy.date = TRUE),
    file.copy("../../Cargo.toml", "tools/copy/manifest.toml")
  )
}
