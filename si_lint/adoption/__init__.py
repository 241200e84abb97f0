"""From unannotated code to checked code: suggested annotations, and coverage."""
