"""A peak for each month, and the other prices that need a file's months."""

import json
from datetime import date
from decimal import Decimal
from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from tariffs.engine.explain.notes import notes
from tariffs.engine.inputs import month_keys
from tariffs.intake.meter import read_meter_period
from tests.calculator.conftest import words
from tests.calculator.test_meter import field
from tests.intake.files import ZONE, days, read, said, text_file
from tests.intake.meter.weather import daily_file, hourly_file, sheet_with
from tests.sheets import adjustment, fee, made_up, price, tariff_of

PEAKS = [70, 66, 55, 40, 22, 12, 10, 11, 20, 38, 52, 64]


def peaky(first="2022-01-01", last="2022-12-31", without=()):
    """The 15th is each month's peak, and the other days are 60 % of it."""
    rows = ["Date;Heat (kWh);Volume (m³);Supply (°C);Return (°C)"]
    for day in days(first, last):
        peak = PEAKS[day.month - 1]
        use = peak * Decimal("24" if day.day == 15 else "14.4")
        if day.month not in without:
            cooling = round(use * 860 / 1000 / peak, 2)
            rows.append(f"{day};{use};{peak};{60 + peak // 2};{60 + peak // 2 - cooling}")
    return rows


@pytest.fixture
def command(publish, tmp_path):
    def run(address, lines, *arguments):
        publish(address)
        path, printed = tmp_path / "meter.csv", StringIO()
        path.write_text("\n".join(lines))
        call_command("quote", address, *arguments, "--meter-file", path, stdout=printed)
        answer = json.loads(printed.getvalue())
        lines = answer.get("parts", [answer])[0]["lines"]
        return answer | {line["key"]: line["amount"] for line in lines}

    return run


def upload(client, address, lines):
    return client.post(address, {"file": SimpleUploadedFile("m.csv", "\n".join(lines).encode())})


def test_each_month_is_charged_for_its_own_peak(command):
    answer = command("varberg/2022", peaky())
    assert [Decimal(answer["readings"][key]) for key in month_keys("power")] == PEAKS
    assert (answer["peak"], answer["warnings"]) == ("34040.00", [])


def test_the_page_gets_the_twelve_peaks_in_place_of_one_power(publish, client):
    publish("varberg/2022")
    page = upload(client, "/varberg/2022/meter-file/?lang=en&power=99", peaky())
    assert [int(field(page, key)) for key in month_keys("power")] == PEAKS
    assert "34,040.00" in words(page)
    assert "one power is used here" not in words(page)


@pytest.mark.parametrize(
    ("first", "last", "amount"),
    [
        ("2022-01-01", "2022-12-31", "34040.00"),
        ("2022-06-01", "2022-08-31", "2442.00"),
        ("2022-04-16", "2022-05-31", "3108.00"),
    ],
)
def test_a_period_pays_for_the_peaks_of_its_months(command, first, last, amount):
    answer = command("varberg/2022", peaky(), f"from={first}", f"to={last}")
    assert (answer["peak"], answer["warnings"]) == (amount, [])


def test_a_file_of_the_period_alone_is_enough(command):
    lines = peaky("2022-06-01", "2022-08-31")
    answer = command("varberg/2022", lines, "from=2022-06-01", "to=2022-08-31")
    assert (answer["peak"], answer["warnings"]) == ("2442.00", [])


def test_a_month_that_comes_twice_gets_the_mean_of_its_peaks():
    lines = [*peaky(), *(f"{day};1200;70;95;40" for day in days("2023-01-01", "2023-01-31"))]
    result = read_meter_period(
        text_file(lines),
        tariff_of("varberg/2022"),
        time_zone=ZONE,
        first=date(2022, 1, 1),
        last=date(2023, 1, 31),
    )
    assert result.readings["power_01"] == 60
    assert "more than once in the period" in said(result.warnings)


def test_a_month_without_days_is_asked_for_and_can_be_typed(command):
    rows, count = ["Date;Meter reading (kWh)"], Decimal(5000)
    for line in [*peaky()[1:], "2023-01-01;0"]:
        day, use, *_rest = line.split(";")
        rows += [f"{day};{count}"] * (not "2022-03-01" < day < "2022-04-01")
        count += Decimal(use)
    with pytest.raises(CommandError, match="these months yourself: March"):
        command("varberg/2022", rows)
    assert command("varberg/2022", rows, "power_03=55")["peak"] == "34040.00"


