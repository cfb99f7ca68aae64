"""The verdict on a program. The reason for each documented difference is words from docs/singular.md.

Where it can be done, a difference is not just excused. The program is restated as the manual explains it, and
Bezout's result must be what Singular gives for that. The rest are differences in single lines.
"""

import re
from typing import NamedTuple

from bezout.languages.singular.runtime.dispatch import BUILTINS
from tests.differential.singular.programs import NO_BASIS, READY
from tests.differential.singular.restating import where_singular_answers, where_singular_refuses
from tests.differential.singular.running import CRASH
from tests.differential.verdicts import BOTH_REFUSE, DIFFERENT, DOCUMENTED, REFUSED, SAME

CRASHES = "Singular 4.3.1 crashes"
MORE_RINGS = "work in more rings than Singular's"
EMPTY_CHARACTER = '`s[i] = ""`'
RELATIVE = "In a quotient ring they are relative to that ring"
NOT_THE_BASERING = "even if it is not the basering"
REDUCED_RELATIONS = "The relations are a reduced basis"


class Line(NamedTuple):
    """Patterns for the form of a program, and for a line that differs in Bezout and in Singular."""

    words: str
    form: str
    ours: str
    theirs: str


_LIBRARY = "library procedure"
LINES = [
    Line("wherever it knows a standard basis", "", "isSB 1", "isSB 0"),
    Line("A procedure that is made from a string has no name", "", "// procname : ", r"// procname : \w+"),
    Line("carry their weights", r"res\(|resolution|syz\(|slimgb|stdfglm|stdhilb|groebner", r"isHomog \S+", "isHomog "),
    Line("Singular's weights for `modulo` can be arbitrary", r"modulo\(", r"isHomog \S+", r"isHomog \S*\d{7}\S*"),
    Line("one weight for each row", r'"isHomog", intvec\(2,2\)', "isHomog 2", "isHomog 2,2"),
    Line("one weight for each row", '"rank", 3', "isHomog ", "isHomog 3,4"),
    Line("No library procedure gives `isHomog`", _LIBRARY, "isHomog ", r"isHomog \S+"),
    Line("`flatten` drops", r"flatten\(", "isSB 0", "isSB 1"),
    Line(
        "A standard basis of a pruned presentation", r"\b(Hom|Ext|Ext_R|Tor|KoszulHomology)\(", r"rank \d+", r"rank \d+"
    ),
    Line("A standard basis of a pruned presentation", r"\bExt_R\(", "isHomog -6,-5", "isHomog -5,-6"),
    Line("Other generators of the same modules", r"\bT_(1|2|12)\(", r"rank \d+", r"rank \d+"),
    Line(EMPTY_CHARACTER, r'\$A\[.* = \$B.* string string .*string B = "";', r"\w*", r"\w{0,3}"),
    Line("`nameof` of a sum is empty", r"nameof.* poly .*A = [^;]*\+", "", r"[xyz]\d?"),
    Line(
        "A ring that has two names is shown under its first",
        " ring resolution| resolution ring ",
        "r <-- +r",
        "[AB] <-- +[AB]",
    ),
    Line("one generator always has `isSB`", r"killattrib.* (ideal|module) int", "attr:isSB, type int", "no attributes"),
    Line("carry their weights", r"killattrib.* resolution int", "attr:isHomog, type intvec", "no attributes"),
    Line("An ideal gets weights only from `homog`", r"stdhilb\(", "isHomog ", "isHomog 0"),
    Line("Parameters have no order", r"\$A [<>]=? \$B.* (parameters|extension) ring .*\ba\b", "[01]", "[01]"),
    Line("`size` of a number", r"size\(\$A\).* number int", "1", r"\d"),
    Line("terms with the coefficient 0", r"\$A (/|div) \$B.* (parameters|extension) ring", r".*0", r"(.*=)?0[*+].*"),
    Line("A module has at least one row", "", "rank 1", "rank 0"),
    Line("in a quotient ring one generator is not", "quotient ring", "isSB 0", "isSB 1"),
    Line("A ring that has two names is shown under its first", "nameof.* ring ", "r|A", "A?"),
]
LEFT_OUT = [
    Line("`cf_class` and `maxExp`", r"attrib\(\$A\);", "", r"attr:(cf_class|maxExp|isLetterplaceRing), type int"),
    Line("No library procedure gives `isHomog`", _LIBRARY, "", "own 5"),
    Line("A procedure that is made from a string has no name", r"\$A = \$B.* proc string", "", "own 5"),
    Line("An entry of an ideal has none", r"shown\(0, \$A\[1\]\)", "", "own 5"),
    Line("Paragraphs that explain", "nf_icis", "", "// ICIS in generic form.*"),
    Line("Paragraphs that explain", _LIBRARY, "", "(?i)(// )?warning: .*"),
]
"""For a line that one of the two leaves out."""


def restatements(program, ours, theirs):
    if ours.error or not program.types[0] or (ours.text == theirs.text and not theirs.error) or theirs.error == CRASH:
        return []
    return list((where_singular_refuses if theirs.error else where_singular_answers)(program))


