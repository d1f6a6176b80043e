import gc

from tariffs.intake.meter.table import MeterTable
from tests.intake.files import days, read, use_on


def test_a_files_rows_are_freed_without_waiting_for_the_collector():
    lines = ["Date;Energy (kWh)", *(f"{day};{use_on(day)}" for day in days())]
    gc.collect()
    gc.disable()
    try:
        assert read(lines).readings["energy"]
        assert not [one for one in gc.get_objects() if type(one) is MeterTable]
    finally:
        gc.enable()
