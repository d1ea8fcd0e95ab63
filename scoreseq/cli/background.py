"""Do a long count in a second process, so that Ctrl-C can stop it at once.

Python notices Ctrl-C only between operations, and one multiplication can last many seconds. So a
child multiplies, while the parent waits where it can be interrupted and then ends the child.
"""

import signal
from collections.abc import Callable, Generator
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection

from scoreseq.counting.families import count_digits
from scoreseq.errors import ScoreSeqError


def count_in_background(
    family: str, n: int, *, start: int, progress: Callable[[float], None], stake: int = 1
) -> Generator[str, None, None]:
    """The strings that `count_digits` gives. Closing the generator stops the work."""
    context = get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_count, args=(sender, family, n, start, stake), daemon=True)
    # The child inherits this setting, so it ignores Ctrl-C even while it is starting.
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        child.start()
    finally:
        signal.signal(signal.SIGINT, handler)
    try:
        sender.close()
        for message in iter(receiver.recv, None):
            if isinstance(message, str):
                yield message
            elif isinstance(message, ScoreSeqError):
                raise message
            else:
                progress(message)
    except EOFError:
        raise ChildProcessError("The count stopped early, perhaps for lack of memory.") from None
    finally:
        child.kill()
        child.join()
        receiver.close()


def _count(sender: Connection, family: str, n: int, start: int, stake: int) -> None:
    """Send shares of progress and strings of digits as they come, and then None or a refusal."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Windows it is not inherited.
    # A broken pipe means that the parent has gone. After a MemoryError, the parent sees the pipe
    # close too early, and reports that.
    with suppress(BrokenPipeError, MemoryError):
        try:
            for digits in count_digits(family, n, start=start, progress=sender.send, stake=stake):
                sender.send(digits)
        except ScoreSeqError as refusal:
            sender.send(refusal)
        else:
            sender.send(None)
