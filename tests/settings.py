import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="heatbill-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ["HEATBILL_DATA_DIR"] = _folder

from config.settings import *  # noqa: E402, F403
from config.settings import DATABASES  # noqa: E402

CATALOGUE_POLL_SECONDS = 0
DEMO_SHEETS = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Tests use many threads at once. tests/deployment/ covers the pool, on the real server.
DATABASES["default"]["OPTIONS"].pop("pool", None)
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, because the live server's threads cannot share a database in memory safely.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
