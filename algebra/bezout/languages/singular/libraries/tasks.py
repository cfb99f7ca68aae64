"""tasks.lib. A task runs when it is waited for, to its end, and so no timeout applies.

A `task` is only a number. Its record is a variable of the package, so that all copies of a task see its changes.
"""

from __future__ import annotations

from bezout.errors import BadValue, Place, Source, WrongType
from bezout.languages.singular.runtime.calls import call_by_name
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax import Parameter
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.structs import member_of
from bezout.languages.singular.values.transfer import evaluated_in
from bezout.languages.singular.values.types import (
    List,
    Proc,
    Struct,
    StructType,
    Value,
    Variable,
    a_type,
    bare,
    type_name,
)

procedure = Library("tasks.lib")

_TASK = StructType("task", (("index", "int"),))
_RECORD = StructType("record", tuple((name, "def") for name in ("state", "command", "arguments", "ring", "result")))
_OPERATIONS = {
    ("=", 1): "return(Tasks::createTask(#[1..size(#)]));",
    ("==", 2): "return(Tasks::compareTasks(#[1], #[2]));",
    ("print", 1): "Tasks::printTask(#[1]);",
}
_ONE = 'task t = "prime", list(100); '


def start(state: State, place: Place) -> None:
    state.struct_types.setdefault("task", _TASK)
    for (operation, count), text in _OPERATIONS.items():
        body = Place(Source(text, "tasks.lib"), 0, len(text))
        state.installed["task", operation, count] = Proc(operation, [Parameter(body, "list", "#")], body)


def result_of(state: State, command: str, arguments: List) -> Value:
    """As in a process of its own, the options that the command sets are gone afterwards."""
    assert state.call
    node, options = state.call, state.options
    try:
        result = call_by_name(state, command, list(arguments.attributed_items), node)
    finally:
        state.call, state.options = node, options
    return List(list(result)) if type(result) is tuple else result


def _name(task: Value) -> str:
    if type_name(task) != "task":
        raise WrongType(f"a `task` is wanted, and this is {a_type(type_name(task))}.")
    return f"Tasks::task({task.members['index']})"


def _record(state: State, task: Value, *allowed: str) -> Struct:
    variable = state.find(_name(task))
    record = variable.value if variable else Struct(_RECORD, {"state": "uninitialized"})
    if allowed and record.members["state"] not in allowed:
        raise BadValue(f"this task is {record.members['state']}, and must be {' or '.join(allowed)}.")
    return record


def _change(state: State, task: Struct, /, **changes: Value) -> None:
    assert state.call
    record = Struct(_RECORD, _record(state, task).members | changes)
    state.put_in_package(_name(task), Variable("record", record, state.call.place))


@procedure("createTask", example='task t = createTask("prime", list(100)); getState(t);')
def create(state: State, command: str, *arguments: Value) -> Struct:
    """A task that applies the command of this name to the arguments, or to the entries of one list.
    `task t = command, arguments;` does the same."""
    task = Struct(_TASK, {"index": len(state.packages["Tasks"].variables) + 1})
    _change(state, task, state="created", command=command, arguments=coerced(state, "list", arguments))
    return task


@procedure("killTask", example=_ONE + "killTask(t); getState(t);")
def kill(state: State, t: Struct) -> None:
    """Forget the task's arguments and its result."""
    if t.members.get("index"):
        _change(state, t, state="uninitialized", arguments=None, ring=None, result=None)


@procedure("copyTask", example=_ONE + "task u = copyTask(t); startTasks(t); getState(u);")
def copy(state: State, t: Struct) -> Struct:
    """A task of its own, in the same state."""
    members = _record(state, t, "uninitialized", "created", "stopped", "completed").members
    task = create(state, "", List([]))
    _change(state, task, **members)
    return task


@procedure("compareTasks", example=_ONE + "task u = t; compareTasks(t, u);")
def compare(state: State, t: Struct, u: Struct) -> int:
    """Whether they have the same state and command."""
    a, b = _record(state, t).members, _record(state, u).members
    return int(a["state"] == b["state"] and (a["state"] == "uninitialized" or a["command"] == b["command"]))


@procedure("printTask", example=_ONE + "printTask(t);")
def show(state: State, t: Struct) -> None:
    """Print the task's state and its command."""
    members = _record(state, t).members
    command = "" if members["state"] == "uninitialized" else f": {members['command']}"
    state.output.write(f"task, {members['state']}{command}\n")


@procedure("startTasks", example=_ONE + "startTasks(t); getState(t);")
def start_tasks(state: State, *tasks: Value) -> None:
    """Mark the tasks as started, in the basering."""
    for task in tasks:
        _record(state, task, "created", "stopped")
        _change(state, task, state="started", ring=state.ring)


@procedure("stopTask", example=_ONE + "startTasks(t); stopTask(t); getState(t);")
def stop(state: State, t: Struct) -> None:
    """Take back the start of a task."""
    _record(state, t, "started")
    _change(state, t, state="stopped")


@procedure("pollTask", example=_ONE + "startTasks(t); pollTask(t);")
def poll(state: State, t: Struct) -> int:
    """Run a task that is started, and give 1."""
    members = _record(state, t, "started", "completed").members
    if members["state"] == "started":
        result = evaluated_in(
            state, members["ring"], lambda: result_of(state, members["command"], members["arguments"])
        )
        _change(state, t, state="completed", result=result)
    return 1


@procedure("waitTasks", example=_ONE + "startTasks(t); waitTasks(list(t), 1);")
def wait(state: State, tasks: List, count: int, timeout: int = 0) -> List:
    """Run tasks in turn until so many are completed, and give the positions of those."""
    states = [_record(state, task, "started", "completed").members["state"] for task in tasks.items]
    if not 0 <= count <= len(states):
        raise BadValue(f"there are {len(states)} tasks to wait for.")
    by_need = sorted(range(len(states)), key=lambda k: states[k] != "completed")
    chosen = sorted(by_need[: max(count, states.count("completed"))])
    return List([k + 1 for k in chosen if poll(state, tasks.items[k])])


@procedure("waitAllTasks", example=_ONE + "startTasks(t); waitAllTasks(t); getResult(t);")
def wait_for_all(state: State, *tasks: Value) -> None:
    """Run all these tasks."""
    wait(state, List(list(tasks)), len(tasks))


def _part(state: State, task: Struct, name: str, *allowed: str) -> Value:
    return bare(
        member_of(state, _record(state, task, *allowed or ("created", "started", "stopped", "completed")), name)
    )


@procedure("getCommand", example=_ONE + "getCommand(t);")
def command_of(state: State, t: Struct) -> Value:
    """The name of the task's command."""
    return _part(state, t, "command")


@procedure("getArguments", example=_ONE + "getArguments(t);")
def arguments_of(state: State, t: Struct) -> Value:
    """The list of the task's arguments."""
    return _part(state, t, "arguments")


@procedure("getResult", example=_ONE + "startTasks(t); waitAllTasks(t); getResult(t);")
def get_result(state: State, t: Struct) -> Value:
    """The result of a task that is completed."""
    return _part(state, t, "result", "completed")


@procedure("getState", example="task t; getState(t);")
def state_of(state: State, t: Struct) -> Value:
    """One of "uninitialized", "created", "started", "stopped" and "completed"."""
    return _record(state, t).members["state"]
