"""Runs a function in a process of its own, with a cap on its memory and its work.

What a file will cost cannot be told from outside: a workbook of 35 kB can ask for gigabytes.
The function, its arguments and its results are pickled, and nothing touches the disk.
"""

import os
import pickle
import resource
import signal
import subprocess
import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Thread
from typing import Any, TypeVar

from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Problem

Result = TypeVar("Result")

MAX_MEMORY_MEGABYTES = 400
# Of one result, so that the process cannot hand its memory over to the caller.
_MAX_RESULT_MEGABYTES = 20
_OUT_OF_MEMORY = 3
# Behind the public pages, but not so far that a busy server never gets to it.
_NICENESS = 5
_PACKAGES = Path(__file__).parents[2]

_inside = False


class Interrupted(Problem):
    """The process ran out of time, or was ended from outside."""


def call_capped(function: Callable[[], Result], seconds: float) -> Result:
    """What the function returns. Raises its Problem, or one that names the cap."""
    (result,) = stream_capped(partial(_once, function), seconds)
    return result


def stream_capped(
    function: Callable[[], Iterable[Result]], seconds: float
) -> Generator[Result, None, None]:
    """What the function yields, as it comes. Closing this early ends the process.

    The seconds are the processor's, so waiting for the caller or on a busy machine takes none.
    Inside a capped process, its caps serve.
    """
    if _inside:
        yield from function()
        return
    command = [sys.executable, "-c", f"import {__name__} as capped; capped._main({seconds})"]
    # Otherwise glibc reserves 64 MB of the cap for each thread.
    variables = os.environ | {"MALLOC_ARENA_MAX": "1"}
    pipe = subprocess.PIPE
    # In a group of its own, so that a signal to stop the server lets the file be finished.
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, cwd=_PACKAGES, env=variables, process_group=0
    ) as process:
        assert process.stdin
        assert process.stdout
        try:
            pickle.dump(function, process.stdin)
            process.stdin.flush()
            while (message := pickle.load(process.stdout))[0] == "result":
                yield message[1]
        except (BrokenPipeError, EOFError, pickle.UnpicklingError):
            raise _cause(process.wait(), seconds) from None
        finally:
            process.kill()
            with suppress(BrokenPipeError):
                process.stdin.close()
    if message[0] == "problem":
        raise _rebuilt(*message[1:])


def _once(function: Callable[[], Result]) -> Iterator[Result]:
    yield function()


def _rebuilt(kind: type[Problem], attributes: dict[str, Any]) -> Problem:
    """Pickle would call the class with the message alone, and a Question takes more."""
    problem = kind.__new__(kind, attributes["message"])
    vars(problem).update(attributes)
    return problem


def _cause(status: int, seconds: float) -> Problem:
    # Rust aborts when it gets no memory.
    if status in (_OUT_OF_MEMORY, -signal.SIGABRT):
        text = Message(
            "The file takes more than {most} MB of memory to read. Save only the table, as CSV.",
            most=MAX_MEMORY_MEGABYTES,
        )
        return Problem(text)
    if status == -signal.SIGPROF:
        text = Message(
            "The file takes more than {most} seconds to read. Try one with fewer rows.",
            most=round(seconds),
        )
        return Interrupted(text)
    return Interrupted(Message("Reading the file stopped before the end. Try again."))


def _main(seconds: float) -> None:
    global _inside
    _inside = True
    _cap(seconds)
    try:
        function = pickle.load(sys.stdin.buffer)
        Thread(target=_end_with_the_caller, daemon=True).start()
        try:
            for result in function():
                _send("result", result)
            _send("end")
        except Problem as problem:
            _send("problem", type(problem), vars(problem))
    except MemoryError:
        os._exit(_OUT_OF_MEMORY)


def _cap(seconds: float) -> None:
    os.nice(_NICENESS)
    # A crash must not write the file to disk.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError):  # macOS has no such limit.
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_MEGABYTES * MEGABYTE,) * 2)
    # The system ends the process on these, also in the middle of a library's own code.
    for ending in (signal.SIGPROF, signal.SIGINT, signal.SIGPIPE):
        signal.signal(ending, signal.SIG_DFL)
    # A server's worker blocks some, and its children inherit that.
    signal.pthread_sigmask(signal.SIG_SETMASK, ())
    signal.setitimer(signal.ITIMER_PROF, seconds)


def _send(*message: object) -> None:
    data = pickle.dumps(message)
    if len(data) > _MAX_RESULT_MEGABYTES * MEGABYTE:
        raise MemoryError
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def _end_with_the_caller() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)
