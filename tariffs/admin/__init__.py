"""The staff's side of the site. Importing this registers its pages."""

from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from tariffs.admin import users, utilities
from tariffs.admin.sheets import listing

__all__ = ["listing", "users", "utilities"]

admin.site.site_header = admin.site.site_title = "Heatbill"
admin.site.index_title = _("Home")
admin.site.index_template = "staff/home.html"
admin.site.login_template = "staff/login.html"
admin.site.enable_nav_sidebar = False
