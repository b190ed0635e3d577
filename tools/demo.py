"""Starts the engine on the demo data, sends it calls and prints the routes."""

import argparse
import contextlib
import os
import signal
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

from demo_engine import PROGRAMS, ROOT, DemoEngine, running_demo
from demo_switch import Call, Switch
from demo_traffic import simulated_traffic

DENVER = "13035550100"
TOUR = [
    ("Gold, Denver to Dallas: inter-area", Call("1001", DENVER, "12145550123")),
    ("Silver, the same call: SUM keeps out of this product, and Sonus contacts", Call("2001", DENVER, "12145550123")),
    ("Bronze, the same call: RIV keeps out too", Call("3001", DENVER, "12145550123")),
    ("Denver to Colorado Springs: intra-area", Call("1001", DENVER, "17195550145")),
    ("Within Denver, dialled with ten digits: local", Call("1001", DENVER, "7205550167")),
    ("An anonymous caller: unknown jurisdiction", Call("1001", "anonymous", "12145550123")),
    ("A ported number: routed on its LRN", Call("1001", DENVER, "12145550189", lrn="9725550100")),
    ("A British mobile: ORB is below this customer's quality", Call("2002", DENVER, "+447700900123")),
    ("Every carrier skipped: the skip-out carrier", Call("3002", DENVER, "12145550123")),
    ("An emergency call", Call("3001", DENVER, "911")),
    ("A country with no route", Call("1001", DENVER, "+6834002")),
]
MILAN = "0212345678"
EUROPEAN_TOUR = [
    ("Milan to Rome: an Italian number keeps its zero", Call("100", MILAN, "0612345678")),
    ("Milan to London: THA takes the British form", Call("100", MILAN, "00442079460123")),
    ("London to Bristol, dialled the British way", Call("200", "02079460999", "01174960123")),
    ("Andorra, in E.164 with no +", Call("300", "390212345678", "376700000")),
    ("A ported German number: its routing number is passed on", Call("300", MILAN, "+493012345678", lrn="+49D146")),
    ("An Italian emergency number", Call("100", MILAN, "118")),
    ("A short code: it is not taken for a country", Call("100", MILAN, "4242")),
]


def carriers_by_host(engine: DemoEngine) -> dict[str, str]:
    carriers = ElementTree.parse(engine.directory / "slcrTgCar.xml").findall("carrier")
    return {
        gateway.split(";")[0].strip(): carrier.attrib["id"]
        for carrier in carriers
        for gateway in carrier.findtext("host", "").split(",")
    }


def take_tour(engine: DemoEngine, calls: list[tuple[str, Call]]) -> None:
    switch = Switch(engine.sip_port)
    carriers = carriers_by_host(engine)
    for title, call in calls:
        reply = switch.ask(call)
        print(f"\n{title}\n  INVITE {call.trunk_group}#{call.called} from {call.calling}\n  {reply.status}")
        for contact in reply.contacts:
            host = contact.split("@")[1].split(">")[0].split(";")[0]
            print(f"    {carriers[host]:5}{contact}")


def show_ain_call(engine: DemoEngine) -> None:
    first, second = engine.ain_answers.read_text().splitlines()[:2]
    print("\nThe first call again, from an SS7 switch: each trunk group is a carrier's swid/tgid")
    print(f"  infoAnalyzed\n    {first}\n  networkBusy\n    {second}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev demo", description=__doc__)
    parser.add_argument("--keep", action="store_true", help="leave the engine running until Ctrl-C")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--europe", action="store_true", help="use the site in Milan, and not the one in Denver")
    choice.add_argument("--gui", action="store_true", help="also send a stream of calls, and open the desktop console")
    options = parser.parse_args()
    if options.gui and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        parser.error("--gui needs a display")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    site = "demo-europe" if options.europe else "demo"
    with contextlib.suppress(KeyboardInterrupt), running_demo(site=site) as engine:
        take_tour(engine, EUROPEAN_TOUR if options.europe else TOUR)
        if not options.europe:
            show_ain_call(engine)
        print(f"\nThe data, the log and the CDRs are in {engine.directory.relative_to(ROOT)}/.", flush=True)
        if options.gui:
            with simulated_traffic(engine):
                subprocess.run([PROGRAMS / "slcrmgr-gui", "-c", engine.configuration], check=False)
        if options.keep:
            print(f"Try: build/bin/slcrmgr -c {engine.configuration.relative_to(ROOT)}")
            print(f"The engine answers SIP on 127.0.0.1:{engine.sip_port}. Ctrl-C stops it.", flush=True)
            engine.process.wait()


if __name__ == "__main__":
    main()
