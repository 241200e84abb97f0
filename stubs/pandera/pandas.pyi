"""A model gives its units to the table that it validates. The analysis knows schemas by itself."""

from _units import behaviour

class DataFrameModel:
    @classmethod
    @behaviour("validate")
    def validate(cls, check_obj, *args, **kwargs): ...
