"""Syzygies, and all that is computed from them: operations on modules, resolutions, homology."""
