"""Puts the compiled core into the wheel. It is loaded through ctypes, so one wheel serves every Python."""

import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

NAME = {"win32": "vargc.dll", "darwin": "libvargc.dylib"}.get(sys.platform, "libvargc.so")


def compiled(root: Path) -> Path:
    """The library in VARGC_LIB_DIR, or else one that cargo builds."""
    if folder := os.environ.get("VARGC_LIB_DIR"):
        return Path(folder) / NAME
    cargo = shutil.which("cargo") or shutil.which("cargo", path=Path.home() / ".cargo" / "bin")
    if not cargo:
        raise SystemExit("vargc: cargo was not found; install Rust with rustup, or install a wheel")
    target = root / os.environ.get("CARGO_TARGET_DIR", "target")
    flags = ["--lib", "--crate-type", "cdylib", "--release", "--no-default-features", "--locked"]
    subprocess.run([cargo, "rustc", *flags, "--target-dir", target], cwd=root, check=True)
    return target / "release" / NAME


def platform_tag(library: Path) -> str:
    """The oldest system that the library runs on."""
    machine = platform.machine()
    if sys.platform == "darwin":
        return "macosx_11_0_arm64" if machine == "arm64" else "macosx_10_12_x86_64"
    needed = [int(minor) for minor in re.findall(rb"GLIBC_2\.(\d+)", library.read_bytes())]
    return f"manylinux_2_{max(needed)}_{machine}" if needed else re.sub("[-.]", "_", sysconfig.get_platform())


class BuildLibrary(BuildHookInterface):  # type: ignore[misc, type-arg, unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = compiled(Path(self.root))
        build_data["force_include"][str(library)] = f"vargc/{NAME}"
        # A compiled library holds the crates, so a release ships their licences with it.
        if licences := os.environ.get("VARGC_LICENCES"):
            build_data["force_include"][licences] = "vargc/licences"
        build_data.update(pure_python=False, tag=f"py3-none-{platform_tag(library)}")
