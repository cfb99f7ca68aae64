"""The Axiom language: text is cut into tokens, parsed by its indentation into a tree, and the tree evaluated.

Every value carries its type. `inference` finds the type in which two values meet, `conversion` takes them there, and
`dispatch` uses both to choose among the signatures of a built-in.
"""

from bezout.languages.axiom.session import AxiomSession


def start() -> AxiomSession:
    return AxiomSession()
