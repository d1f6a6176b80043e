"""Where `serve` listens, and with how many workers."""

import socket
import sys
from functools import partial
from typing import NamedTuple

from config.environment import Environment, whole_number

BACKLOG = 1024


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


def listen(host: str, port: int, workers: int) -> list[socket.socket]:
    """Return a socket for each worker. Raises OSError if anything else has the port."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    create = partial(
        socket.create_server, family=family, backlog=BACKLOG, dualstack_ipv6=host == "::"
    )
    # The first does not share its port until it has it, so of two servers one fails here.
    first = create((host, port))
    if sys.platform == "linux":
        # Linux spreads connections evenly over several sockets, and unevenly over one.
        first.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        others = [
            create((host, first.getsockname()[1]), reuse_port=True) for _ in range(1, workers)
        ]
    else:
        others = [first.dup() for _ in range(1, workers)]
    for listener in (first, *others):
        # Connections inherit it. Without it, an answer's body can wait 40 ms behind its headers.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return [first, *others]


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
