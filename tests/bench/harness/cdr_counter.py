"""Counts the records in a CDR directory while the engine writes them."""

from pathlib import Path


class CdrCounter:
    def __init__(self, directory: Path, ignored_call_id: str) -> None:
        self._directory = directory
        self._ignored = ignored_call_id.encode()
        self._bytes_read: dict[Path, int] = {}
        self._records = 0

    def count(self) -> int:
        """Reads only what was added since the last call, and leaves an unfinished line for the next."""
        for path in filter(Path.is_file, self._directory.glob("*_100_*")):
            offset = self._bytes_read.get(path, 0)
            with path.open("rb") as file:
                file.seek(offset)
                added = file.read()
            end = added.rfind(b"\n") + 1
            self._records += added.count(b"\n") - added.count(self._ignored, 0, end)
            self._bytes_read[path] = offset + end
        return self._records
