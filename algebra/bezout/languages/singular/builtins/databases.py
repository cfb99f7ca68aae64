"""Links of the kind DBM, which hold strings under keys. Their tables live in the session, and no file is touched."""

from __future__ import annotations

from bezout.errors import BadValue
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Database


def _table(state: State, link: Database) -> dict[str, str]:
    if state.trail:
        state.trail.uses |= state.origin_of_databases
    if link.name not in state.databases:
        state.output.advise(f"// ** the DBM link `{link.name}` reads no file, and what it holds ends with the session.")
        state.databases = state.databases | {link.name: {}}
    return state.databases[link.name]


@builtin("write")
def write(state: State, link: Database, key: str, text: str | None = None) -> None:
    """A link such as "DBM:rw name" keeps the text under the key for this session. Without a text the key is removed."""
    if "w" not in link.mode:
        raise BadValue("this link is only for reading.", f'Declare it as "DBM:rw {link.name}".')
    changed = _table(state, link) | {key: text}
    state.databases = state.databases | {link.name: {k: v for k, v in changed.items() if v is not None}}
    if state.trail:
        state.origin_of_databases = frozenset(state.trail.uses)


@builtin("read")
def read(state: State, link: Database, key: str | None = None) -> str:
    """The text under the key of a DBM link, if any. Without a key, each key in turn and then the empty string."""
    table = _table(state, link)
    if key is not None:
        return table.get(key, "")
    keys, position = [*table, ""], min(state.database_positions.get(link.name, 0), len(table))
    state.database_positions = state.database_positions | {link.name: (position + 1) % len(keys)}
    return keys[position]


@builtin("open", "close")
def rewind(state: State, link: Database) -> None:
    state.database_positions = state.database_positions | {link.name: 0}
