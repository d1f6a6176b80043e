from tariffs.answers.forecast import forecast_json
from tariffs.management.base import AnswerCommand


class Command(AnswerCommand):
    help = "Print the JSON forecast of a heat year, and what its instalments leave to pay."
    answer = staticmethod(forecast_json)
