import gc
import os

from django.core.wsgi import get_wsgi_application

from config.slow_senders import with_time_limit

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = with_time_limit(get_wsgi_application())

# Models can be imported only now.
from config.warm_up import warm_up  # noqa: E402

warm_up()
# All that stays, so keep the collector off it.
gc.freeze()
