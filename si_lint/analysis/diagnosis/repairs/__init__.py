"""Which edit undoes a mistake, and where in the formula does it go?"""
