"""The symbols that layouts use. MathML takes the character itself."""

from __future__ import annotations

from typing import Literal, NamedTuple


class Forms(NamedTuple):
    role: Literal["relation", "operator", "punctuation", "bracket", "letter", "space"]
    latex: str
    text: str


SIGNS = {
    "=": Forms("relation", "=", " = "),
    ">": Forms("relation", ">", " > "),
    "<": Forms("relation", "<", " < "),
    "≤": Forms("relation", r"\leq", " <= "),
    "≥": Forms("relation", r"\geq", " >= "),
    "∈": Forms("relation", r"\in", " in "),
    "∉": Forms("relation", r"\notin", " not in "),
    "⊆": Forms("relation", r"\subseteq", " <= "),
    "≅": Forms("relation", r"\cong", " ~= "),
    "⇒": Forms("relation", r"\Rightarrow", " => "),
    "⇔": Forms("relation", r"\Leftrightarrow", " <=> "),
    "≠": Forms("relation", r"\neq", " != "),
    "≡": Forms("relation", r"\equiv", " == "),
    "≈": Forms("relation", r"\approx", " ~ "),
    "∼": Forms("relation", r"\sim", " ~ "),
    "→": Forms("relation", r"\rightarrow", " -> "),
    "∶": Forms("relation", ":", " : "),
    "×": Forms("operator", r"\times", "*"),
    "✓": Forms("letter", r"\checkmark", "ok"),
    "∙": Forms("letter", r"\bullet", "*"),
    "+": Forms("operator", "+", "+"),
    "−": Forms("operator", "-", "-"),
    "·": Forms("operator", r"\cdot", "*"),
    "/": Forms("bracket", "/", "/"),
    ",": Forms("punctuation", r",\,", ", "),
    ":": Forms("punctuation", r"\colon", ": "),
    "↦": Forms("relation", r"\mapsto", " |-> "),
    "⊕": Forms("operator", r"\oplus", " + "),
    "∩": Forms("operator", r"\cap", " meet "),
    "∪": Forms("operator", r"\cup", " union "),
    "±": Forms("operator", r"\pm", "+-"),
    "∘": Forms("operator", r"\circ", " o "),
    "∫": Forms("letter", r"\int", "int "),
    "∂": Forms("letter", r"\partial", "d"),
    "∞": Forms("letter", r"\infty", "inf"),
    "′": Forms("letter", "{}'", "'"),
    "(": Forms("bracket", "(", "("),
    ")": Forms("bracket", ")", ")"),
    "[": Forms("bracket", r"\lbrack", "["),
    "]": Forms("bracket", r"\rbrack", "]"),
    "⟨": Forms("bracket", r"\langle", "<"),
    "⟩": Forms("bracket", r"\rangle", ">"),
    "ℤ": Forms("letter", r"\mathbb{Z}", "ZZ"),
    "ℚ": Forms("letter", r"\mathbb{Q}", "QQ"),
    "ℝ": Forms("letter", r"\mathbb{R}", "RR"),
    "ℂ": Forms("letter", r"\mathbb{C}", "CC"),
    "𝔽": Forms("letter", r"\mathbb{F}", "F"),
    "⋯": Forms("letter", r"\cdots", "..."),
    "⋮": Forms("letter", r"\vdots", ":"),
    "↓": Forms("letter", r"\downarrow", "v"),
    "↘": Forms("letter", r"\searrow", "\\"),
    "↙": Forms("letter", r"\swarrow", "/"),
    "∣": Forms("letter", r"\vert", "|"),
    "{": Forms("bracket", r"\lbrace", "{"),
    "}": Forms("bracket", r"\rbrace", "}"),
    "←": Forms("relation", r"\leftarrow", "<- "),
    " ": Forms("space", r"\quad", "  "),
    "\N{THIN SPACE}": Forms("space", r"\,", ""),
}
