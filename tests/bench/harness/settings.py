"""What the command line chose for this run."""

from dataclasses import dataclass
from pathlib import Path

from harness.errors import BenchError


@dataclass(frozen=True)
class Settings:
    build: Path
    kamailio_config: Path
    server_core: int
    rounds: int
    queries_per_round: int
    starts: int
    send_acks: bool

    @property
    def workspace(self) -> Path:
        """Holds the cached data sets, and the files of running servers."""
        return self.build / "bench"

    def program(self, name: str) -> Path:
        path = self.build / "bin" / name
        if not path.is_file():
            raise BenchError(f"{path} is missing; run ./dev build first")
        return path
