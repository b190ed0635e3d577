"""Runs slcr's benchmarks. A failed check fails the run; a missed target is only reported."""

import argparse
import os
import signal
import sys
from pathlib import Path

from harness.errors import BenchError
from harness.settings import Settings
from harness.usage import cpu_model
from suites import SUITES

CHECKOUT = Path(__file__).resolve().parents[2]


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"any of: {', '.join(SUITES)} (default: all)")
    parser.add_argument("--build", type=Path, default=CHECKOUT / "build", metavar="DIR", help="the build directory")
    parser.add_argument(
        "--kamailio-config",
        type=Path,
        default=CHECKOUT.parent / "shared/peers/kamailio/mtree.cfg",
        metavar="FILE",
        help="Kamailio's mtree configuration",
    )
    parser.add_argument("--rounds", type=positive, default=7, metavar="N", help="rounds of load for each server")
    parser.add_argument("--queries", type=positive, default=300_000, metavar="N", help="queries in a round")
    parser.add_argument("--starts", type=positive, default=3, metavar="N", help="timed starts of each server")
    parser.add_argument("--ack", action="store_true", help="acknowledge each answer, as a switch does")
    arguments = parser.parse_args()
    for name in arguments.suites:
        if name not in SUITES:
            parser.error(f"no suite is named {name}; choose from {', '.join(SUITES)}")
    return arguments


def run_suites(arguments: argparse.Namespace) -> None:
    cores = sorted(os.sched_getaffinity(0))
    if len(cores) < 2:
        raise BenchError("two cores are needed: one for the server and one for the load")
    server_core, load_core = cores[:2]
    # The load generator inherits this, and the driver's own work stays off the server's core.
    os.sched_setaffinity(0, {load_core})
    settings = Settings(
        build=arguments.build.resolve(),
        kamailio_config=arguments.kamailio_config.resolve(),
        server_core=server_core,
        rounds=arguments.rounds,
        queries_per_round=arguments.queries,
        starts=arguments.starts,
        send_acks=arguments.ack,
    )
    print(f"CPU: {cpu_model()}; server on core {server_core}, load on core {load_core}", flush=True)
    for name in arguments.suites or SUITES:
        print(f"\n== {name} ==", flush=True)
        SUITES[name](settings)


def main() -> int:
    # Unwinding, as after Ctrl-C, stops the servers and deletes their files.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        run_suites(parse_arguments())
    except BenchError as error:
        print(f"Benchmark failed: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
