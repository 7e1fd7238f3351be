"""Plots and the HTML page."""

import logging

# On its first import it would otherwise tell cron's mail about its font cache.
logging.getLogger("matplotlib").setLevel(logging.ERROR)
