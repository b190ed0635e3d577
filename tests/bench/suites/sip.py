"""slcr beside Kamailio and a bare UDP responder, at one million codes."""

from harness.comparison import compare, print_figures
from harness.data.data_set import ONE_MILLION, prepare
from harness.servers.floor import Floor
from harness.servers.kamailio import Kamailio, why_kamailio_is_unavailable
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MEBIBYTES, MICROSECONDS, SECONDS, Target, print_targets


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    engine, floor = Slcr(settings, data), Floor(settings, data)
    if reason := why_kamailio_is_unavailable(settings):
        print(f"No comparison with Kamailio: {reason}.")
        print_figures(compare([engine, floor], settings))
        return

    figures = compare([engine, Kamailio(settings, data), floor], settings)
    print_figures(figures)
    ours, theirs, _ = figures
    print_targets(
        ours.name,
        theirs.name,
        [
            Target("CPU per query", MICROSECONDS, ours.cpu_per_query, theirs.cpu_per_query, max_ratio=1 / 3),
            Target("Memory (PSS)", MEBIBYTES, ours.pss_bytes, theirs.pss_bytes, max_ratio=1 / 5),
            Target("Time to ready", SECONDS, ours.time_to_ready, theirs.time_to_ready, max_ratio=1),
        ],
    )
