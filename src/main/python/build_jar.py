"""Builds the jar with Maven, and puts it into the wheel with its libraries' licences."""

import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LICENSES = "META-INF/licenses/"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]  # Its parameters differ between Hatchling's releases.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            build_jar(Path(self.root))
            return
        # A copy keeps stale classes out of the wheel, and leaves the checkout's own build alone.
        self.scratch = tempfile.TemporaryDirectory()
        copy = Path(self.scratch.name)
        shutil.copytree(Path(self.root, "src/main"), copy / "src/main")
        for name in ("pom.xml", "LICENSE"):
            shutil.copy(Path(self.root, name), copy)
        jar = build_jar(copy)
        with zipfile.ZipFile(jar) as archive:
            archive.extractall(copy, [name for name in archive.namelist() if name.startswith(LICENSES)])
        build_data["force_include"][str(jar)] = "tokenswap/tokenswap.jar"
        build_data["force_include"][str(copy / LICENSES)] = "tokenswap/licenses"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if version != "editable":
            self.scratch.cleanup()


def build_jar(root: Path) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError(
            "building tokenswap from source needs JDK 17 or later and Maven, and mvn is not on the PATH; "
            "install them, or install a wheel that was built elsewhere"
        )
    subprocess.run([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"], cwd=root, check=True)
    return root / "target/tokenswap.jar"
