"""A varied stream of simulated calls, and some history, so that the desktop console has something real to show."""

import contextlib
import math
import subprocess
import threading
import time
from collections.abc import Iterator
from random import Random

from demo_engine import PROGRAMS, DemoEngine
from demo_switch import Call, Switch

LONGEST_RUN_SECONDS = 4 * 3600
MISHAP_EVERY_SECONDS = 900
MISHAP_SECONDS = 25
TRUNK_GROUPS = {"1001": 26, "1002": 12, "2001": 22, "2002": 15, "3001": 21, "3002": 3}
CALLERS = {"303": 40, "720": 25, "719": 12, "970": 8, "214": 8, "anonymous": 7}
NATIONAL = {"303": 14, "720": 11, "719": 9, "970": 6, "214": 9, "212": 8, "415": 7, "312": 6, "602": 5, "907": 2, "808": 2}
ABROAD = {"+442079460": 5, "+447700900": 4, "+336399812": 2, "+525555550": 3, "+614915701": 1, "+6834": 2}
HISTORY = [
    "change route-code tier=GLDE country=1 code=212 list=PRA,3900,TMB,4050,BLU,4100,RIV,4700,SUM,5600\n"
    "change route-code tier=GLDE country=1 code=312 list=PRA,3850,BLU,3900,TMB,4200,RIV,4800,SUM,5500\n"
    "commit comment='New Prairie rates for New York and Chicago'",
    "change customer id=CANYON min-quality=65",
    "save",
    # A trunk group with no tier, so that a real alarm is raised now and then.
    "add trunk-group id=3003 name='DialCo, being set up' customer=DIALCO",
    "raise alarm text='Timberline maintenance tonight from 02:00 UTC'",
]


def _pick(random: Random, weights: dict[str, float] | dict[str, int]) -> str:
    return random.choices(list(weights), list(weights.values()))[0]


def _some_call(random: Random) -> Call:
    caller = _pick(random, CALLERS)
    calling = caller if caller == "anonymous" else f"1{caller}55501{random.randrange(100):02}"
    if random.random() < 0.15:
        return Call(_pick(random, TRUNK_GROUPS), calling, f"{_pick(random, ABROAD)}{random.randrange(1000):03}")
    lrn = f"{_pick(random, NATIONAL)}5550100" if random.random() < 0.2 else ""
    return Call(_pick(random, TRUNK_GROUPS), calling, f"1{_pick(random, NATIONAL)}55501{random.randrange(100):02}", lrn)


def _send_calls(engine: DemoEngine, stop: threading.Event) -> None:
    random = Random()
    switch = Switch(engine.sip_port)
    started = time.monotonic()
    while (elapsed := time.monotonic() - started) < LONGEST_RUN_SECONDS:
        calls_per_second = 150 + 55 * math.sin(elapsed / 7) + 25 * math.sin(elapsed / 2.3)
        if stop.wait(random.expovariate(calls_per_second)):
            return
        with contextlib.suppress(OSError):  # The operator may have stopped the engine.
            switch.ask(_some_call(random))
            if elapsed % MISHAP_EVERY_SECONDS < MISHAP_SECONDS and random.random() < 0.02:
                switch.ask(Call("3003", "13035550100", "12145550123"))


@contextlib.contextmanager
def simulated_traffic(engine: DemoEngine) -> Iterator[None]:
    for batch in HISTORY:
        command = [str(PROGRAMS / "slcrmgr"), "-c", str(engine.configuration)]
        arguments, text = ([], batch) if "\n" in batch else ([batch], "")
        subprocess.run(command + arguments, input=text, text=True, check=True, stdout=subprocess.DEVNULL)
    with simulated_calls(engine):
        yield


@contextlib.contextmanager
def simulated_calls(engine: DemoEngine) -> Iterator[None]:
    stop = threading.Event()
    sender = threading.Thread(target=_send_calls, args=(engine, stop))
    sender.start()
    try:
        yield
    finally:
        stop.set()
        sender.join()
