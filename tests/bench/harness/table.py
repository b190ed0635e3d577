"""Prints figures, and how they stand against their targets."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float  # in seconds or bytes
    decimals: int

    def show(self, value: float) -> str:
        return f"{value / self.size:,.{self.decimals}f} {self.symbol}"


MICROSECONDS = Unit("us", 1e-6, 2)
SECONDS = Unit("s", 1, 3)
MEBIBYTES = Unit("MiB", 2**20, 1)


@dataclass(frozen=True)
class Target:
    figure: str
    unit: Unit
    measured: float
    reference: float
    max_ratio: float

    @property
    def ratio(self) -> float:
        return self.measured / self.reference


def print_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(headings, *rows)]
    print()
    for label, *cells in (headings, ["-" * width for width in widths], *rows):
        print(label.ljust(widths[0]), *map(str.rjust, cells, widths[1:]), sep="  ", flush=True)


def print_targets(measured_name: str, reference_name: str, targets: Sequence[Target]) -> None:
    print_table(
        ["Figure", measured_name, reference_name, "Ratio", "Target", "Result"],
        [
            [
                target.figure,
                target.unit.show(target.measured),
                target.unit.show(target.reference),
                f"{target.ratio:.3f}",
                f"<= {target.max_ratio:.3g}",
                "ok" if target.ratio <= target.max_ratio else "short",
            ]
            for target in targets
        ],
    )
