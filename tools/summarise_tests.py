"""Lists the skipped cases in CTest's JUnit files, and counts the cases that passed, failed and were skipped."""

import re
import sys
import xml.etree.ElementTree as ElementTree
from dataclasses import dataclass, field
from pathlib import Path

# Qt Test reports a class's set-up and clean-up as if they were cases.
_PASSED = re.compile(r"^PASS   : \S+::(?!initTestCase\(|cleanupTestCase\()\w+\(", re.MULTILINE)
_SKIPPED = re.compile(r"^SKIP   : \S+?::(\w+\(.*)", re.MULTILINE)
_FAILED_TOTAL = re.compile(r"^Totals: \d+ passed, (\d+) failed", re.MULTILINE)
_QT_TEST_BANNER = "* Start testing of "


@dataclass
class Summary:
    passed: int = 0
    failed: int = 0
    skipped: list[str] = field(default_factory=list)

    def add(self, test: ElementTree.Element) -> None:
        """`test` is one CTest test: a file of Qt Test cases, or another program, which counts as one case."""
        name = test.attrib["name"]
        output = test.findtext("system-out", "")
        has_failed = _has_failed(test)
        if _QT_TEST_BANNER in output:
            self.passed += len(_PASSED.findall(output))
            self.skipped += [f"{name}: {case}" for case in _SKIPPED.findall(output)]
        elif test.attrib["status"] == "run":
            self.passed += 1
        elif not has_failed:
            self.skipped.append(name)
        if has_failed:
            # A file that crashed or timed out may have reported no failure itself.
            self.failed += max([1, *map(int, _FAILED_TOTAL.findall(output))])


def _has_failed(test: ElementTree.Element) -> bool:
    # CTest also files a program that it could not start under "skipped", though it fails the run.
    if (skipped := test.find("skipped")) is not None:
        return not skipped.get("message", "").startswith("SKIP_")
    return test.attrib["status"] == "fail"


def main() -> None:
    # CTest writes no file when it only lists the tests.
    files = [file for file in map(Path, sys.argv[1:]) if file.exists()]
    summary = Summary()
    for file in files:
        for test in ElementTree.parse(file).iter("testcase"):
            summary.add(test)
    if summary.skipped:
        print("\nSkipped:", *summary.skipped, sep="\n  ")
    print(f"\n{summary.passed} passed, {summary.failed} failed, {len(summary.skipped)} skipped")


if __name__ == "__main__":
    main()
