"""Reads and runs a command line, and turns whatever goes wrong into a message and a status."""

import io
import os
import sys
import traceback
from argparse import ArgumentParser, HelpFormatter, Namespace
from collections.abc import Collection, Sequence
from difflib import get_close_matches
from functools import partial
from pathlib import Path

from zwang.cli import design, example, ifc, routes, serve
from zwang.cli.status import BAD_INPUT, BROKEN_PIPE, CRASHED, CommandError
from zwang.cli.terminal import complain
from zwang.core.version import VERSION


def run(words: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # a pipe on Windows would refuse Δ and σ
    try:
        arguments = _parse(words)
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except CommandError as error:
        complain(str(error))
        return BAD_INPUT
    except BrokenPipeError:
        _discard_output()
        return BROKEN_PIPE
    except OSError as error:
        _discard_output()
        complain(f"{error.filename or 'Cannot write the output'}: {error.strerror}.")
        return BAD_INPUT
    except MemoryError:
        complain("Out of memory. Calculate less at once.")
        return CRASHED
    except (SystemExit, KeyboardInterrupt):
        raise
    except BaseException:  # a panic in Rust is no Exception. Python's own status of 1 would read as "the bars fail"
        traceback.print_exc()
        complain("This is a fault of zwang. Please report it with the lines above and your input.")
        return CRASHED
    return status


def _discard_output() -> None:
    """Else Python would try once more as it ends, and replace our status."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parse(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        prog="zwang",
        description="Crack-control reinforcement of massive concrete.",
        epilog="`zwang COMMAND --help` explains a command, and `zwang example` lists files to try.",
        formatter_class=partial(HelpFormatter, max_help_position=40),
    )
    parser.add_argument("--version", action="version", version=f"zwang {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (serve, example, ifc, design, routes):
        module.register(commands.add_parser)
    words = _joined(list(argv), commands.choices)
    if words and not words[0].startswith("-") and words[0] not in commands.choices:
        parser.error(_unknown(words, commands.choices))
    return parser.parse_args(words)


def _joined(words: list[str], commands: Collection[str]) -> list[str]:
    """Makes one word of the longest command that the line begins with. `design --adopt` is `design adopt`."""
    if words[:1] == ["design"] and "--adopt" in words:
        command, *rest = _joined([word for word in words if word != "--adopt"], commands)
        return [f"{command} adopt", *rest] if f"{command} adopt" in commands else [command, *rest, "--adopt"]
    for length in range(len(words), 1, -1):
        command = " ".join(words[:length])
        # `zwang design compare` alone designs a file of that name, if there is one.
        is_file = words[0] == "design" and length == 2 and Path(words[1]).is_file()
        if command in commands and not is_file:
            return [command, *words[length:]]
    return words


def _unknown(words: list[str], commands: Collection[str]) -> str:
    for length in (2, 1):
        start = " ".join(words[:length])
        if longer := [command for command in commands if command.startswith(f"{start} ")]:
            return "\n  zwang ".join([f"`{start}` begins these commands:", *longer])
    nearest = get_close_matches(" ".join(words[:2]), commands, n=1) + get_close_matches(words[0], commands, n=1)
    hint = f"Did you mean `{nearest[-1]}`? " if nearest else ""
    return f"there is no command {words[0]!r}. {hint}`zwang --help` lists them."
