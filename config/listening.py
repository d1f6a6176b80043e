"""The settings that only `serve` uses: where it listens, and with how many workers."""

import socket
from typing import NamedTuple

from config.environment import Environment, whole_number


class Listening(NamedTuple):
    host: str
    port: int
    workers: int


def listening(env: Environment) -> Listening:
    return Listening(
        env.read("HEATBILL_BIND", ip_address, "127.0.0.1"),
        env.read("PORT", whole_number(1, 65535), 8000),
        env.read("HEATBILL_WORKERS", whole_number(1), 2),
    )


def ip_address(host: str) -> str:
    """Granian takes no names, so localhost becomes 127.0.0.1. IPv4 goes first."""
    try:
        found = socket.getaddrinfo(host.strip(" []"), None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise ValueError(
            f"“{host}” is not an address or a known name. Write 127.0.0.1, say, with no port."
        ) from None
    *_, address = min(found, key=lambda one: one[0] != socket.AF_INET)
    return str(address[0])
