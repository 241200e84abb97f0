"""Settings, discovery, suppression, the cache and workers: the door to the engine."""
