"""What a worker keeps of the sheets it has served, within one budget of memory."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import wraps
from threading import Lock
from typing import Any, Concatenate, ParamSpec, TypeVar

from tariffs.engine import Tariff

Value = TypeVar("Value")
Arguments = ParamSpec("Arguments")

# Set so that a whole worker stays under 150 MB; docs/performance.md has the measurement.
BUDGET = 31_000_000
_ENTRY = 300


class Keeper:
    """Forgets what was used longest ago. Sizes are estimates, in bytes."""

    def __init__(self, budget: int) -> None:
        self._budget = budget
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._size = 0
        self._lock = Lock()
        # Bytes that entries share. Whoever owns them keeps this figure up to date.
        self.shared = 0

    def get(self, key: Hashable) -> Any:
        with self._lock:
            if (entry := self._entries.get(key)) is None:
                return None
            self._entries.move_to_end(key)
            return entry[0]

    def put(self, key: Hashable, value: object, size: int) -> None:
        with self._lock:
            if key not in self._entries:
                self._entries[key] = value, size + _ENTRY
                self._size += size + _ENTRY
            while self._size + self.shared > self._budget and len(self._entries) > 1:
                self._size -= self._entries.popitem(last=False)[1][1]

    def find(
        self, key: Hashable, build: Callable[[], Value], size: Callable[[Value], int]
    ) -> Value:
        value: Value = self.get(key)
        if value is None:
            value = build()
            self.put(key, value, size(value))
        return value


keeper = Keeper(BUDGET)


def kept(
    build: Callable[Concatenate[Tariff, Arguments], Value],
) -> Callable[Concatenate[Tariff, Arguments], Value]:
    """Build plain data from a tariff once. Unlike lru_cache, it does not keep the tariff alive."""

    @wraps(build)
    def find(tariff: Tariff, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Value:
        key = (build, tariff.identity, *args, *kwargs.items())
        return keeper.find(
            key, lambda: build(tariff, *args, **kwargs), lambda data: 3 * len(repr(data))
        )

    return find
