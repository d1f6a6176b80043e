import pytest
from django.db import OperationalError
from django.test import Client

from tariffs import catalogue
from tariffs.models import Utility
from tests.machines import QUOTE

EMBED = "/embed/price-grid/2026/"
LONG = "?energy=" + "1" * 8000


@pytest.fixture
def client(publish):
    publish("price-grid/2026")
    return Client(raise_request_exception=False, headers={"Accept-Encoding": "gzip"})


@pytest.fixture
def broken(monkeypatch):
    monkeypatch.setattr(catalogue, "tariff_of", lambda *digest_and_climate: 1 / 0)


def api_error(response):
    assert response["Access-Control-Allow-Origin"] == "*"
    assert int(response["Content-Length"]) == len(response.content)
    ((about, (text,)),) = response.json()["errors"].items()
    return response.status_code, about, text


def ancestors(response):
    assert "X-Frame-Options" not in response
    return response["Content-Security-Policy"].partition("frame-ancestors ")[2]


def test_every_refusal_under_the_api_is_json_that_any_origin_can_read(client):
    assert api_error(client.get("/api/v2/")) == (404, "address", "There is no such route.")
    assert "8000 characters" in api_error(client.get(f"/api/v1/{LONG}"))[2]
    assert "zero byte" in api_error(client.get("/api/v1/?a=%00"))[2]
    assert api_error(client.get(QUOTE, headers={"Host": "other.example"}))[:2] == (400, "request")
    refused = client.post(QUOTE)
    assert (api_error(refused)[0], refused["Allow"]) == (405, "GET, HEAD, OPTIONS")


def test_a_redirect_under_the_api_can_be_followed_from_any_origin(client):
    response = client.get("/api/v1/price-grid")
    assert (response.status_code, response["Access-Control-Allow-Origin"]) == (301, "*")


def test_a_crash_under_the_api_is_json_and_is_logged(client, broken, caplog):
    assert api_error(client.get(QUOTE))[:2] == (500, "server")
    assert "ZeroDivisionError" in caplog.text


def test_a_worker_that_never_reached_the_database_says_so(client, monkeypatch, caplog):
    def refuse(**how):
        raise OperationalError

    monkeypatch.setattr(catalogue, "_refresh", refuse)
    monkeypatch.setattr(catalogue.watcher, "database_answers", lambda: False)
    assert api_error(client.get(QUOTE))[:2] == (503, "server")
    assert ancestors(client.get(EMBED)) == ""
    assert not caplog.text


@pytest.mark.parametrize(
    ("path", "status"), [(EMBED, 500), (EMBED + LONG, 414), (f"{EMBED}no/such/page/", 404)]
)
def test_an_embeds_error_can_be_framed_wherever_the_embed_can(path, status, client, broken):
    response = client.get(path)
    assert (response.status_code, ancestors(response)) == (status, "")

    utility = Utility.objects.get()
    utility.embed_sites = "https://www.example.dk"
    utility.save()
    assert ancestors(client.get(path)) == "'self' https://www.example.dk"


def test_the_full_sites_error_cannot_be_framed(client, broken):
    response = client.get("/price-grid/2026/")
    assert (response.status_code, response["X-Frame-Options"]) == (500, "DENY")
