"""Which files does a run check, and does the cache or a worker supply each result?"""
