"""The saved file, load-case import and export."""
