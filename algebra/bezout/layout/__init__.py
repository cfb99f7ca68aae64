"""How values look, said once.

A value is described as a small tree of formulas, rows and tables. The tree is then written out as text here, and as
LaTeX and MathML by the kernel, so that the forms cannot drift apart.
"""

from bezout.layout import structures  # noqa: F401  (each registers its descriptions)
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import formula
from bezout.layout.text import to_text

__all__ = ["Notation", "describe", "formula", "to_text"]
