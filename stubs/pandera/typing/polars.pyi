"""The analysis reads `DataFrame[Model]` as a table with the columns of that model."""
