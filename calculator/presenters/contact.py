"""How to reach the utility."""

import re
from typing import NamedTuple

from tariffs.catalogue import PublicUtility
from tariffs.language import Language, Message


class Contact(NamedTuple):
    heading: str
    phone: str
    dial: str
    hours: str
    portal_url: str
    url: str

    @property
    def is_a_card(self) -> bool:
        return bool(self.phone or self.hours or self.portal_url)


def present_contact(utility: PublicUtility, language: Language) -> Contact | None:
    service = utility.service
    hours = language.text(dict(service.opening_hours))
    if not (service.phone or hours or service.portal_url or utility.contact_url):
        return None
    heading = language.say(Message("Contact {name}", name=utility.name))
    dial = "tel:" + re.sub(r"\(0\)|[^+0-9]", "", service.phone)
    return Contact(heading, service.phone, dial, hours, service.portal_url, utility.contact_url)
