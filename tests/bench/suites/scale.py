"""slcr at ten million codes beside slcr at one million."""

from harness.comparison import compare, print_figures
from harness.data.data_set import ONE_MILLION, TEN_MILLION, prepare
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MEBIBYTES, MICROSECONDS, SECONDS, Target, print_targets


def run(settings: Settings) -> None:
    engines = [
        Slcr(settings, prepare(size, settings.workspace), name=f"slcr {size.name}")
        for size in (TEN_MILLION, ONE_MILLION)
    ]
    figures = compare(engines, settings)
    print_figures(figures)
    large, small = figures
    print_targets(
        large.name,
        small.name,
        [
            Target("CPU per query", MICROSECONDS, large.cpu_per_query, small.cpu_per_query, max_ratio=1.3),
            Target("Memory (PSS)", MEBIBYTES, large.pss_bytes, small.pss_bytes, max_ratio=11),
            Target("Time to ready", SECONDS, large.time_to_ready, small.time_to_ready, max_ratio=11),
        ],
    )
