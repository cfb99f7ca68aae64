"""The process that checks one sheet."""

import sys

if __name__ == "__main__":
    # jsonschema would spend seconds on importing this optional parser of addresses, which no notebook's schema needs.
    sys.modules["rfc3987_syntax"] = None  # type: ignore[assignment]

    from bezout_kernel.commands.check.sheet import main

    sys.exit(main(*sys.argv[1:]))
