"""Lifts a lock-out, and forgets old logins."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from axes.models import AccessAttempt, AccessLog
from axes.utils import reset
from django.contrib.auth.models import User
from django.contrib.auth.signals import user_logged_in
from django.contrib.sessions.models import Session
from django.db import OperationalError
from django.db.models.signals import pre_save
from django.dispatch import receiver
from django.utils import timezone

LOGINS_ARE_KEPT = timedelta(days=30)


@receiver(user_logged_in)
def forget_old_logins(**details: Any) -> None:
    """Drop old records of who logged in from where, and the sessions that have ended."""
    now = timezone.now()
    # A full or read-only database must not keep the site from starting.
    with suppress(OperationalError):
        for log in (AccessLog, AccessAttempt):
            log.objects.filter(attempt_time__lt=now - LOGINS_ARE_KEPT).delete()
        Session.objects.filter(expire_date__lt=now).delete()


@receiver(pre_save, sender=User)
def unlock_on_new_password(instance: User, **details: Any) -> None:
    """However it is set: in the admin, through a link, or with `heatbill changepassword`."""
    unchanged = User.objects.filter(pk=instance.pk, password=instance.password)
    # Without a name, axes would unlock everyone.
    if instance.username and not unchanged.exists():
        reset(username=instance.username)