def test_a_doubtful_day_is_no_months_peak():
    lines = [line.replace("2022-01-20;1008.0", "2022-01-20;12000") for line in peaky()]
    result = read(lines, "varberg/2022")
    assert result.readings["power_01"] == 70
    assert "do not set the billing power: 20 January 2022" in said(result.warnings)


def test_monthly_peaks_can_be_hours_of_chosen_months():
    sheet = sheet_with("month", per="month", top_hours=1, months=[1, 2], coldest_day="-15")
    readings = read(hourly_file(), sheet).readings
    assert [readings[key] for key in month_keys("power")] == [68, 82, *[0] * 10]


def test_a_sheet_that_does_not_say_keeps_its_one_power_and_warns():
    result = read(daily_file(), sheet_with("month"))
    assert (result.readings["power"], "power_01" in result.readings) == (80, False)
    assert "80.00 kW is used for every month" in said(result.warnings)
    assert read(daily_file(), sheet_with("month", per="year")).warnings == []


def test_a_sheet_with_no_rule_says_why_the_file_gives_no_power():
    sheet = made_up(fee("power", quantity="power", price="10", period="month"))
    assert "does not say how to find it" in said(read(daily_file(), sheet).warnings)
    assert read(daily_file(), sheet, typed={"power": 50}).warnings == []


def test_one_typed_power_gets_a_caution_and_twelve_do_not():
    def cautions(**power):
        bill = price(tariff_of("varberg/2022"), energy=200, **power)
        return said(note.text for note in notes(bill) if note.kind == "caution")

    assert "one power is used here" in cautions(power=70)
    assert "one power" not in cautions(**dict(zip(month_keys("power"), PEAKS, strict=True)))


def test_a_sum_over_chosen_months_gets_the_files_months(command):
    # 1,500 + 0.30 × (70 × 456 + 66 × 412.8 + 64 × 456) kWh
    assert command("tekniska-verken/2019", peaky())["yearly"] == "28004.64"


def test_a_factor_follows_each_months_supply(command):
    answer = command("kraftringen/2024", peaky(), "power=70")
    lengths = [sum(day.month == month for day in days()) for month in range(1, 13)]
    months = (
        round(peak * length * Decimal("8.70") * (20 + 2 * (peak // 2)) / 100, 2)
        for peak, length in zip(PEAKS, lengths, strict=True)
    )
    assert Decimal(answer["flow"]) == sum(months)


def test_a_published_temperature_is_neither_asked_for_nor_read():
    network = {"key": "network", "kind": "value", "label": "Network", "unit": "°C", "value": "38"}
    rule = {"reference_reading": "network", "surcharge": {"rate": "7"}}
    sheet = made_up(
        fee(quantity="energy", price="500"),
        adjustment(effect="price", rule=rule),
        readings=[network],
    )
    lines = peaky()
    result = read([f"{lines[0]};Network", *(f"{line};45" for line in lines[1:])], sheet)
    assert ("network" in result.readings, result.warnings) == (False, [])


def test_a_periods_steps_go_on_from_the_use_so_far(command):
    lines = ["Date;Heat (kWh)", *(f"{day};500" for day in days("2021-04-01", "2021-05-10"))]
    dates = ("from=2021-04-01", "to=2021-05-10")
    answer = command("ishoj/gas-linked-2021", lines, *dates, "energy_so_far=60")
    assert answer["energy"] == "12892.10"


def test_the_notes_show_how_a_months_peak_is_found():
    assert "15 June 2022 (12.00\u00a0kW)" in said(read(peaky(), "varberg/2022").notes)
    result = read(peaky(), sheet_with("month", per="month", top_days=2))
    assert result.readings["power_01"] == 56
    assert "112.000\u00a0kW ÷ 2 = 56.00\u00a0kW" in said(result.notes)


def test_the_page_for_a_period_gets_the_peaks_too(publish, client):
    publish("varberg/2022")
    address = "/varberg/2022/period/meter-file/?lang=en&from=2022-06-01&to=2022-08-31"
    assert "2,442.00" in words(upload(client, address, peaky()))
