"""What a worker loads before its first request. In a burst, every thread would do it at once."""

from django.template import engines
from django.template.backends.jinja2 import Jinja2
from django.urls import get_resolver

from tariffs import catalogue


def warm_up() -> None:
    get_resolver().url_patterns  # noqa: B018
    backend = engines["jinja2"]
    assert isinstance(backend, Jinja2)
    for name in backend.env.list_templates(filter_func=lambda name: name.startswith("calculator/")):
        backend.env.get_template(name)
    catalogue.watcher.start()
