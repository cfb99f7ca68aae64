"""The Singular language: text is cut into tokens, parsed into a tree, and the tree turned into closures that run."""

from bezout.languages.singular.session import SingularSession


def start() -> SingularSession:
    return SingularSession()
