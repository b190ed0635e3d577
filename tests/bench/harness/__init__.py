"""The pieces that benchmark suites are made of."""
