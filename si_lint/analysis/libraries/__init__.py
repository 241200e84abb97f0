"""What does a library do to units?"""
