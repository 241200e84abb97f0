"""Where is the mistake, how is it worded, and how is it repaired?"""
