"""Reads the CPU time and memory of processes from the kernel."""

import os
import platform
import re
import time
from contextlib import suppress
from pathlib import Path


def session_members(leader: int) -> list[int]:
    """The process that leads a session, and all that it forked."""
    members = []
    for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
        with suppress(ProcessLookupError):
            if os.getsid(pid) == leader:
                members.append(pid)
    return members


def cpu_seconds(pids: list[int]) -> float:
    """User and system time of all threads, ended ones too, counted in nanoseconds rather than ticks."""
    return sum(time.clock_gettime_ns(_cpu_clock(pid)) for pid in pids) / 1e9


def _cpu_clock(pid: int) -> int:
    """What clock_getcpuclockid(3) returns on Linux; Python does not wrap it."""
    return (~pid << 3) | 2


def pss_bytes(pids: list[int]) -> int:
    """Resident memory, with each shared page divided among the processes that map it."""
    rollups = "".join(Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in pids)
    return 1024 * sum(map(int, re.findall(r"^Pss:\s+(\d+) kB", rollups, re.MULTILINE)))


def cpu_model() -> str:
    match = re.search(r"^model name\s*: (.+)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    return match[1] if match else platform.machine()
