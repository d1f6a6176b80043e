import pytest

from tariffs.intake.headings import read_heading


@pytest.mark.parametrize(
    ("text", "meaning", "unit"),
    [
        ("Energi 1 Varmeenergi (kWh)", "energy", "kWh"),
        ("FJÄRRVÄRME [MWH]", "energy", "MWh"),
        ("Energia (K Wh)", "energy", "kWh"),
        ("Kaukolämpö GJ", "energy", "GJ"),
        ("Forbrug (MWh/år)", "energy", "MWh"),
        ("Forbrug m³", "volume", "m³"),
        ("Flöde (m3)", "volume", "m³"),
        ("Flöde (m3/h)", "flow", "m³/h"),
        ("Tilauseteho kW", "power", "kW"),
        ("Pinta-ala m²", "area", "m²"),
        ("Fremløbstemperatur", "supply_temp", None),
        ("Menolämpötila (°C)", "supply_temp", "°C"),
        ("Flow temperature", "supply_temp", None),
        ("ReturnTemp", "return_temp", None),
        ("Retur°C", "return_temp", "°C"),
        ("Returført energi", "e9", None),
        ("Forward energy (m³·°C)", "e8", "m³·°C"),
        ("Kundenr.", "id", None),
        ("Loppuaika", "end", None),
        ("Energi 3 Køleenergi (kWh)", "other", "kWh"),
        ("Forventet forbrug (MWh)", "other", "MWh"),
        ("Afkøling °C", "cooling", "°C"),
        ("Avkylning", "cooling", None),
        ("ΔT (°C)", "cooling", "°C"),
        ("Cooling (kWh)", "other", "kWh"),
        ("Sähkö kWh", "other", "kWh"),
        ("return_temperature_max", "other_temp", None),
        ("Laveste fremløb", "other_temp", None),
        ("Retur, 15 min", "return_temp", None),
        ("Krav retur", "other", None),
        ("back_flow_energy_m3xC", "e9", "m³·°C"),
        ("temp1xm3", "e8", None),
        ("m3 x T2", "e9", "m³"),
        ("Varmemåler", "meter", None),
        ("device-identification", "meter", None),
        ("Ulkolämpötila", "outdoor_temp", None),
        ("Forbrug kWh/m²", "other", "other"),
        ("Forbrug (kr)", "other", "other"),
        ("Energy (Gcal)", "other", "other"),
        ("Navn", None, None),
    ],
)
def test_a_heading_gives_its_meaning_and_unit(text, meaning, unit):
    assert read_heading(text)[1:3] == (meaning, unit)
