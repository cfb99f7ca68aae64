"""Importing the modules of a package whose job is to declare things, so that a new module needs no entry in a list."""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules


def import_modules_of(package: str) -> None:
    """Import the package's modules and subpackages, in alphabetical order."""
    for module in iter_modules(import_module(package).__path__):
        import_module(f"{package}.{module.name}")
