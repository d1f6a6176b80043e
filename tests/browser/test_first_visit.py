"""What a first visit transfers from the real server, headers included."""

from tests.machines import Machine


def transferred(page, address):
    sizes, network = [], page.context.new_cdp_session(page)
    network.send("Network.enable")
    network.on("Network.loadingFinished", lambda event: sizes.append(event["encodedDataLength"]))
    page.goto(address, wait_until="networkidle")
    return sum(sizes)


def test_a_first_visit_stays_under_45_kb(open_page, tmp_path):
    with Machine(tmp_path / "site").serving() as site:
        for sheet in ("price-grid/2026", "skanderborg-horning/2025", "percent-grid/example"):
            assert 20_000 < transferred(open_page(), site.url(f"/{sheet}/?lang=da")) < 45_000
