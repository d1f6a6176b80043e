"""Makes the PDF and Word files that a utility might attach."""

from io import BytesIO

import docx

PRICE_LIST = """\
Takstblad, gældende fra 01.01.2026
	Ekskl. moms	Inkl. moms
Varme pr. MWh	550,00	687,50
Abonnement	1.200,00	1.500,00
Rykkergebyr	100,00
"""


def pdf_of(text, *, sideways=False, trailer=""):
    """A PDF that stores its table column by column, as some programs do."""
    rows = [line.split("\t") for line in text.splitlines()]
    cells = sorted((x, y, cell) for y, row in enumerate(rows) for x, cell in enumerate(row))
    turned = "0 1 -1 0 800 0 cm " * sideways
    drawn = (f"BT /F 10 Tf {40 + 130 * x} {700 - 14 * y} Td ({c}) Tj ET" for x, y, c in cells)
    content = turned + "\n".join(drawn)
    font = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 800]/Resources<</Font<</F {font}>>>>"
        "/Contents 4 0 R>>",
        f"<</Length {len(content)}>>stream\n{content}\nendstream",
    ]
    body = "".join(f"{number} 0 obj\n{one}\nendobj\n" for number, one in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer<</Root 1 0 R{trailer}>>\n%%EOF".encode("cp1252")


def locked_pdf():
    key = "ab" * 32
    lock = f"/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{key}>/U<{key}>>>"
    return pdf_of(PRICE_LIST, trailer=lock)


def word_file_of(text):
    document, file = docx.Document(), BytesIO()
    for line in text.splitlines():
        if "\t" in line:
            cells = line.split("\t")
            for cell, words in zip(
                document.add_table(1, len(cells)).rows[0].cells, cells, strict=True
            ):
                cell.text = words
        else:
            document.add_paragraph(line)
    document.paragraphs[0].add_run("1").font.superscript = True
    document.sections[0].footer.paragraphs[0].text = "Alle priser er i kr."
    document.save(file)
    return file.getvalue()
