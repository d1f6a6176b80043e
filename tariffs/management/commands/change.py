from tariffs.answers.change import change_json
from tariffs.management.base import AnswerCommand


class Command(AnswerCommand):
    help = "Print as JSON why a year's bill differs from the year before."
    answer = staticmethod(change_json)
