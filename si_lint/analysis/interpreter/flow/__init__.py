"""Which paths does a body have?"""
