"""Units: their algebra, catalogue, parser and printer."""
