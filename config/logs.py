from logging import Filter, LogRecord


class WithoutOutages(Filter):
    """The watcher logs an outage once, so the requests that it fails need no line each."""

    def filter(self, record: LogRecord) -> bool:
        return getattr(record, "status_code", None) != 503
