"""What a script costs a call, what loaded scripts cost the calls that run none, and replacing one under load."""

from statistics import median

from harness.comparison import load_in_turns
from harness.console import Console, console_of
from harness.data.data_set import ONE_MILLION, prepare
from harness.errors import BenchError
from harness.load import under_load
from harness.servers.slcr import Slcr
from harness.settings import Settings
from harness.table import MICROSECONDS, Target, print_targets

_REPLACEMENTS = 1000

# It leaves every answer as it was, so that all can still be checked.
_TEN_LINES = """\
function query(call)
    if slcr.listed('DNO', call.calling) then return call:reject(21) end
    if slcr.count(call.trunk_group, 1) > 1e9 then return call:reject(42) end
    call.state.is_premium = call.called:sub(1, 4) == '1900'
end
function route(call, carriers)
    local kept = {}
    for _, id in ipairs(carriers) do if id ~= 'BANNED' or call.state.is_premium then kept[#kept + 1] = id end end
    return kept
end
"""


def run(settings: Settings) -> None:
    data = prepare(ONE_MILLION, settings.workspace)
    plain, bystander, scripted = (Slcr(settings, data, name=name) for name in ("Plain", "No script", "Ten lines"))
    with plain.running(), bystander.running(), scripted.running():
        with console_of(bystander) as console:
            _store(console, _TEN_LINES)
        with console_of(scripted) as console:
            _select_everywhere(console)
            rounds = load_in_turns([plain, bystander, scripted], settings)
            queries = _replace_under_load(scripted, console, settings)
            figures = console.ask("show scripts")["rows"][0]
    if figures["failures"] or figures["calls"] < queries + sum(each.queries for each in rounds[scripted]):
        raise BenchError(f"the script did not run cleanly in every call: {figures}")
    cpu = {server: median(each.server_cpu_seconds / each.queries for each in rounds[server]) for server in rounds}
    print_targets(
        "Measured",
        "No scripts loaded",
        [
            Target("CPU for a query that runs no script", MICROSECONDS, cpu[bystander], cpu[plain], 1.05),
            Target("CPU for one with a ten-line script", MICROSECONDS, cpu[scripted], cpu[plain], 1.5),
        ],
    )
    print(f"{_REPLACEMENTS:,} replacements of the script during {queries:,} queries: none lost")


def _store(console: Console, source: str) -> None:
    escaped = source.replace("\n", "\\n")
    console.ask(f'add script id=S update=y source="{escaped}"')


def _select_everywhere(console: Console) -> None:
    console.ask("begin")
    console.ask("add prefix-list id=DNO prefixes=" + ",".join(str(19_990_000_000 + 7 * step) for step in range(1000)))
    _store(console, _TEN_LINES)
    for row in console.ask("show trunk-group limit=10000")["rows"]:
        console.ask(f"change trunk-group id={row['id']} script=S")
    console.ask("commit")


def _replace_under_load(engine: Slcr, console: Console, settings: Settings) -> int:
    answered = console.ask("show scripts")["rows"][0]["calls"]
    with under_load(engine, settings) as load:
        for version in range(_REPLACEMENTS):
            # Every version serves some calls.
            while (calls := console.ask("show scripts")["rows"][0]["calls"]) == answered and not load.done():
                pass
            answered = calls
            _store(console, f"{_TEN_LINES}-- {version}")
    return load.result()
