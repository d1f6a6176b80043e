"""What a utility publishes, and the engine that prices it."""

from tariffs import old_names

old_names.install()
