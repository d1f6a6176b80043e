from typing import Any

from django.db import migrations, models


def keep_ten_years(apps: Any, schema_editor: Any) -> None:
    """A life of ten years was the default, and so not stored. Saved worksheets keep their prices."""
    worksheets = apps.get_model("budget", "Worksheet").objects.using(schema_editor.connection.alias)
    for worksheet in worksheets.all():
        investments = (worksheet.content.get("peak_capacity") or {}).get("investments", ())
        if old := [one for one in investments if int(one["year"]) < 2011 and "life" not in one]:
            for investment in old:
                investment["life"] = 10
            worksheet.save(update_fields=["content"])


class Migration(migrations.Migration):
    dependencies = [("budget", "0001_initial")]

    operations = [
        migrations.AddField(
            model_name="origin",
            name="bonus",
            field=models.CharField(blank=True, max_length=100),
        ),
        migrations.RunPython(keep_ten_years, migrations.RunPython.noop),
    ]
