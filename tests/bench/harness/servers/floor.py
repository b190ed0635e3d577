"""The bare UDP responder."""

from harness.data.data_set import DataSet
from harness.servers.server import Server
from harness.settings import Settings


class Floor(Server):
    routes_queries = False

    def __init__(self, settings: Settings, data: DataSet) -> None:
        super().__init__("floor", settings, data.slcr_queries)

    def prepare(self) -> list[str]:
        return [str(self.settings.program("slcr-floor")), str(self.port)]
