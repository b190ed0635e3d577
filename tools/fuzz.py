"""Runs the libFuzzer targets, each for a fixed time, and lists what they found."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BUILD = Path(__file__).resolve().parents[1] / "build/address"


def fuzz(program: Path, target: str, seconds: int) -> bool:
    """The corpus is kept, so that a later run goes on from this one."""
    folder = BUILD / "fuzz" / target
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    command = [str(program), f"--target={target}", f"--samples={corpus}", str(corpus), f"-max_total_time={seconds}"]
    command += ["-max_len=8192", "-timeout=20", "-print_final_stats=1", f"-artifact_prefix={folder}/"]
    # Leaks are sought once, at the end: a target that keeps state would have them sought after every input.
    command += ["-detect_leaks=0", "-entropic=0"]
    environment = os.environ | {"ASAN_OPTIONS": "quarantine_size_mb=16:malloc_context_size=5"}
    # Most targets write their input to a file, which is far quicker in memory.
    with tempfile.TemporaryDirectory(dir="/dev/shm") as scratch, (folder / "log").open("w") as log:
        status = subprocess.run(command, stderr=log, env=environment | {"TMPDIR": scratch}, check=False).returncode
    runs = re.findall(r"number_of_executed_units: (\d+)", (folder / "log").read_text(errors="replace")) or ["0"]
    verdict = "nothing found" if status == 0 else f"FAILED; see {folder}"
    print(f"{target:18}{int(runs[0]):>12,} inputs  {verdict}", flush=True)
    return status == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help="default: all")
    parser.add_argument("--seconds", type=int, default=300, help="for each target (default: 300)")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="targets at once (default: one for each core)")
    parser.add_argument("--program", type=Path, default=BUILD / "bin/slcr-fuzz", help="another build of slcr-fuzz")
    arguments = parser.parse_args()
    known = subprocess.run([arguments.program], capture_output=True, text=True, check=True).stdout.split()
    if unknown := set(arguments.targets) - set(known):
        parser.error(f"no target is named {unknown.pop()}; choose from {', '.join(known)}")
    with ThreadPoolExecutor(arguments.jobs) as pool:
        results = pool.map(lambda name: fuzz(arguments.program, name, arguments.seconds), arguments.targets or known)
        return 0 if all(list(results)) else 1


if __name__ == "__main__":
    sys.exit(main())
