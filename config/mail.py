"""Turns HEATBILL_EMAIL_URL into Django's settings."""

from email.utils import parseaddr
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

_PORTS = {"smtp": 25, "smtp+tls": 587, "smtp+ssl": 465}


class MailServer(NamedTuple):
    scheme: str = "smtp"
    host: str = ""
    port: int = 25
    user: str = ""
    password: str = ""


def mail_server(url: str) -> MailServer:
    # The message does not quote the URL, which holds a password.
    fault = ValueError(
        "It cannot be read. Write smtp+tls://USER:PASSWORD@HOST:PORT, or smtp+ssl:// or smtp://, "
        "with / ? # in the password as %2F %3F %23."
    )
    try:
        parts = urlsplit(url)
        port = parts.port or _PORTS[parts.scheme]
    except (ValueError, KeyError):
        raise fault from None
    rest = parts.path.strip("/") + parts.query + parts.fragment
    if parts.scheme not in _PORTS or not parts.hostname or rest:
        raise fault
    user, password = unquote(parts.username or ""), unquote(parts.password or "")
    return MailServer(parts.scheme, parts.hostname, port, user, password)


def sender(text: str) -> str:
    name, _at, domain = parseaddr(text)[1].partition("@")
    if not name or not domain or "\n" in text:
        raise ValueError(f"“{text}” is not an e-mail address.")
    return text
