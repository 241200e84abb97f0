"""Where is a unit stated, and by what evidence?"""
