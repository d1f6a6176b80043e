"""Fills in the admin's forms as a browser without scripts would: only what the page shows."""

from html.parser import HTMLParser


class Page(HTMLParser):
    """The inputs and buttons of a page, and what it says."""

    def __init__(self, client, url, response=None):
        super().__init__()
        self.client, self.url = client, url
        self._load(response or client.get(url))

    def _load(self, response):
        assert response.status_code == 200
        if getattr(response, "redirect_chain", None):
            self.url = response.redirect_chain[-1][0]
        self.values, self.options, self.buttons, self.links = {}, {}, [], []
        self._words, self._open = [], None
        self.html = response.content.decode()
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, value = given.get("name"), given.get("value") or ""
        if tag == "a":
            self.links.append(given.get("href"))
        elif tag == "button" and name:
            self.buttons.append(value)
        elif tag == "input" and given.get("type") in ("checkbox", "radio"):
            self.options.setdefault(name, []).append(value or "on")
            self.values.setdefault(name, []).extend([value or "on"] * ("checked" in given))
        elif tag == "input" and name and given.get("type") not in ("file", "submit"):
            self.values[name] = [value]
        elif tag in ("select", "textarea") and name:
            self._open, self.values[name] = (tag, name), [""] if tag == "textarea" else []
        elif tag == "option":
            self.options.setdefault(self._open[1], []).append(value)
            if "selected" in given or not self.values[self._open[1]]:
                self.values[self._open[1]] = [value]

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self.values[self._open[1]] = [data.removeprefix("\n")]
        self._words.append(data)

    @property
    def text(self):
        return " ".join("".join(self._words).split())

    def __getitem__(self, name):
        return self.values[name][0]

    def fill(self, fields=None, **named):
        for name, value in ((fields or {}) | named).items():
            values = value if isinstance(value, list) else [value]
            assert name in self.values, f"The page has no field {name}"
            assert name not in self.options or set(values) <= set(self.options[name]), name
            self.values[name] = values
        return self

    def send(self, url=None, **more):
        self._load(self.client.post(url or self.url, self.values | more, follow=True))
        return self

    def press(self, action="save", **files):
        assert action in self.buttons, f"The page has no button {action}"
        return self.send(action=action, **files)
