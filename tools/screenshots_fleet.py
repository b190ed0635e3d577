"""Three demo engines that share a throw-away PostgreSQL, for the picture of the Fleet page."""

import os
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from demo_engine import DemoEngine, running_demo
from demo_traffic import simulated_calls, simulated_traffic

NODES = ["denver-1", "denver-2", "dallas-1"]


def _program(name: str) -> Path:
    if found := sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}")):
        return found[-1]
    raise SystemExit("The picture of the Fleet page needs PostgreSQL.")


@contextmanager
def _running_postgres() -> Iterator[str]:
    """Yields its URI. It asks for no password, so it listens only on a socket in its own private directory."""
    user = "nobody" if os.geteuid() == 0 else None  # It refuses to run as root.
    with TemporaryDirectory(prefix="slcr-postgres-") as directory:
        if user:
            shutil.chown(directory, user)
        create = [str(_program("initdb")), "-D", directory, "-Uslcr", "-Atrust", "-EUTF8", "--no-locale", "--no-sync"]
        subprocess.run(create, user=user, cwd="/", check=True, stdout=subprocess.DEVNULL)
        serve = [str(_program("postgres")), "-D", directory, "-F", "-h", "", "-k", directory]
        uri = f"postgresql://slcr@/postgres?host={directory}"
        with subprocess.Popen(serve, user=user, cwd="/", stderr=subprocess.DEVNULL) as process:
            try:
                deadline = time.monotonic() + 30
                while subprocess.run([_program("pg_isready"), "-qd", uri], check=False).returncode:
                    if process.poll() is not None or time.monotonic() > deadline:
                        raise SystemExit("PostgreSQL did not start.")
                    time.sleep(0.1)
                yield uri
            finally:
                process.send_signal(signal.SIGQUIT)


@contextmanager
def running_fleet(parent: Path) -> Iterator[DemoEngine]:
    """Yields the first engine. All of them are taking calls."""
    with _running_postgres() as uri, ExitStack() as stack:
        first, *others = [
            stack.enter_context(running_demo(parent, f"<fleet><database>{uri}</database><node>{name}</node></fleet>"))
            for name in NODES
        ]
        stack.enter_context(simulated_traffic(first))
        for engine in others:
            stack.enter_context(simulated_calls(engine))
        yield first
