"""The forecast, the change and the switch on published sheets, and their JSON."""
