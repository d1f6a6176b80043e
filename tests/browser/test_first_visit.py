"""What a first visit transfers from the real server, headers included."""

from playwright.sync_api import expect

from tests.machines import Machine


def transferred(page, address):
    sizes, network = [], page.context.new_cdp_session(page)
    network.send("Network.enable")
    network.on("Network.loadingFinished", lambda event: sizes.append(event["encodedDataLength"]))
    page.goto(address, wait_until="networkidle")
    return sum(sizes)


def test_a_first_visit_stays_under_45_kb_and_its_bundled_script_works(open_page, tmp_path):
    with Machine(tmp_path / "site").serving() as site:
        for sheet in ("price-grid/2026", "skanderborg-horning/2025", "percent-grid/example"):
            assert 20_000 < transferred(open_page(), site.url(f"/{sheet}/?lang=da")) < 45_000
        page = open_page()
        page.goto(site.url("/price-grid/2026/?lang=en&supply_temp=56"))
        page.fill("#id_return_temp", "30")
        expect(page.locator(".lit")).to_have_text("497.50")
        assert page.locator("script[src]").count() == 1
        assert page.evaluate("sessionStorage.length") == 0
