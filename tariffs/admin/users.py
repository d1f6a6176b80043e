"""Users, for superusers only. What a user may do follows from their memberships alone."""

from typing import Any

from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group, User
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import is_superuser
from tariffs.admin.accounts.forms import NewUserForm
from tariffs.admin.accounts.links import invite
from tariffs.admin.pages import BaseAdmin
from tariffs.models import Membership

admin.site.unregister([Group, User])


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
    actions = ["give_links"]
    list_display = ["username", "first_name", "last_name", "is_active", "is_superuser"]
    list_filter = []
    filter_horizontal = []
    inlines = [MembershipInline]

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
