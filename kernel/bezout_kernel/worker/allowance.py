"""How much memory and time a cell may take."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from pathlib import Path, PurePosixPath

import psutil

from bezout.errors import BadValue

_NUMBER = r"(\d+\.?\d*|\.\d+)"
_UNITS = {"": 1, "k": 2**10, "m": 2**20, "g": 2**30, "t": 2**40}
_LEAST_MEMORY = 64 * 2**20


@dataclass(frozen=True)
class Allowance:
    memory: float
    """In bytes."""
    seconds: float

    @classmethod
    def of(cls, environment: Mapping[str, str] = os.environ) -> Allowance:
        """By default half the memory, which leaves room for Jupyter and for a second notebook."""
        memory, seconds = (environment.get(f"BEZOUT_MAX_{name}", "").strip() for name in ("MEMORY", "SECONDS"))
        return cls(_memory(memory) if memory else available_memory(environment) / 2, _seconds(seconds or "0"))


def _bytes(text: str) -> float | None:
    found = re.fullmatch(_NUMBER + r"\s*(?:([kmgt])i?)?b?", text.lower())
    return float(found[1]) * _UNITS[found[2] or ""] if found else None


def _memory(text: str) -> float:
    amount = _bytes(text)
    if amount is None or 0 < amount < _LEAST_MEMORY:
        raise BadValue(
            f"BEZOUT_MAX_MEMORY must be a size of at least {size_text(_LEAST_MEMORY)}, and it is `{text}`.",
            "Set it to something like 500M or 2G, or to 0 for no limit, and start Jupyter again.",
        )
    return amount or inf


def _seconds(text: str) -> float:
    if not re.fullmatch(_NUMBER, text):
        raise BadValue(
            f"BEZOUT_MAX_SECONDS must be a number, and it is `{text}`.",
            "Set it to something like 30, or to 0 for no limit, and start Jupyter again.",
        )
    return float(text) or inf


def size_text(amount: float) -> str:
    return f"{amount / 2**30:.1f} GB".replace(".0", "") if amount >= 2**30 else f"{amount / 2**20:.0f} MB"


def available_memory(environment: Mapping[str, str], root: Path = Path("/")) -> float:
    """The least of the machine's memory, the container's, and what JupyterHub gives to a user."""
    hub = _bytes(environment.get("MEM_LIMIT", "")) or inf
    return min(float(psutil.virtual_memory().total), hub, *_control_group_limits(root))


def _control_group_limits(root: Path) -> Iterator[float]:
    """The memory limits of this process's control group and those above it, in either of Linux's interfaces."""
    lines = ["0::/"]
    with suppress(OSError):
        lines = (root / "proc/self/cgroup").read_text().splitlines()
    for _, controllers, path in (line.split(":", 2) for line in lines):
        if controllers and "memory" not in controllers.split(","):
            continue
        folder, file = ("memory", "memory.limit_in_bytes") if controllers else ("", "memory.max")
        group = PurePosixPath(path.lstrip("/"))
        for each in (group, *group.parents):
            with suppress(OSError, ValueError):
                yield float((root / "sys/fs/cgroup" / folder / each / file).read_text())
