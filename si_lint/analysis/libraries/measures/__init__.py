"""Where does a number get or lose a unit, in a library that converts at run time?"""
