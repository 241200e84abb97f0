"""isqx, whose unit objects only annotate plain numbers."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.frames import Frame
from si_lint.analysis.interpreter.objects import LibraryObject
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.measures.values import Dialect, UnitObject
from si_lint.analysis.symbols.arguments import Argument
from si_lint.analysis.values.immutable import immutable
from si_lint.analysis.values.kinds import UNKNOWN, Value
from si_lint.quantities.quantity import declared
from si_lint.units.catalogue import Catalogue, default_catalogue
from si_lint.units.parser import parse_unit


def _table(rows: str) -> dict[str, str]:
    """Each name, with the unit after its `=`, or else the name in lower case."""
    pairs = (row.partition("=") for row in rows.split())
    return {name: unit or name.lower() for name, _, unit in pairs}


_GENERAL = _table(
    """A=A ANGSTROM ANNUS=a ATM AU BAR BARN BAUD BIT BQ=Bq BYTE C=C CD CELSIUS=degC CURIE CU_M=m^3
    DAY DBM=dBm DBMV=dBmV DBUV=dBuV DBV=dBV DBW=dBW DB=dB DEG EV=eV F=F G GY=Gy H=H HECTARE
    HOUR=h HZ=Hz J=J K=K KAT KG KGF KPH=km/h KWH=kWh L=L LM LX M MIN MIN_ANGLE=arcmin
    MOL M_PERS=m/s M_PERS2=m/s^2 N=N OHM PA=Pa PC RAD RAD_PERS=rad/s RAD_PERS2=rad/s^2 REV S
    SEC_ANGLE=arcsec SIEMENS SQ_M=m^2 SR SV=Sv T=T TONNE TORR=Torr V=V VA=VA VAR W=W WB=Wb"""
)
UNITS = {
    "isqx": _GENERAL,
    "isqx.usc": _table(
        """ACRE ACRE_FOOT=ac-ft BBL_OIL=bbl BTU_IT=Btu CAL_IT=cal_IT CAL_TH=cal CU_IN=in^3
        FAHRENHEIT=degF FATHOM FL_OZ FT FT_LBF=lbf*ft FT_PERS2=ft/s^2 GAL HP IN KIP KNOT
        KSI LB LBF MI MIL MPH NMI OZ PSF PSI R=degR SLUG SQ_FT=ft^2 SQ_MI=mi^2 SQ_YD=yd^2 YD"""
    ),
    "isqx.aerospace": _table("FT FT_PER_MIN=ft/min KG_PERS=kg/s K_PERM=K/m"),
}
_DIALECT = Dialect(frozenset(), {}, {}, {}, has_differences=False)


@immutable
class _Unit(UnitObject):
    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        """A tag keeps the size, but may move the zero, as in `CELSIUS[DELTA]`."""
        return UNKNOWN if self.unit and self.unit.has_zero else self


@immutable
class _Prefix(LibraryObject):
    factor: float

    def operate(
        self, frame: Frame, node: cst.CSTNode, method: str, left: Argument, right: Argument
    ) -> Value:
        base = right.value.unit if isinstance(right.value, UnitObject) else None
        if method != "mul" or base is None or base.has_zero:
            return UNKNOWN
        return _Unit(_DIALECT, declared(replace(base.unit, scale=base.unit.scale * self.factor)))


@immutable
class _Kind(LibraryObject):
    """A kind of quantity, which tags the unit that it is called with: `ALTITUDE(M)`."""

    def item(self, frame: Frame, node: cst.Subscript) -> Value:
        return self

    def call(self, frame: Frame, node: cst.CSTNode, arguments: list[Argument]) -> Value:
        given = arguments[0].value if len(arguments) == 1 else None
        unit = given.unit if isinstance(given, UnitObject) else None
        return _Unit(_DIALECT, unit) if unit and not unit.has_zero else UNKNOWN


def _member(units: dict[str, str], name: str, catalogue: Catalogue) -> Value | None:
    # A project's own units do not change what the library means.
    standard = default_catalogue()
    if written := units.get(name) or _GENERAL.get(name):
        return _Unit(_DIALECT, declared(parse_unit(written, standard), written))
    if not name.isupper() or name.startswith("CONST_"):
        return None
    prefix = standard.vocabulary.prefix_names.get(name.lower())
    return _Prefix(prefix.factor) if prefix else _Kind()


LIBRARY = Library(
    conventions=Conventions(
        module_members={module: partial(_member, units) for module, units in UNITS.items()}
    )
)
