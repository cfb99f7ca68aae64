"""Bezout's Jupyter kernel and command line."""


def load_ipython_extension(shell: object) -> None:
    """What `%load_ext bezout_kernel` calls."""
    from bezout_kernel.extension import extend

    extend(shell)
