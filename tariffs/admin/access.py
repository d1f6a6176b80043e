"""Who may see and do what. Every admin address goes through these."""

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser, User
from django.db.models import QuerySet

from tariffs.models import Membership, Sheet, Utility

AnyUser = AbstractBaseUser | AnonymousUser


def utilities_of(user: AnyUser) -> QuerySet[Utility]:
    if not isinstance(user, User) or not user.is_active or not user.is_staff:
        return Utility.objects.none()
    if user.is_superuser:
        return Utility.objects.all()
    return Utility.objects.filter(memberships__user=user)


def newest_utility(user: AnyUser) -> Utility | None:
    """What a form preselects: a utility that was just added is the likeliest to need a sheet."""
    return utilities_of(user).order_by("-pk").first()


def can_publish(user: AnyUser, utility: Utility) -> bool:
    if not isinstance(user, User) or not user.is_active or not user.is_staff:
        return False
    roles = utility.memberships.filter(user=user, role=Membership.Role.PUBLISHER)
    return user.is_superuser or roles.exists()


def sheets_of(user: AnyUser) -> QuerySet[Sheet]:
    return Sheet.objects.filter(utility__in=utilities_of(user)).select_related("utility", "live")


def is_superuser(user: AnyUser) -> bool:
    return isinstance(user, User) and user.is_active and user.is_superuser
