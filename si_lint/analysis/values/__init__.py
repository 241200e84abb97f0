"""What can a value be, and how do two paths merge?"""
