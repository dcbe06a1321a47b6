"""The thin-walled solver in floating point."""
