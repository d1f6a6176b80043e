"""Users, for superusers only. What a user may do follows from their memberships alone."""

from typing import Any

from axes.models import AccessAttempt
from axes.utils import reset
from django.conf import settings
from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group, User
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import is_superuser
from tariffs.admin.accounts.forms import NewUserForm
from tariffs.admin.accounts.links import invite
from tariffs.admin.pages import BaseAdmin
from tariffs.models import Membership

admin.site.unregister([Group, User])

_ROLES: dict[str, Any] = {
    Membership.Role.EDITOR: _("Editor"),
    Membership.Role.PUBLISHER: _("Publisher"),
}


class MembershipInline(admin.StackedInline[Membership, Any]):
    # Stacked, because the table leaves its inputs without labels.
    model = Membership
    extra = 1


@admin.register(User)
class UserAdmin(BaseAdmin[User], auth_admin.UserAdmin[User]):
    fieldsets = [
        (None, {"fields": ["username", "password", "first_name", "last_name", "email"]}),
        (_("Permissions"), {"fields": ["is_active", "is_superuser"]}),
    ]
    add_fieldsets = [(None, {"fields": ["username", "email", "password1", "password2"]})]
    add_form = NewUserForm
    actions = ["give_links", "unlock"]
    list_display = ["username", "name", "roles", "login"]
    list_filter = []
    filter_horizontal = []
    inlines = [MembershipInline]

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        lockouts = AccessAttempt.objects.filter(
            username=OuterRef("username"),
            failures_since_start__gte=settings.AXES_FAILURE_LIMIT,
            attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME,
        )
        users = super().get_queryset(request).prefetch_related("memberships__utility")
        return users.annotate(is_locked_out=Exists(lockouts))

    @admin.display(description=_("Name"), ordering="first_name")
    def name(self, user: User) -> str:
        return ", ".join(filter(None, (user.get_full_name(), user.email)))

    @admin.display(description=_("Utility and role"))
    def roles(self, user: User) -> str:
        if user.is_superuser:
            return gettext("Superuser, for every utility")
        roles = [(one.utility, _ROLES[one.role]) for one in user.memberships.all()]
        return format_html_join("", "<div>{}: {}</div>", roles) or gettext("No utility yet")

    @admin.display(description=_("Status"))
    def login(self, user: User) -> str:
        if not user.is_active:
            style, text = "over", gettext("Switched off")
        elif getattr(user, "is_locked_out", False):
            style, text = "faulty", gettext("Locked out after wrong passwords")
        elif not user.has_usable_password():
            style, text = "draft", gettext("Invited, and has not chosen a password")
        else:
            style, text = "live", gettext("Can log in")
        return format_html('<span class="status {}">{}</span>', style, text)

    @admin.action(description=_("Lift the lock-out"), permissions=["change"])
    def unlock(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            reset(username=user.username)
        self.message_user(request, gettext("The lock-out is lifted."))

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        # Only staff have accounts.
        obj.is_staff = True
        super().save_model(request, obj, form, change)
        if not change and not obj.has_usable_password():
            invite(request, obj)

    @admin.action(description=_("Give a link to choose a new password"), permissions=["change"])
    def give_links(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            invite(request, user)

    def has_module_permission(self, request: HttpRequest) -> bool:
        return is_superuser(request.user)

    def has_view_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return is_superuser(request.user)

    has_change_permission = has_delete_permission = has_add_permission = has_view_permission
