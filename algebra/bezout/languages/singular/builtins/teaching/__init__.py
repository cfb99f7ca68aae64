"""Bezout's own functions. Their names are not reserved: a user's variable or function of the same name takes over.

Each imports its part of `bezout.teaching` when it is called, so that a session starts without them.
"""

from bezout.discovery import import_modules_of

import_modules_of(__name__)
