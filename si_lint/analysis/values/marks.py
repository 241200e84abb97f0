"""Traits that record facts about a value's Python type. The model of quantities ignores them."""

from si_lint.quantities.quantity import FIRST_FOREIGN_TRAIT

GROUPED = FIRST_FOREIGN_TRAIT << 0  # rows in groups, which iterate as pairs of a key and a group
OPTIONAL = FIRST_FOREIGN_TRAIT << 1  # declared as possibly None
WHOLE = FIRST_FOREIGN_TRAIT << 2  # declared as `int`
DECIMAL = FIRST_FOREIGN_TRAIT << 3  # declared as `Decimal`, which refuses arithmetic with a float
