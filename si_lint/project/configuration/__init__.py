"""Which settings and rules apply to a file, and which paths are excluded?"""
