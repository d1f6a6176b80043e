import time
from functools import partial

import pytest

from tariffs.intake.capped import call_capped, stream_capped
from tariffs.intake.questions import Question, ask_energy_unit
from tariffs.language import Problem


def test_a_question_comes_back_whole():
    with pytest.raises(Question, match="Which unit is “Heat” in") as asked:
        call_capped(partial(ask_energy_unit, {}, "Heat"), 60)
    assert (asked.value.option, ("MWh", "MWh") in asked.value.choices) == ("energy_unit", True)


@pytest.mark.parametrize("size", [400 * 10**6, 30 * 10**6], ids=["in the process", "as a result"])
def test_too_much_memory_is_refused(size):
    with pytest.raises(Problem, match="more than 400 MB of memory"):
        call_capped(partial(bytes, size), 60)


def test_the_process_ends_when_its_time_is_up():
    with pytest.raises(Problem, match="more than 1 seconds"):
        call_capped(partial(sum, range(10**15)), 1)


def test_waiting_for_the_processor_takes_none_of_its_time():
    assert call_capped(partial(time.sleep, 1.5), 1) is None


def test_results_come_before_the_function_has_ended():
    results = stream_capped(partial(range, 10**15), 60)
    assert [next(results), next(results)] == [0, 1]
    results.close()
