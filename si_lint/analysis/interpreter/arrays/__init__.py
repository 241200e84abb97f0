"""Which unit does each part of an array have?"""
