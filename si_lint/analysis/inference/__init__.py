"""What unit does a value have that no annotation declares? Only `--infer` asks."""
