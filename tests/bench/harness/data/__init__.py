"""Generates the routing data and the queries, the same on every run."""
