"""What each worker keeps of the sheets that it serves."""

from collections.abc import Callable
from functools import lru_cache, partial, wraps
from typing import Concatenate, ParamSpec, TypeVar

from tariffs.engine import Tariff
from tariffs.engine.schema import TariffSheet
from tariffs.models import Revision

Built = TypeVar("Built")
Arguments = ParamSpec("Arguments")

# docs/performance.md has the memory that these come to.
MOST_TARIFFS = 600
MOST_PER_TARIFF = 8


@lru_cache(maxsize=MOST_TARIFFS)
def tariff_of(digest: str) -> Tariff:
    """A revision never changes, so its digest is all the key that it needs."""
    content = Revision.objects.filter(digest=digest).values_list("content", flat=True)[0]
    # It passed the whole check when it was published.
    return Tariff(TariffSheet.model_validate(content))


def cached_on_tariff(
    build: Callable[Concatenate[Tariff, Arguments], Built],
) -> Callable[Concatenate[Tariff, Arguments], Built]:
    """Like `lru_cache`, but the tariff holds the cache, and the two are freed together."""

    @wraps(build)
    def find(tariff: Tariff, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Built:
        if build not in tariff.caches:
            tariff.caches[build] = lru_cache(MOST_PER_TARIFF)(partial(build, tariff))
        built: Built = tariff.caches[build](*args, **kwargs)
        return built

    return find
