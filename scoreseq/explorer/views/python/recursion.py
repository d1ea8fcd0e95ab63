"""Deep recursion through `@cache` and `sum`, as in the paper's formula for the counts.

A browser gives its workers a small stack, and no page can ask for more. A call from one Python
function to another uses none of it, but a call that passes through C does. `functools.cache` and
`sum` are both written in C, and together they fill Chromium's stack in fewer than 250 levels.
So the console uses versions that make their calls from Python, and give the same results.
"""

import builtins
import functools
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from traceback import walk_tb
from types import GeneratorType, TracebackType
from typing import Any, ClassVar

_EXTRA_CALLS = 3200
"""How far the recursion limit is raised inside a cached function. The usual 1,000 levels then fit,
although each has four calls: the cache, the function, `sum` and its generator."""
_LONGEST_FREED = 1000
_FIRST_TERMS = 1000
_MISSING, _KEYWORDS_FOLLOW = object(), object()
_CacheInfo = type(functools.cache(print).cache_info())


@functools.wraps(builtins.sum)
def python_sum(iterable: Iterable[Any], /, start: Any = 0) -> Any:
    # The first terms of a generator are asked for here, since those are the ones that recurse
    # deeply. The built-in `sum` still does all the adding, so floats are rounded as usual.
    if not isinstance(iterable, GeneratorType):
        return builtins.sum(iterable, start)
    first = []
    for term in iterable:
        first.append(term)
        if len(first) == _FIRST_TERMS:
            break
    return builtins.sum(chain(first, iterable), start)


def python_cache(function: Callable[..., Any]) -> Callable[..., Any]:
    """Remember every result of the function, as `functools.cache` does."""
    results: dict[object, Any] = {}
    hits = misses = 0

    @functools.wraps(function)
    def cached(*args: Any, **kwargs: Any) -> Any:
        nonlocal hits, misses
        # The same calls count as equal as in `functools`, where f(1) and f(1.0) do not.
        if kwargs:
            key: object = (*args, _KEYWORDS_FOLLOW, *kwargs.items())
        else:
            key = args[0] if len(args) == 1 and type(args[0]) in (int, str) else args
        result = results.get(key, _MISSING)
        if result is not _MISSING:
            hits += 1
            return result
        misses += 1
        if _Outermost.is_running:
            result = function(*args, **kwargs)
        else:
            with _Outermost():
                result = function(*args, **kwargs)
        results[key] = result
        return result

    def cache_clear() -> None:
        nonlocal hits, misses
        results.clear()
        hits = misses = 0

    vars(cached).update(
        cache_clear=cache_clear,
        cache_info=lambda: _CacheInfo(hits, misses, None, len(results)),
        cache_parameters=lambda: {"maxsize": None, "typed": False},
    )
    return cached


class _Outermost:
    """Raises the recursion limit for as long as the outermost cached call runs.

    It cannot simply stay high. Python frees a traceback by recursion in C, and in Chromium one of
    more than 3,000 calls overflows the stack. So a long traceback that passes here is never
    freed. It goes when the worker ends, after the run.
    """

    is_running = False
    long_tracebacks: ClassVar[list[TracebackType | None]] = []

    def __enter__(self) -> None:
        _Outermost.is_running = True
        self._usual = sys.getrecursionlimit()
        sys.setrecursionlimit(self._usual + _EXTRA_CALLS)

    def __exit__(self, _kind: object, _error: object, traceback: TracebackType | None) -> None:
        _Outermost.is_running = False
        if sys.getrecursionlimit() == self._usual + _EXTRA_CALLS:  # else the reader has set it
            sys.setrecursionlimit(self._usual)
        if sum(1 for _ in walk_tb(traceback)) > _LONGEST_FREED:
            _Outermost.long_tracebacks.append(traceback)


@contextmanager
def deep_recursion() -> Iterator[None]:
    """Make `functools.cache` and `lru_cache(maxsize=None)` use `python_cache`."""
    cache, lru_cache = functools.cache, functools.lru_cache

    @functools.wraps(lru_cache)
    def either_cache(maxsize: Any = 128, typed: bool = False) -> Any:
        return python_cache if maxsize is None and not typed else lru_cache(maxsize, typed)

    vars(functools).update(cache=python_cache, lru_cache=either_cache)
    try:
        yield
    finally:
        vars(functools).update(cache=cache, lru_cache=lru_cache)
