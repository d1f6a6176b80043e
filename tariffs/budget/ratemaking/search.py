"""Finds the whole number at which a function comes closest to zero, in few tries.

Each try prices a whole customer list. Revenue is mostly a straight line in a price, which takes
four tries. Caps, steps and whole degrees bend it, and halving then finishes the job.
"""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

# How often a straight line is trusted before the search falls back on a surer way.
_STRAIGHT_TRIES = 4
_FURTHER = 8


class Search:
    """Iterate over it, and put the function's result for each number into `misses`."""

    def __init__(self, start: int, miss: Decimal, lowest: int, highest: int, stride: int) -> None:
        self._start, self._lowest, self._highest, self._stride = start, lowest, highest, stride
        self.misses = {start: miss}

    def __iter__(self) -> Iterator[int]:
        for number in self._outward():
            if self.found():
                break
            if self._lowest <= number <= self._highest and number not in self.misses:
                yield number
        tries = 0
        while all(self.misses.values()) and (ends := self.bracket()) and ends[1] - ends[0] > 1:
            tries += 1
            guess = self._straight_guess() if tries % _STRAIGHT_TRIES else None
            if guess is None or not ends[0] <= guess <= ends[1]:
                guess = sum(ends) // 2
            yield min(max(guess, ends[0] + 1), ends[1] - 1)

    def found(self) -> bool:
        """Whether zero is met, or lies between two numbers that were tried."""
        return not all(self.misses.values()) or bool(self.bracket())

    def best(self) -> int:
        """Of two that are equally close, the one that is nearer the start."""
        ends = self.bracket() if all(self.misses.values()) else None
        return min(ends or self.misses, key=lambda n: (abs(self.misses[n]), abs(n - self._start)))

    def bracket(self) -> tuple[int, int] | None:
        """The neighbouring tries on either side of zero. Of several, those nearest the start."""
        misses = self.misses
        pairs = [(a, b) for a, b in pairwise(sorted(misses)) if (misses[a] < 0) != (misses[b] < 0)]
        return min(pairs, key=lambda pair: abs(sum(pair) - 2 * self._start), default=None)

    def _outward(self) -> Iterator[int]:
        start, stride = self._start, self._stride
        yield self._within(start + stride if start < self._highest else start - stride)
        for _try in range(_STRAIGHT_TRIES):
            if (guess := self._straight_guess()) is not None:
                # A guess that was tried fell just short, so the answer is one further out.
                further = (guess == max(self.misses)) - (guess == min(self.misses))
                yield self._within(guess + further)
        while start - stride > self._lowest or start + stride < self._highest:
            yield from (self._within(start - stride), self._within(start + stride))
            stride *= _FURTHER
        yield from (self._lowest, self._highest)

    def _within(self, number: int) -> int:
        return min(max(number, self._lowest), self._highest)

    def _straight_guess(self) -> int | None:
        """Where a line through the two closest tries meets zero."""
        closest = sorted(self.misses.items(), key=lambda tried: abs(tried[1]))
        first, miss = closest[0]
        for second, other in closest[1:2]:
            if other != miss:
                return first - round(miss * (second - first) / (other - miss))
        return None
