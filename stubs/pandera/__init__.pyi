"""The older home of what is now in `pandera.pandas`."""

from pandera.pandas import DataFrameModel as DataFrameModel
