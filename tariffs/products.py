"""When two sheets sell the same product."""

from collections.abc import Mapping

ProductName = str | Mapping[str, str] | None


def same_product(one: ProductName, other: ProductName) -> bool:
    """Both are unnamed, or they share a name in any language, whatever its letter case."""
    return one == other or bool(_names(one) & _names(other))


def _names(product: ProductName) -> set[str]:
    names = product.values() if isinstance(product, Mapping) else [product or ""]
    return {" ".join(name.casefold().split()) for name in names}
