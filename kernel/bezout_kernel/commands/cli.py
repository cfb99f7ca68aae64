"""The `bezout` command. Each subcommand imports what it needs, so that `run` starts fast."""

from __future__ import annotations

import argparse
import atexit
import gc
import io
import os
import sys
from pathlib import Path

from bezout import __version__
from bezout.errors import BezoutError


def _positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text} is not a positive whole number")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="bezout", description="Computer algebra for teaching and research.")
    parser.add_argument("--version", action="version", version=f"bezout {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    run = commands.add_parser("run", help="run a script and print its results")
    run.add_argument("file", type=Path)
    run.add_argument(
        "--format", choices=["text", "pretty", "latex", "mathml"], default="text", help="how values are printed"
    )
    run.add_argument("--pictures", type=Path, metavar="FOLDER", help="write pictures there, as NAME-1.png, NAME-2.png")

    lab = commands.add_parser(
        "lab", help="open JupyterLab on the worksheets", epilog="Other options go to JupyterLab.", allow_abbrev=False
    )
    lab.add_argument("--folder", type=Path, help="work in this folder, and copy into it the worksheets that it lacks")
    lab.add_argument("--solutions", action="store_true", help="take the worksheets with their exercises solved")

    check = commands.add_parser("check", help="run worksheets again, and compare their values with the saved ones")
    check.add_argument("paths", type=Path, nargs="+", metavar="SHEET_OR_FOLDER")
    check.add_argument("-j", "--jobs", type=_positive, metavar="N", help="run N sheets at once (default: one per core)")
    check.add_argument("--timeout", type=_positive, default=600, metavar="SECONDS", help="for one cell (default: 600)")
    check.add_argument(
        "--lax",
        action="store_true",
        help="for students' sheets: fail on errors only, run only Bezout's kernels, and read files only from a "
        "sheet's folder and SINGULARPATH",
    )
    check.add_argument("--any-kernel", action="store_true", help="under --lax too, run whatever kernel a sheet names")

    course = commands.add_parser("course", help="prepare a folder for nbgrader, with the worksheets as assignments")
    course.add_argument("folder", type=Path)
    course.add_argument("--any-kernel", action="store_true", help="let nbgrader run whatever kernel a sheet names")

    site = commands.add_parser("site", help="build a static site on which the kernels run in the browser")
    site.add_argument("folder", type=Path)
    site.add_argument("--sheets", type=Path, metavar="FOLDER", help="publish these sheets instead of Bezout's own")
    site.add_argument("--packages", type=Path, metavar="FOLDER", help="take Pyodide and the wheels from there")

    install = commands.add_parser("install", help="register the kernels with a Jupyter in another environment")
    where = install.add_mutually_exclusive_group()
    where.add_argument("--user", action="store_true", help="for the current user (the default)")
    where.add_argument(
        "--sys-prefix", dest="prefix", action="store_const", const=sys.prefix, help="in this environment"
    )
    where.add_argument("--prefix", help="in the environment at PREFIX")
    return parser


def _dispatch(options: argparse.Namespace, others: list[str]) -> bool:
    if options.command == "run":
        # Neither a pool of threads for NumPy's BLAS nor a last collection of garbage is worth its tenth of a second.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        atexit.register(gc.freeze)
        from bezout_kernel.commands.scripts import run_script

        return run_script(options.file, options.format, options.pictures)
    if options.command == "check":
        from bezout_kernel.commands.check import check_sheets

        return check_sheets(options.paths, options.jobs, options.timeout, options.lax, options.any_kernel)
    if options.command == "course":
        from bezout_kernel.commands.grading import make_course

        print("\n".join(make_course(options.folder, options.any_kernel)) or "Nothing was missing.")
    elif options.command == "site":
        from bezout_kernel.commands.site import build_site

        print(build_site(options.folder, options.sheets, options.packages))
    elif options.command == "lab":
        from bezout_kernel.commands.lab import open_lab

        open_lab(options.folder, options.solutions, others)
    else:
        from bezout_kernel.commands.kernelspecs import install

        for destination in install(options.prefix):
            print(f"Installed {destination}")
    return True


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options, others = parser.parse_known_args(arguments)
    if others and options.command != "lab":
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        return 0 if _dispatch(options, others) else 1
    except BezoutError as error:
        print(*error.report(), sep="\n", file=sys.stderr)
    except BrokenPipeError:  # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        print(f"bezout: {error}", file=sys.stderr)
    return 1
