import gc
import os

from django.conf import settings
from django.core.cache import close_caches
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import reset_queries

from config.slow_senders import with_time_limit

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = with_time_limit(get_wsgi_application())

# Django does these for every request, but there is no cache to close and no log of queries.
request_finished.disconnect(close_caches)
if not settings.DEBUG:
    request_started.disconnect(reset_queries)

# Models can be imported only now.
from config.warm_up import warm_up  # noqa: E402

warm_up()
# All that stays, so keep the collector off it.
gc.freeze()
