"""Writes the data as the SQLite tables that Kamailio's mtree module loads."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from harness.data.network import CARRIER_HOSTS, TIERS, Network
from harness.data.routes import Routes

# Kamailio's configuration replaces U with the called number.
_CONTACTS = {carrier: f"<sip:U@{host}>" for carrier, host in CARRIER_HOSTS.items()}


def write_kamailio_database(path: Path, network: Network, routes: Routes) -> None:
    tier_numbers = {tier: str(number) for number, tier in enumerate(TIERS, start=1)}
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE version (table_name VARCHAR(32), table_version INTEGER)")
        _add_tree(database, "trunks", ((group.number, tier_numbers[group.main_tier]) for group in network.trunk_groups))
        for tier, number in tier_numbers.items():
            rows = ((prefix, _contact_header(carriers)) for prefix, carriers in routes.rows(tier))
            _add_tree(database, f"tier{number}", rows)
        database.commit()


def _contact_header(carriers: str) -> str:
    return ",".join([_CONTACTS[carrier] for carrier in carriers.split(",")])


def _add_tree(database: sqlite3.Connection, table: str, rows: Iterable[tuple[str, str]]) -> None:
    database.execute(f"CREATE TABLE {table} (tprefix VARCHAR(32), tvalue VARCHAR(512))")
    database.execute("INSERT INTO version VALUES (?, 1)", (table,))
    database.executemany(f"INSERT INTO {table} VALUES (?, ?)", rows)
