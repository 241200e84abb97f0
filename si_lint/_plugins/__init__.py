"""The private parts of the mypy and flake8 plugins."""