def verdict(program, ours, theirs, restated):
    """`restated` has Singular's outcome for the text of each restatement."""
    if NO_BASIS in ours.text or ours.error.startswith("InternalError") or not ours.text.startswith(READY):
        return DIFFERENT, ""
    if ours.error and theirs.error:
        return BOTH_REFUSE, ""
    if ours.error:
        return (REFUSED, ours.error.partition(":")[0]) if theirs.text.startswith(ours.text) else (DIFFERENT, "")
    if theirs.error == CRASH:
        return DOCUMENTED, CRASHES
    if not theirs.error and (words := _line_by_line(program, ours.text, theirs.text)) is not None:
        return (DOCUMENTED, words) if words else (SAME, "")
    for words, other in restatements(program, ours, theirs):
        text, error = restated[other.text]
        if not error and _line_by_line(program, _untyped(program, ours.text), _untyped(program, text)) is not None:
            return DOCUMENTED, words
    if not theirs.error and (words := _shown_ring(program, ours.text, theirs.text)):
        return DOCUMENTED, words
    if words := _refused_call(program, theirs):
        return DOCUMENTED, words
    return DIFFERENT, ""


def _shown_ring(program, ours, theirs):
    """They must agree up to the relations, which Singular leaves out or takes as they come."""
    (ours, _, _), (theirs, _, relations) = (text.partition("// quotient ring from ideal") for text in (ours, theirs))
    if not re.fullmatch(re.escape(theirs).replace(re.escape("(...)"), r"\(.*\)"), ours):
        return ""
    if "(...)" in theirs or relations.startswith(" ..."):
        return NOT_THE_BASERING
    return REDUCED_RELATIONS if relations and tuple(program.types[:2]) == ("ring", "ideal") else ""


def _refused_call(program, theirs):
    if program.types[0]:
        is_cut_off = 'string B = "";' in program.values and re.search("range 1..0|must have a name", theirs.error)
        return EMPTY_CHARACTER if is_cut_off else ""
    if program.ring == "quotient" and "T_" in program.form:
        return RELATIVE
    said = f"{theirs.text} {theirs.error}"
    if program.ring != "Q" and re.search(_FOR_THIS_RING, said):
        return MORE_RINGS
    return next((words for words, form, error in REFUSED_CALLS if form in program.form and error in said), "")


_FOR_THIS_RING = (
    r"qring|isQuotientRing|quotient ring|[gG]lobal|for this ordering|should be Zp or Q|\.\.,c or"
    r"|^ready\s+not implemented|Order of r not allowed|Ground field not implemented"
)
REFUSED_CALLS = [
    ("`jet(I, unit, n)`", ",1+x,2)", "diagonal matrix of units"),
    ("`module(M, rows, columns)`", "module(M,3,3)", "module(...) failed"),
    ("`zerorad`", "zerorad(", "is not defined"),
    (MORE_RINGS, "noetherNormal(", "algebra.lib::noetherNormal"),
    (MORE_RINGS, "preimageLoc(", "is not the basering"),
    (MORE_RINGS, "T_12(", "identifier id not found"),
]
"""The words of the manual, a part of the call, and a part of Singular's error."""

REASONS = [CRASHES, MORE_RINGS, RELATIVE, NOT_THE_BASERING, REDUCED_RELATIONS]
REASONS += [*(words for words, *_ in (*LINES, *LEFT_OUT, *REFUSED_CALLS))]


def _untyped(program, text):
    """Without what a conversion changes: big integers, maps as against ideals, alignment and the user's attributes."""
    text = re.sub(r"(?m)^big|^ +|(?<=,) +(?=[-\d])| +$|^own 5\n", "", text).replace(",\n", ",")
    return re.sub(r"(?m)^ideal\n((_.*\n)*)isSB .\nisHomog\n", r"map\n\1", text) if "map" in program.types else text


def _line_by_line(program, ours, theirs):
    """The reason for the first lines that differ, if all such lines have one. It is empty if none differ."""
    called = (BUILTINS.get(name) for name in re.findall(r"(\w+)\(", program.form))
    facts = [
        program.form,
        *program.types,
        f"{program.ring} ring",
        program.values,
        *(_LIBRARY for each in called if each and each.library),
    ]
    lines, reasons = [ours.split("\n"), theirs.split("\n")], []
    for rule in (rule for rule in LEFT_OUT if re.search(rule.form, " ".join(facts)) and len(lines[0]) != len(lines[1])):
        kept = [
            [line for line in each if not (line and re.fullmatch(p, line))]
            for each, p in zip(lines, rule[2:], strict=True)
        ]
        reasons += [rule.words] * (kept != lines)
        lines = kept
    if len(lines[0]) != len(lines[1]):
        return None
    rules = [rule for rule in LINES if re.search(rule.form, " ".join(facts))]
    for a, b in zip(*lines, strict=True):
        if a != b:
            fitting = (rule for rule in rules if _is(rule.ours, a) and _is(rule.theirs, b))
            reasons.append(next((rule.words for rule in fitting), None))
    return None if None in reasons else "".join(reasons[:1])


def _is(pattern, line):
    return re.fullmatch(pattern.rstrip(), line.rstrip())
