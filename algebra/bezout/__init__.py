"""Bezout: computer algebra for teaching and research.

`bezout.api` is the interface for Python programs. The other modules are the implementation, and may change.
"""

__version__ = "0.1.0"
