"""What does a name refer to?"""
