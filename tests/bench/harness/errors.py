"""The one error that the driver reports without a traceback."""


class BenchError(Exception):
    """A check failed or something needed is missing, so the run has no valid figures."""
