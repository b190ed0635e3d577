"""The rate of answers when far more is offered than one worker can serve, beside its peak."""

import time
from statistics import median

from harness.console import Console, console_of
from harness.data.data_set import ONE_MILLION, prepare
from harness.errors import BenchError
from harness.load import load_totals, run_load
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MICROSECONDS, Target, print_targets

_FLOOD = ["--flood", "--seconds", "2", "--count", "10000000"]
_ALARM = "04-104"
_ALARM_LIMIT_SECONDS = 5


def run(settings: Settings) -> None:
    engine = Slcr(settings, prepare(ONE_MILLION, settings.workspace))
    peaks, offers, answers, recoveries = [], [], [], []
    with engine.running(), console_of(engine) as console:
        for _ in range(settings.rounds):
            peak = run_load(engine, settings)
            peaks.append(peak.queries / peak.seconds)
            before = console.ask("show stats")["queries"]
            flood = load_totals(engine, _FLOOD)
            if flood["wrong"] or flood["status"].keys() != {"300"}:
                raise BenchError(f"the flood was answered wrongly: {flood}")
            offers.append(flood["sent"] / flood["seconds"])
            answers.append(flood["answered"] / flood["seconds"])
            recoveries.append(flood["recovery"])
            _await_alarm(console, is_open=True)
            engine.finish_work(console.ask("show stats")["queries"] - before)
            _await_alarm(console, is_open=False)
    peak_rate, offered, answered = median(peaks), median(offers), median(answers)
    print(f"Peak {peak_rate:,.0f} a second; offered {offered:,.0f}, it answers {answered:,.0f}: {answered / peak_rate:.0%}")
    print(f"A new query is answered at most {max(recoveries) * 1000:.0f} ms after the flood; {_ALARM} rose and cleared")
    print_targets("Overloaded", "Peak", [Target("Time per answer", MICROSECONDS, 1 / answered, 1 / peak_rate, 1 / 0.9)])


def _await_alarm(console: Console, is_open: bool) -> None:
    deadline = time.monotonic() + _ALARM_LIMIT_SECONDS
    while any(row["code"] == _ALARM for row in console.ask("show alarms state=open")["rows"]) != is_open:
        if time.monotonic() > deadline:
            raise BenchError(f"alarm {_ALARM} was not {'raised' if is_open else 'cleared'}")
        time.sleep(0.1)
