"""What value does an expression or a statement give?"""
