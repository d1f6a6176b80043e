import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculator import theme
from tariffs.models import Utility

POLICY = "Content-Security-Policy"


@pytest.mark.parametrize(
    "path",
    [
        "/",
        "/price-grid/",
        "/price-grid/2026/prices/",
        "/admin/login/",
        "/api/v1/",
        "/no/such/page/here/",
    ],
)
def test_only_embed_pages_can_be_framed(path, publish, client):
    publish("price-grid/2026")
    response = client.get(path)
    assert "frame-ancestors 'none'" in response[POLICY]
    assert "unsafe" not in response[POLICY]
    assert response["X-Frame-Options"] == "DENY"


def test_an_embed_follows_the_utilitys_list_of_sites(publish, client):
    publish("price-grid/2026")
    response = client.get("/embed/price-grid/")
    assert "frame-ancestors" not in response[POLICY]
    assert "X-Frame-Options" not in response
    assert response["X-Robots-Tag"] == "noindex"

    utility = Utility.objects.get()
    utility.embed_sites = "https://www.example.dk\nhttps://x.dk;script-src"
    utility.save()
    assert client.get("/embed/price-grid/")[POLICY].endswith(
        "frame-ancestors 'self' https://www.example.dk"
    )


def test_the_colour_follows_the_embed_from_page_to_page_and_nothing_else_gets_into_css(
    publish, client
):
    publish("price-grid/2026")
    page = client.get("/embed/price-grid/", {"colour": "#FFCC00"}).text
    assert "/theme.css?colour=ffcc00" in page
    assert 'name="colour" value="ffcc00"' in page
    assert client.get("/theme.css", {"colour": "red}body{display:none"}).text == ""


@given(st.binary(min_size=3, max_size=3))
def test_text_is_readable_with_any_colour(colour):
    shades = theme.shades(colour.hex())
    assert theme.contrast(shades["on-accent"], shades["accent"]) >= 4.5
    assert theme.contrast(shades["accent-ink"], (244, 245, 243)) >= 4.5
