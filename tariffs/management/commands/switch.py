from tariffs.answers.switch import switch_json
from tariffs.management.base import AnswerCommand


class Command(AnswerCommand):
    help = "Print as JSON what switching to district heating costs and saves."
    answer = staticmethod(switch_json)
