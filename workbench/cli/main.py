"""The `workbench` command. Each subcommand is imported only when it runs, so that a look-up starts at once."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module

from workbench import __version__
from workbench.cli.output import BAD_INPUT
from workbench.errors import WorkbenchError

COMMANDS = {
    "show": ("show", "the figures, fits and source of one part"),
    "search": ("search", "find parts by number, series or size (50x75x35)"),
    "equivalents": ("equivalents", "parts of the same envelope, and how they differ"),
    "check": ("check", "every check that applies to a part, or to each joint of a project"),
    "select": ("select", "the parts that pass, best first, and the nearest misses"),
    "import": ("import_parts", "add your own parts from a CSV or XLSX file"),
}


def _window_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:<13}{summary}" for name, (_, summary) in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="workbench",
        usage="workbench [FILE.bwb] [--shop]\n       workbench COMMAND ...",
        description="Bearing Workbench. With no command it opens the window.",
        epilog=f"commands (each takes --help):\n{commands}\n\nexit status: 0 pass, 1 fail, 2 bad input, 3 incomplete",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("project", nargs="?", metavar="FILE.bwb", help="a project to open")
    parser.add_argument("--shop", action="store_true", help="open the large-type lookup view")
    parser.add_argument("--units", choices=("inch", "metric"), help="the units to show")
    parser.add_argument("--version", action="version", version=f"Bearing Workbench {__version__}")
    return parser


def _with_negatives_attached(words: Sequence[str]) -> list[str]:
    """argparse would take the value in `--min-temperature -65F` for an option."""
    joined: list[str] = []
    for word in words:
        if joined and re.fullmatch(r"--[a-z-]+", joined[-1]) and re.match(r"-[\d.,]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _run(words: Sequence[str]) -> int:
    if words and words[0] in COMMANDS:
        module, summary = COMMANDS[words[0]]
        command = import_module(f"workbench.cli.{module}")
        description = summary[0].upper() + summary[1:] + "."
        parser = argparse.ArgumentParser(prog=f"workbench {words[0]}", description=description, allow_abbrev=False)
        command.configure(parser)
        parser.add_argument("--json", action="store_true", help="print strict JSON")
        parser.add_argument("--units", choices=("inch", "metric"), help="the units to print, and of a bare number")
        return int(command.run(parser.parse_args(_with_negatives_attached(words[1:]))))
    parser = _window_parser()
    if words and not words[0].startswith("-") and "." not in words[0] and not os.path.exists(words[0]):  # noqa: PTH110
        parser.error(f"{words[0]!r} is neither a command ({', '.join(COMMANDS)}) nor a project file")
    options = parser.parse_args(words)
    from workbench.ui.launch import open_window

    return open_window(options.project, options.shop, options.units)


def main(words: Sequence[str] | None = None) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # no matrices here, so numpy need not start a pool of threads
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # started from a menu, with no console
            setattr(sys, name, io.StringIO())
    for stream in (sys.stdout, sys.stderr):
        # A Windows code page lacks ν and ≤; a file or a pipe should get all of them.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    try:
        return _run(sys.argv[1:] if words is None else words)
    except WorkbenchError as error:
        print(f"workbench: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
