"""Every library that the analysis knows."""

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries import (
    arithmetic,
    astropy,
    attrs,
    dataclasses,
    datetime,
    isqx,
    jax,
    numba,
    numpy,
    pandas,
    pandera,
    pint,
    polars,
    pydantic,
    python,
    scipy,
    torch,
    xarray,
)
from si_lint.analysis.libraries.library import Library

# A method of a plain number is sought in the numeric classes in this order.
LIBRARIES = {
    "arithmetic": arithmetic.LIBRARY,
    "numpy": numpy.LIBRARY,
    "python": python.LIBRARY,
    "scipy": scipy.LIBRARY,
    "jax": jax.LIBRARY,
    "numba": numba.LIBRARY,
    "pandas": pandas.LIBRARY,
    "xarray": xarray.LIBRARY,
    "polars": polars.LIBRARY,
    "pandera": pandera.LIBRARY,
    "datetime": datetime.LIBRARY,
    "pint": pint.LIBRARY,
    "astropy": astropy.LIBRARY,
    "torch": torch.LIBRARY,
    "isqx": isqx.LIBRARY,
    "dataclasses": dataclasses.LIBRARY,
    "attrs": attrs.LIBRARY,
    "pydantic": pydantic.LIBRARY,
    # Of these, one name is all that matters.
    "beartype": Library(conventions=Conventions(transparent_decorators=("beartype",))),
    "impunity": Library(conventions=Conventions(converting_decorators=("impunity",))),
    "msgspec": Library(conventions=Conventions(record_bases=("Struct",))),
    "pytest": Library(conventions=Conventions(exits=("pytest.fail",))),
    "sqlalchemy": Library(conventions=Conventions(wrapping_types=("Mapped",))),
    "typeguard": Library(conventions=Conventions(transparent_decorators=("typechecked",))),
}
