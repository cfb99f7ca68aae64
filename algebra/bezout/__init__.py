"""Bezout: computer algebra for teaching and research.

The modules below this package are its implementation. They are not a public interface and may change.
"""

__version__ = "0.1.0"
