"""Long counts, done in a second process.

Python hears Ctrl-C only between operations, and one multiplication can last many seconds. So a
child multiplies, while the parent waits where it can be interrupted and then ends the child.
"""

import signal
from collections.abc import Callable, Generator
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection

from scoreseq.counting.families import count_digits


def count_in_background(
    family: str, n: int, *, start: int, progress: Callable[[float], None], stake: int = 1
) -> Generator[str, None, None]:
    """The strings that `count_digits` gives. Closing the generator stops the work."""
    context = get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_count, args=(sender, family, n, start, stake), daemon=True)
    # The child inherits this deafness, which covers its start-up too.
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
            else:
                progress(message)
    except EOFError:
        raise ChildProcessError("The count stopped early, perhaps for lack of memory.") from None
    finally:
        child.kill()
        child.join()
        receiver.close()


def _count(sender: Connection, family: str, n: int, start: int, stake: int) -> None:
    """Send shares of progress and strings of digits as they come, then None."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # On Windows it is not inherited.
    # In the first case the parent has gone; in the second it reports the missing None.
    with suppress(BrokenPipeError, MemoryError):
        for digits in count_digits(family, n, start=start, progress=sender.send, stake=stake):
            sender.send(digits)
        sender.send(None)
