"""The public pages' names and questions, for the admin that offers them and for the calculator."""

from tariffs.language import _

# By its name in addresses: the question, and a word for it where there is little room.
PAGE_NAMES = {
    "calculator": (_("What does my heat cost?"), _("Price")),
    "forecast": (_("Do my instalments cover the year?"), _("Instalments")),
    "change": (_("Why has my bill changed?"), _("Changes")),
    "moving": (_("What do I pay if I move out?"), _("Moving")),
    "period": (_("What does a period cost?"), _("Period")),
    "switch": (_("Should I switch to district heating?"), _("Switching")),
    "connection": (_("What does it cost to connect?"), _("Connecting")),
    "prices": (_("Tariff sheet"), _("Tariff sheet")),
}
# A fold of the calculator, which staff turn off as they do a page.
NORMAL_USE, NORMAL_USE_QUESTION = "normal-use", _("Is my use normal?")
CAN_BE_OFF = {
    name: question
    for name, (question, _word) in PAGE_NAMES.items()
    if name not in ("calculator", "prices")
} | {NORMAL_USE: NORMAL_USE_QUESTION}
