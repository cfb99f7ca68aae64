"""From the kernels' Python source to one object file. Only this module and `instructions` import Numba."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from itertools import count, islice
from typing import Any

import llvmlite.binding as llvm  # type: ignore[import-untyped]
import numba
from numba import types
from numba.extending import intrinsic, register_jitable

from bezout.native import instructions  # noqa: F401  (registers the operations on lanes)
from bezout.native.cache import KERNEL_MODULES, target_machine
from bezout.native.signatures import INLINED, KERNELS, ArrayType, parameter_types, symbol

# No reference counts and no exceptions: either would tie the code to Numba's run-time library.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy"}


def _numba_type(kind: Any) -> Any:
    if kind is int:
        return types.int64
    if isinstance(kind, ArrayType):
        return types.Array(numba.from_dtype(kind.dtype), kind.dimensions, "C")
    return types.BaseTuple.from_types([_numba_type(field) for field in parameter_types(kind)], kind)


def _words_at(builder: Any, address: Any) -> Iterator[Any]:
    """Emit the code that loads one 64-bit word after another."""
    word = address.type
    first = builder.inttoptr(address, word.as_pointer())
    return (builder.load(builder.gep(first, [word(i)])) for i in count())


def _read(context: Any, builder: Any, kind: Any, frame: Iterator[Any]) -> Any:
    """Emit the code that builds a value from the next words of the frame."""
    if isinstance(kind, types.Integer):
        return next(frame)
    if not isinstance(kind, types.Array):
        return context.make_tuple(builder, kind, [_read(context, builder, field, frame) for field in kind])
    array = context.make_array(kind)(context, builder)
    fields = islice(_words_at(builder, next(frame)), object.__basicsize__ // 8, None)
    address, _, shape_address = islice(fields, 3)  # As NumPy's C interface lays them out, after Python's header.
    data = builder.inttoptr(address, array.data.type)
    shape = list(islice(_words_at(builder, shape_address), kind.ndim))
    size = context.get_constant(types.intp, kind.dtype.bitwidth // 8)
    strides = [*(builder.mul(length, size) for length in shape[1:]), size]
    context.populate_array(array, data=data, shape=shape, strides=strides, itemsize=size, meminfo=None)
    return array._getvalue()


def _module_of(function: Callable[..., int]) -> Any:
    """An LLVM module whose one public symbol takes a frame and runs the kernel."""
    parameters = types.Tuple([_numba_type(kind) for kind in parameter_types(function)])

    def arguments_in(typing: Any, frame: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return _read(context, builder, parameters, _words_at(builder, values[0]))

        return parameters(frame), emit

    unpack: Any = intrinsic(arguments_in)
    entry = numba.cfunc(types.int64(types.int64), **_OPTIONS)(lambda frame: function(*unpack(frame)))
    module = llvm.parse_assembly(entry.inspect_llvm())
    for value in [*module.functions, *module.global_variables]:
        if value.name == entry.native_name:
            value.name = symbol(function)
        elif not value.is_declaration:
            value.linkage = "internal"
    return module


@contextmanager
def _unoptimised() -> Iterator[None]:
    config: Any = numba.config
    usual, config.OPT = config.OPT, type(config.OPT)(0)
    try:
        yield
    finally:
        config.OPT = usual


def compile_kernels() -> bytes:
    for name in KERNEL_MODULES:
        import_module(f"bezout.groebner.{name}")
    for function in INLINED + KERNELS:
        register_jitable(forceinline=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
    # Numba would optimise each function again for every caller. Once, for the whole, is enough.
    with _unoptimised():
        whole, *others = map(_module_of, KERNELS)
    for module in others:
        whole.link_in(module)
    machine = target_machine()
    passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(speed_level=3))
    passes.getModulePassManager().run(whole, passes)
    missing = [f.name for f in whole.functions if f.is_declaration and not f.name.startswith("llvm.")]
    assert not missing, f"a kernel allocates or raises, and so needs {missing}"
    return bytes(machine.emit_object(whole))
