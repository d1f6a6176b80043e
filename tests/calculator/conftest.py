import re
from decimal import Decimal
from html import unescape

HTMX = {"HX-Request": "true"}


def words(response):
    """A page's text, without markup and with plain spaces."""
    assert response.status_code == 200
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def invalid(response):
    return re.findall(r'name="([\w.]+)"[^>]*aria-invalid="true"', response.text)


def lit_cells(response):
    return re.findall(r'<td[^>]*aria-current="true"[^>]*>([^<]*)<', response.text)


def attribute(response, pattern):
    assert response.status_code == 200
    found = re.search(pattern, response.text)
    return found and unescape(found[1])


def total(response):
    """The exact amount, or None if the page has no price."""
    amount = attribute(response, 'data-total="([^"]+)"')
    return amount and Decimal(amount)


def balance(response):
    return Decimal(attribute(response, 'data-balance="([^"]+)"'))


def kind(response):
    return attribute(response, 'data-kind="([^"]*)"')


def field(response, name):
    return attribute(response, rf'name="{name}" value="([^"]*)"')


def hidden(response):
    """What the main form sends along unseen."""
    form = re.search('<form id="inputs".*?</form>', response.text, re.S)[0]
    return dict(re.findall('type="hidden" name="([^"]+)" value="([^"]*)"', form))


def placeholder(response, name):
    return attribute(response, rf'name="{name}" [^>]*placeholder="([^"]*)"')


def remark(response, name):
    """The kind of the remark at a field, if it has one."""
    return attribute(response, rf'id="remark_{name}"[^>]*>.*?</span><p class="remark (\w+)')


def link(response, text):
    return attribute(response, rf'<a [^>]*?href="([^"]+)"[^>]*>{re.escape(text)}')
