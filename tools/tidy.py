"""Runs clang-tidy on every translation unit of a build, except those that passed before with the same inputs."""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "slcr-tidy"


@dataclass(frozen=True)
class Unit:
    sources: list[Path]
    flags: list[str]
    inputs: list[Path]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def read_units(build: Path) -> list[Unit]:
    inputs: dict[str, list[Path]] = {}
    for block in output_of("ninja", "-C", str(build), "-t", "deps").strip().split("\n\n"):
        target, *files = block.splitlines()
        inputs[target.split(": #deps")[0]] = [build / file.strip() for file in files]
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        if not source.name.startswith(("mocs_compilation", "qrc_")):
            options, rest = entry["command"].split(" -o ")
            # Warnings are the compiler's job: g++ and clang disagree on what -Wconversion covers.
            flags = [flag for flag in shlex.split(options.replace("-isystem ", "-isystem"))[1:] if flag[:2] != "-W"]
            units.append(Unit([source], flags, inputs[rest.split()[0]]))
    return units


def joined_by_part(units: list[Unit], build: Path) -> list[Unit]:
    """Most of a unit's time goes on Qt's headers, so the folders of one part of the product are read as one."""
    parts: dict[tuple[str, ...], list[Unit]] = {}
    for unit in units:
        path = str(unit.sources[0]).removeprefix(f"{build}/")
        part = re.match(r"common/|(engine|console)/[^/]+/", path)
        undefined = [flag for flag in unit.flags if flag.startswith("-U")]
        parts.setdefault((part[0] if part else path, *undefined), []).append(unit)
    return [
        Unit(
            [source for unit in members for source in unit.sources],
            list(dict.fromkeys(flag for unit in members for flag in unit.flags)),
            list(dict.fromkeys(file for unit in members for file in unit.inputs)),
        )
        for members in parts.values()
    ]


def without_root(text: bytes) -> bytes:
    """Lets checkouts in different places share the cache."""
    return text.replace(bytes(ROOT), b"")


@functools.cache
def digest_of(file: Path) -> bytes:
    return hashlib.sha256(without_root(file.read_bytes())).digest()


def passes(unit: Unit, tool: bytes) -> bool:
    flags = without_root(" ".join(unit.flags).encode())
    stamp = CACHE / hashlib.sha256(tool + flags + b"".join(map(digest_of, unit.inputs))).hexdigest()
    if stamp.exists():
        return True
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{source}"\n' for source in unit.sources)
        joined.flush()
        command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", joined.name, "--", "-w", *unit.flags]
        result = subprocess.run(command, check=False, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    CACHE.mkdir(parents=True, exist_ok=True)
    tool = output_of(TIDY, "--version").encode() + digest_of(ROOT / ".clang-tidy")
    units = sorted(joined_by_part(read_units(build), build), key=lambda unit: -len(unit.inputs))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(pool.map(lambda unit: passes(unit, tool), units)).count(False)
    print(f"clang-tidy: {len(units) - failures} of {len(units)} translation units are clean")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
