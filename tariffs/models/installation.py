from uuid import uuid4

from django.db import models


class Installation(models.Model):
    """The one row about the site itself."""

    # Changes with everything that the public sees; each worker polls it.
    stamp = models.UUIDField(default=uuid4)
    sheets_offered = models.BooleanField(default=False)
    # A database from before the made-up utility gets that only by the command.
    predates_demo = models.BooleanField(default=False)
    admin_created = models.BooleanField(default=False)

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_installation")]

    def __str__(self) -> str:
        return str(self.stamp)

    @classmethod
    def touch(cls) -> None:
        """Tell the workers to reload. Until the transaction ends, others who call this wait."""
        if not cls.objects.update(stamp=uuid4()):
            cls.objects.get_or_create(id=1)
