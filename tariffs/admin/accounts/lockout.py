from typing import Any

from axes.utils import reset
from django.contrib.auth.models import User
from django.db.models.signals import pre_save
from django.dispatch import receiver


@receiver(pre_save, sender=User)
def unlock_on_new_password(instance: User, **details: Any) -> None:
    """However it is set: in the admin, through a link, or with `heatbill changepassword`."""
    unchanged = User.objects.filter(pk=instance.pk, password=instance.password)
    # Without a name, axes would unlock everyone.
    if instance.username and not unchanged.exists():
        reset(username=instance.username)
