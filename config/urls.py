from django.contrib import admin
from django.urls import include, path

admin.autodiscover()

urlpatterns = [
    path("", include("calculator.urls")),
    path("admin/", include("tariffs.admin.accounts.views")),
    path("admin/", admin.site.urls),
]

handler400 = "calculator.receiving.bad_request"
handler404 = "calculator.views.site.not_found"
handler500 = "calculator.views.site.server_error"
