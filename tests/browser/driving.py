"""Using the calculator as a householder would, and reading what it shows."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 640}
# What a phone's keyboard leaves of its screen.
ABOVE_THE_KEYBOARD = {"width": 360, "height": 360}
LAPTOP = {"width": 1280, "height": 720}
LIT = 'td[aria-current="true"]'
# In sight, whole, and under nothing: not a sticky heading, and not a clipping box.
_IS_SEEN = """part => {
  const {left, right, top, bottom} = part.getBoundingClientRect();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  // The middle of each edge, since a corner may be rounded off.
  const spots = [[left + 3, y], [right - 3, y], [x, top + 3], [x, bottom - 3]];
  return spots.every(at => part.contains(document.elementFromPoint(...at)));
}"""


def type_into(page, name, text):
    field = page.locator(f"[id='id_{name}']")
    field.clear()
    field.press_sequentially(text)


def settled(page):
    expect(page.locator("#result")).not_to_have_attribute("aria-busy", "true")


def expect_total(page, amount):
    expect(page.locator("[data-total]")).to_have_attribute("data-total", amount)


def expect_kind(page, kind):
    expect(page.locator("[data-kind]")).to_have_attribute("data-kind", kind)


def ask(page, question):
    """Follow a link in the menu, which a narrow page has behind a button, and a frame as a word."""
    page.locator("#questions, #menu").first.wait_for(state="attached")
    if (word := page.locator("#questions").get_by_title(question)).is_visible():
        word.click()
    else:
        if (button := page.locator("[popovertarget]")).is_visible():
            button.click()
        page.get_by_role("link", name=question).click()
    expect(page.locator("#menu [aria-current]", has_text=question)).to_be_attached()


def unseen(page, *selectors):
    parts = [(name, part) for name in selectors for part in page.locator(name).all()]
    assert {name for name, _part in parts} == set(selectors)
    return [name for name, part in parts if not part.evaluate(_IS_SEEN)]


def axe_findings(page, **options):
    """Only the violations leave the browser: what passes takes a second to send."""
    page.evaluate(Axe().axe_script)
    return page.evaluate(
        """options => axe.run({resultTypes: ["violations"], ...options}).then(
          ({violations}) => violations.map(({id, nodes}) => [id, nodes[0].html.slice(0, 150)])
        )""",
        options,
    )
