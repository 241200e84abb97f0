"""Which unit does each column of a table have?"""
