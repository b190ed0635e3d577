"""Runs clang-tidy on every translation unit of a build, except those that passed before with the same inputs."""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "slcr-tidy"


@dataclass(frozen=True)
class Unit:
    source: Path
    command: str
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
            target = entry["command"].split(" -o ")[1].split()[0]
            units.append(Unit(source, entry["command"], inputs[target]))
    return units


def without_root(text: bytes) -> bytes:
    """Lets checkouts in different places share the cache."""
    return text.replace(bytes(ROOT), b"")


@functools.cache
def digest_of(file: Path) -> bytes:
    return hashlib.sha256(without_root(file.read_bytes())).digest()


def passes(unit: Unit, build: Path, tool: bytes) -> bool:
    key = hashlib.sha256(tool + without_root(unit.command.encode()) + b"".join(map(digest_of, unit.inputs)))
    stamp = CACHE / key.hexdigest()
    if stamp.exists():
        return True
    # Warnings are the compiler's job: g++ and clang disagree on what -Wconversion covers.
    command = [TIDY, "-p", str(build), "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--extra-arg=-w"]
    result = subprocess.run([*command, str(unit.source)], check=False, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    CACHE.mkdir(parents=True, exist_ok=True)
    tool = output_of(TIDY, "--version").encode() + digest_of(ROOT / ".clang-tidy")
    units = sorted(read_units(build), key=lambda unit: -len(unit.inputs))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(pool.map(lambda unit: passes(unit, build, tool), units)).count(False)
    print(f"clang-tidy: {len(units) - failures} of {len(units)} translation units are clean")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
