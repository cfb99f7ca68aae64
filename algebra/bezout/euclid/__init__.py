"""Algorithms written once, each for the weakest category that it needs. None of them knows a particular domain."""
