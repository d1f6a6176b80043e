import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()

# Models can be imported only now.
from tariffs import catalogue  # noqa: E402

# Load the views and the sheets before the first request, then keep the collector off all that.
get_resolver().url_patterns  # noqa: B018
catalogue.watcher.start()
gc.freeze()
