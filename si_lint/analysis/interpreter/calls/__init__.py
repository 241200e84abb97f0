"""What does a call give, and what does it demand?"""
