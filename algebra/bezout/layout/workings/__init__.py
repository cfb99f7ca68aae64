"""How the records of `bezout.teaching` look. `describe` imports this package when it first meets one."""

from bezout.discovery import import_modules_of

import_modules_of(__name__)
