from tariffs import publishing
from tariffs.intake.source.reading import read_source
from tests.source_files import PRICE_LIST, pdf_of

ADDRESS = "/ishoj/2021/document.pdf"


def test_the_pdf_is_public_only_while_the_live_revision_offers_it(publish, client):
    sheet, data = publish("ishoj/2021"), pdf_of(PRICE_LIST)

    def is_public():
        has_link = ADDRESS in client.get("/ishoj/2021/prices/").text
        assert client.get(ADDRESS).status_code == (200 if has_link else 404)
        return has_link

    publishing.attach(sheet, read_source("a.pdf", data), author="anna")
    publishing.publish(sheet, author="anna")
    publishing.attach(sheet, sheet.source, author="anna", offer=True)
    assert not is_public()

    publishing.publish(sheet, author="anna")
    publishing.attach(sheet, read_source("b.pdf", pdf_of("Kladde 1")), author="anna", offer=True)
    assert is_public()
    response = client.get(ADDRESS)
    assert (response.content, response["Content-Type"]) == (data, "application/pdf")
    assert response["Content-Disposition"] == 'attachment; filename="ishoj-2021.pdf"'

    publishing.withdraw(sheet, author="anna")
    assert client.get(ADDRESS).status_code == 404
