"""Checking that the LaTeX and the MathML of a value show the same expression.

latex2mathml, an independent reader of LaTeX, turns the one into MathML as well. Both trees are then reduced to what is
visible: the characters, and the structure of fractions, scripts and tables.
"""

import re
import unicodedata
from xml.etree import ElementTree

from latex2mathml.converter import convert

from bezout_kernel.render import LATEX, MATHML, mime_bundle

_STRUCTURE = {"mfrac", "msup", "msub", "mtr"}
_SAME = str.maketrans(
    {
        "−": "-",
        "⋅": "·",
        "•": "∙",
        "∼": "~",
        "∶": ":",
        "∧": "^",
        "∖": "\\",
        "⧵": "\\",
        "∣": "|",
        "\N{INVISIBLE TIMES}": None,
        " ": None,
    }
)


def visible(element):
    tag = element.tag.rpartition("}")[2]
    parts = [visible(child) for child in element]
    if tag == "msubsup":
        return f"<msup <msub {parts[0]} {parts[1]}> {parts[2]}>"
    if tag == "msup" and parts == ["", "′"]:  # The character is raised already.
        return "′"
    if tag == "munder":  # LaTeX's underline is a border in the MathML.
        return parts[0]
    if tag in _STRUCTURE:
        return f"<{tag} {' '.join(parts)}>"
    return unicodedata.normalize("NFKC", element.text or "").translate(_SAME) + "".join(parts)


def assert_same_expression(bundle):
    latex = bundle[LATEX].removeprefix(r"$\displaystyle ").removesuffix("$")
    latex = re.sub(r"\\\\\[\d+pt\]", r"\\\\", latex)  # latex2mathml cannot read the space after a row,
    latex = re.sub(r"\\rule\[-[\d.]+em\]", r"\\rule", latex)  # nor a strut that is lowered.
    assert visible(ElementTree.fromstring(bundle[MATHML])) == visible(ElementTree.fromstring(convert(latex)))


def typeset(value):
    """The MIME bundle of a shown value, after that check."""
    bundle = mime_bundle(value)
    assert_same_expression(bundle)
    return bundle
