"""Which findings were already known, and how are they stored?"""
