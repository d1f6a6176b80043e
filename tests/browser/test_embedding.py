import re
from html import unescape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from calculator.sheet_request import SECTIONS
from tariffs.models import Utility
from tests.browser.driving import LIT, ask
from tests.calculator.test_meter import monthly_file
from tests.sheets import BUNDLED_ADDRESSES

STORAGE_BLOCKED = """
for (const name of ["localStorage", "sessionStorage"]) {
  const get = () => { window.touchedStorage = true; throw new Error(name) };
  Object.defineProperty(window, name, {get});
}
"""


@pytest.fixture
def host(publish, live_server):
    """host(html) serves a page from another origin, and returns its address."""
    publish("price-grid/2026")
    publish("vemab/2023")
    pages = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(pages[-1].encode())

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()

        def serve(*paths, script=True):
            frames = "".join(
                f'<iframe data-heatbill title="Heat" src="{live_server.url}{path}" '
                'style="width:100%;height:300px;border:0"></iframe>'
                for path in paths
            )
            pages.append(
                frames
                + (f'<script src="{live_server.url}/embed.js" async></script>' if script else "")
            )
            return f"http://127.0.0.1:{server.server_port}/"

        yield serve
        server.shutdown()


def fits(page, index):
    """Waits until the frame is as tall as its content, and returns that height."""
    frame = page.locator("iframe").nth(index)
    height = frame.content_frame.locator("body").evaluate(
        "body => Math.ceil(body.getBoundingClientRect().height)"
    )
    expect(frame).to_have_css("height", f"{height}px")
    return height


def test_frames_grow_and_shrink_each_with_its_own_content(host, open_page):
    page = open_page(viewport={"width": 1000, "height": 9000})
    page.goto(host("/embed/price-grid/?lang=en", "/embed/vemab/?lang=en"))
    tall, other = fits(page, 0), fits(page, 1)
    first = page.locator("iframe").first.content_frame
    first.locator("#bill-fold > summary").click()
    assert fits(page, 0) > tall
    first.locator("#bill-fold > summary").click()
    assert (fits(page, 0), fits(page, 1)) == (tall, other)


def test_the_script_ignores_messages_from_anything_but_its_frames(host, page):
    page.goto(host("/embed/price-grid/"))
    height = fits(page, 0)
    page.evaluate(
        """() => {
          const data = {heatbill: "height", height: 7}, frame = document.querySelector("iframe");
          const send = (source, origin) =>
            dispatchEvent(new MessageEvent("message", {data, source, origin}));
          send(window, new URL(frame.src).origin);
          send(frame.contentWindow, location.origin);
        }"""
    )
    assert page.locator("iframe").bounding_box()["height"] == height


def test_an_embed_leaves_no_trace_and_needs_no_storage(host, page, live_server):
    page.add_init_script(STORAGE_BLOCKED)
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    address = host("/embed/vemab/?lang=en")
    page.goto(address)
    entries = page.evaluate("history.length")
    frame = page.locator("iframe").content_frame
    frame.locator("#id_energy").fill("193")
    expect(frame.locator("#answer")).to_contain_text("165,007.00")
    frame.locator("#help > summary").click()
    frame.get_by_text("I have a file from my meter").click()
    frame.locator("#id_file").set_input_files(
        {"name": "m.csv", "mimeType": "text/csv", "buffer": monthly_file()}
    )
    expect(frame.locator("#id_energy")).to_have_value("38")
    assert not page.frames[1].evaluate("window.touchedStorage")
    ask(frame, "Tariff sheet")
    expect(frame.locator(".price-list")).to_be_visible()
    ask(frame, "What does my heat cost?")
    expect(frame.locator("#id_energy")).to_have_value("38")
    assert page.evaluate("history.length") == entries
    assert page.context.cookies() == []
    assert all(url.startswith((address, live_server.url)) for url in requested)


@pytest.mark.parametrize("option", ["", "&events=1"])
def test_the_frame_tells_of_its_use_only_when_asked_to_and_never_a_figure(option, host, demo, page):
    page.add_init_script(
        """window.heard = []; window.counted = [];
        addEventListener("message", ({data}) => data.heatbill != "height" && heard.push(data));
        addEventListener("heatbill", ({detail}) => counted.push(detail.event));"""
    )
    page.goto(host(f"/embed/demo/?lang=en{option}"))
    frame = page.locator("iframe").content_frame
    for heat in ("17", "18"):
        frame.locator("#id_energy").fill(heat)
        expect(frame.locator("#bill")).to_contain_text(f"Heat used {heat} MWh")
    frame.locator("#contact > summary").click()
    frame.locator("body").evaluate("body => body.onclick = event => event.preventDefault()")
    frame.get_by_role("link", name="Customer portal").click()
    fits(page, 0)
    events = ["page", "price", "contact"] if option else []
    assert page.evaluate("heard") == [
        {"heatbill": "event", "event": event, "page": "calculator"} for event in events
    ]
    assert page.evaluate("counted") == events


def test_a_bare_frame_scrolls_and_calculates(host, page):
    page.goto(host("/embed/price-grid/", script=False))
    frame = page.locator("iframe").content_frame
    frame.locator("#id_return_temp").fill("30")
    expect(frame.locator(LIT)).to_have_text("480,00")
    expect(frame.locator("html")).to_have_css("overflow-y", "visible")


def test_a_site_off_the_list_and_the_full_site_are_not_shown(host, page):
    utility = Utility.objects.get(key="vemab")
    utility.embed_sites = "https://www.example.se"
    utility.save()
    page.goto(host("/embed/price-grid/", "/embed/vemab/", "/price-grid/", script=False))
    shown = [
        frame.content_frame.locator("#answer").count() for frame in page.locator("iframe").all()
    ]
    assert shown == [1, 0, 0]


def test_on_a_phone_trying_an_example_brings_the_top_back(host, open_page):
    page = open_page(viewport={"width": 360, "height": 400})
    page.goto(host("/embed/price-grid/?lang=en&show=examples"))
    fits(page, 0)
    frame = page.locator("iframe").content_frame
    frame.locator(".examples a").last.click()
    expect(frame.locator(LIT)).to_have_text("497.50")
    expect(frame.locator("[data-total]")).to_be_in_viewport()


@pytest.mark.parametrize("address", BUNDLED_ADDRESSES)
def test_the_snippets_height_fits_what_is_ticked(address, publish, admin_client, open_page):
    sheet = publish(address)
    page = open_page(viewport={"width": 600, "height": 400})
    embed_page = reverse("admin:utility_embed", args=[sheet.utility_id])
    for ticked in ({}, {"show": ["bill", "grid"]}, {"show": SECTIONS}, {"hide": SECTIONS}):
        snippet = admin_client.get(embed_page, ticked).context["snippet"]
        source, height = re.search(
            r'src="http://testserver(.*?)".*height="(\d+)"', snippet
        ).groups()
        page.goto(unescape(source))
        content = page.evaluate("document.body.offsetHeight")
        assert content <= int(height) <= content * 1.2 + 30, ticked
