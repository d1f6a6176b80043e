"""The two bundled grids, laid out as their printed pages come out when copied."""

from tariffs.language import get_language
from tests.sheets import sheet_files

PRICE_GRID = sheet_files()["price-grid/2026"].sheet.charges[1].grid
PERCENT_GRID = sheet_files()["percent-grid/example"].sheet.charges[2].grid

_danish = get_language("da").number
_RETURNS = " ".join(["≤29", *map(str, range(30, 46)), "≥46"])
_PAIRS = [
    f"MWh pris {' '.join(map(_danish, row.cells))}\n\n{row.label} {_RETURNS}\n"
    for row in PRICE_GRID.rows
]

# Each row's prices stand above its heading, and an example repeats one of the rows.
PRICE_GRID_ALONE = "\n".join(_PAIRS)
PRICE_GRID_PAGE = "\n".join(
    [
        "Fremløb T1 °C (lodret)",
        *_PAIRS[:9],
        "Side 2/2",
        *_PAIRS[9:],
        "Prisen for 2026 er 515,00 kr. og ændres med 8,75 kr. pr. grad fra 01.01.2026.",
        "Eksempel med 16 MWh ved 56,5 °C",
        _PAIRS[4],
        "16 MWh x 532,50 = 8.520 kr. uden moms",
    ]
)

# The heading Neutral covers three columns, and the text does not say so.
_PERCENTAGES = dict.fromkeys(f"{one}%" if one else "Neutral" for one in PERCENT_GRID.columns)
PERCENT_GRID_ALONE = "\n".join(
    [
        "\t".join(["", *_PERCENTAGES, "", ""]),
        *("\t".join(map(str, (row.supply, *row.cells))) for row in PERCENT_GRID.rows),
    ]
)
PERCENT_GRID_PAGE = (
    f"Tillægget er højst 13% ved 65°C.\n\n{PERCENT_GRID_ALONE}\n\n"
    "Varme 18 MWh\tà kr. 360,00\t=\tkr.\t6.480,00\nMoms 25%\t\t=\tkr.\t1.791,90\n"
)
