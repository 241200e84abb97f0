"""Properties of fluids and of humid air. A string names each property, and so its SI unit."""

from typing import Annotated, Literal, overload

from _units import Pure
from CoolProp import constants

_Kelvin = Annotated[float, "K"]
_Pascals = Annotated[float, "Pa"]
_Density = Annotated[float, "kg/m^3"]
_MolarDensity = Annotated[float, "mol/m^3"]
_Energy = Annotated[float, "J/kg"]
_MolarEnergy = Annotated[float, "J/mol"]
_Entropy = Annotated[float, "J/(kg K)"]
_MolarEntropy = Annotated[float, "J/(mol K)"]
_Volume = Annotated[float, "m^3/kg"]
_Viscosity = Annotated[float, "Pa s"]
_Conductivity = Annotated[float, "W/(m K)"]

# The properties that may be inputs as well as outputs.
_KelvinKey = Literal["T"]
_PascalsKey = Literal["P"]
_DensityKey = Literal["D", "Dmass", "DMASS"]
_MolarDensityKey = Literal["Dmolar", "DMOLAR"]
_EnergyKey = Literal["H", "Hmass", "U", "Umass", "HMASS", "UMASS"]
_MolarEnergyKey = Literal["Hmolar", "Umolar", "HMOLAR", "UMOLAR"]
_EntropyKey = Literal["S", "Smass", "SMASS"]
_MolarEntropyKey = Literal["Smolar", "SMOLAR"]
_FractionKey = Literal["Q"]

# With two arguments, it gives a constant of the fluid.
@overload
def PropsSI(
    output: _KelvinKey
    | Literal[
        "Tcrit",
        "T_critical",
        "Ttriple",
        "T_triple",
        "Tmin",
        "Tmax",
        "T_freeze",
        "TCRIT",
        "T_CRITICAL",
        "TTRIPLE",
        "T_TRIPLE",
        "TMIN",
        "TMAX",
        "T_FREEZE",
    ],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Kelvin: ...
@overload
def PropsSI(
    output: _PascalsKey
    | Literal[
        "pcrit",
        "Pcrit",
        "p_critical",
        "ptriple",
        "p_triple",
        "pmin",
        "pmax",
        "PCRIT",
        "P_CRITICAL",
        "PTRIPLE",
        "P_TRIPLE",
        "PMIN",
        "PMAX",
    ],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Pascals: ...
@overload
def PropsSI(
    output: _DensityKey | Literal["rhocrit", "rhomass_critical", "RHOCRIT", "RHOMASS_CRITICAL"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Density: ...
@overload
def PropsSI(
    output: _MolarDensityKey | Literal["rhomolar_critical", "RHOMOLAR_CRITICAL"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _MolarDensity: ...
@overload
def PropsSI(
    output: _EnergyKey | Literal["G", "Gmass", "GMASS"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Energy: ...
@overload
def PropsSI(
    output: _MolarEnergyKey | Literal["Gmolar", "GMOLAR"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _MolarEnergy: ...
@overload
def PropsSI(
    output: _EntropyKey
    | Literal["C", "Cpmass", "O", "Cvmass", "Cp0mass", "CPMASS", "CVMASS", "CP0MASS"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Entropy: ...
@overload
def PropsSI(
    output: _MolarEntropyKey
    | Literal[
        "Cpmolar",
        "Cvmolar",
        "Cp0molar",
        "gas_constant",
        "CPMOLAR",
        "CVMOLAR",
        "CP0MOLAR",
        "GAS_CONSTANT",
    ],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _MolarEntropy: ...
@overload
def PropsSI(
    output: _FractionKey | Literal["Z", "Prandtl", "PRANDTL"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Pure: ...
@overload
def PropsSI(
    output: Literal[
        "M", "molar_mass", "molarmass", "molemass", "MOLAR_MASS", "MOLARMASS", "MOLEMASS"
    ],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Annotated[float, "kg/mol"]: ...
@overload
def PropsSI(
    output: Literal["A", "speed_of_sound", "SPEED_OF_SOUND"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Annotated[float, "m/s"]: ...
@overload
def PropsSI(
    output: Literal["V", "viscosity", "VISCOSITY"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Viscosity: ...
@overload
def PropsSI(
    output: Literal["L", "conductivity", "CONDUCTIVITY"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> _Conductivity: ...
@overload
def PropsSI(
    output: Literal["I", "surface_tension", "SURFACE_TENSION"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Annotated[float, "N/m"]: ...
@overload
def PropsSI(
    output: Literal["isobaric_expansion_coefficient", "ISOBARIC_EXPANSION_COEFFICIENT"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Annotated[float, "1/K"]: ...
@overload
def PropsSI(
    output: Literal["isothermal_compressibility", "ISOTHERMAL_COMPRESSIBILITY"],
    name1,
    value1=...,
    name2=...,
    value2=...,
    fluid=...,
    /,
) -> Annotated[float, "1/Pa"]: ...
@overload
def PropsSI(output, name1: _KelvinKey, value1: _Kelvin, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _PascalsKey, value1: _Pascals, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _DensityKey, value1: _Density, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _MolarDensityKey, value1: _MolarDensity, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _EnergyKey, value1: _Energy, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _MolarEnergyKey, value1: _MolarEnergy, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _EntropyKey, value1: _Entropy, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _MolarEntropyKey, value1: _MolarEntropy, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1: _FractionKey, value1: Pure, name2, value2, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _KelvinKey, value2: _Kelvin, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _PascalsKey, value2: _Pascals, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _DensityKey, value2: _Density, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _MolarDensityKey, value2: _MolarDensity, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _EnergyKey, value2: _Energy, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _MolarEnergyKey, value2: _MolarEnergy, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _EntropyKey, value2: _Entropy, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _MolarEntropyKey, value2: _MolarEntropy, fluid, /): ...
@overload
def PropsSI(output, name1, value1, name2: _FractionKey, value2: Pure, fluid, /): ...
@overload
def PhaseSI(name1: _KelvinKey, value1: _Kelvin, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _PascalsKey, value1: _Pascals, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _DensityKey, value1: _Density, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _MolarDensityKey, value1: _MolarDensity, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _EnergyKey, value1: _Energy, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _MolarEnergyKey, value1: _MolarEnergy, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _EntropyKey, value1: _Entropy, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _MolarEntropyKey, value1: _MolarEntropy, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1: _FractionKey, value1: Pure, name2, value2, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _KelvinKey, value2: _Kelvin, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _PascalsKey, value2: _Pascals, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _DensityKey, value2: _Density, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _MolarDensityKey, value2: _MolarDensity, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _EnergyKey, value2: _Energy, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _MolarEnergyKey, value2: _MolarEnergy, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _EntropyKey, value2: _Entropy, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _MolarEntropyKey, value2: _MolarEntropy, fluid, /): ...
@overload
def PhaseSI(name1, value1, name2: _FractionKey, value2: Pure, fluid, /): ...

# Humid air has keys of its own: "D" is its dew point, and "V" its specific volume.
_AirKelvinKey = Literal[
    "T", "Tdb", "T_db", "B", "Twb", "T_wb", "WetBulb", "D", "Tdp", "T_dp", "DewPoint"
]
_AirPascalsKey = Literal["P", "P_w"]
_AirEnergyKey = Literal["H", "Hda", "Enthalpy", "Hha"]
_AirEntropyKey = Literal["S", "Sda", "Entropy", "Sha"]
_AirVolumeKey = Literal["V", "Vda", "Vha"]
_AirFractionKey = Literal["R", "RH", "RelHum", "W", "Omega", "HumRat", "Y", "psi_w"]

@overload
def HAPropsSI(output: _AirKelvinKey, name1, value1, name2, value2, name3, value3, /) -> _Kelvin: ...
@overload
def HAPropsSI(
    output: _AirPascalsKey, name1, value1, name2, value2, name3, value3, /
) -> _Pascals: ...
@overload
def HAPropsSI(output: _AirEnergyKey, name1, value1, name2, value2, name3, value3, /) -> _Energy: ...
@overload
def HAPropsSI(
    output: _AirEntropyKey | Literal["C", "cp", "Cha", "cp_ha", "CV", "CVha", "cv_ha"],
    name1,
    value1,
    name2,
    value2,
    name3,
    value3,
    /,
) -> _Entropy: ...
@overload
def HAPropsSI(output: _AirVolumeKey, name1, value1, name2, value2, name3, value3, /) -> _Volume: ...
@overload
def HAPropsSI(output: _AirFractionKey, name1, value1, name2, value2, name3, value3, /) -> Pure: ...
@overload
def HAPropsSI(
    output: Literal["M", "Visc", "mu"], name1, value1, name2, value2, name3, value3, /
) -> _Viscosity: ...
@overload
def HAPropsSI(
    output: Literal["K", "k", "Conductivity"], name1, value1, name2, value2, name3, value3, /
) -> _Conductivity: ...
@overload
def HAPropsSI(output, name1: _AirKelvinKey, value1: _Kelvin, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1: _AirPascalsKey, value1: _Pascals, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1: _AirEnergyKey, value1: _Energy, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1: _AirEntropyKey, value1: _Entropy, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1: _AirVolumeKey, value1: _Volume, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1: _AirFractionKey, value1: Pure, name2, value2, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirKelvinKey, value2: _Kelvin, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirPascalsKey, value2: _Pascals, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirEnergyKey, value2: _Energy, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirEntropyKey, value2: _Entropy, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirVolumeKey, value2: _Volume, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2: _AirFractionKey, value2: Pure, name3, value3, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirKelvinKey, value3: _Kelvin, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirPascalsKey, value3: _Pascals, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirEnergyKey, value3: _Energy, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirEntropyKey, value3: _Entropy, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirVolumeKey, value3: _Volume, /): ...
@overload
def HAPropsSI(output, name1, value1, name2, value2, name3: _AirFractionKey, value3: Pure, /): ...

class AbstractState:
    @overload
    def update(self, pair: Literal[constants.PT_INPUTS], first: _Pascals, second: _Kelvin, /): ...
    @overload
    def update(self, pair: Literal[constants.PQ_INPUTS], first: _Pascals, second: Pure, /): ...
    @overload
    def update(self, pair: Literal[constants.QT_INPUTS], first: Pure, second: _Kelvin, /): ...
    @overload
    def update(
        self, pair: Literal[constants.DmassT_INPUTS], first: _Density, second: _Kelvin, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.DmolarT_INPUTS], first: _MolarDensity, second: _Kelvin, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.DmassP_INPUTS], first: _Density, second: _Pascals, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.DmolarP_INPUTS], first: _MolarDensity, second: _Pascals, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.HmassP_INPUTS], first: _Energy, second: _Pascals, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.HmolarP_INPUTS], first: _MolarEnergy, second: _Pascals, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.PSmass_INPUTS], first: _Pascals, second: _Entropy, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.PSmolar_INPUTS], first: _Pascals, second: _MolarEntropy, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.PUmass_INPUTS], first: _Pascals, second: _Energy, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.HmassSmass_INPUTS], first: _Energy, second: _Entropy, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.SmassT_INPUTS], first: _Entropy, second: _Kelvin, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.DmassUmass_INPUTS], first: _Density, second: _Energy, /
    ): ...
    @overload
    def update(
        self, pair: Literal[constants.DmassHmass_INPUTS], first: _Density, second: _Energy, /
    ): ...
    def T(self) -> _Kelvin: ...
    def T_critical(self) -> _Kelvin: ...
    def p(self) -> _Pascals: ...
    def p_critical(self) -> _Pascals: ...
    def rhomass(self) -> _Density: ...
    def rhomolar(self) -> _MolarDensity: ...
    def hmass(self) -> _Energy: ...
    def umass(self) -> _Energy: ...
    def hmolar(self) -> _MolarEnergy: ...
    def umolar(self) -> _MolarEnergy: ...
    def smass(self) -> _Entropy: ...
    def cpmass(self) -> _Entropy: ...
    def cvmass(self) -> _Entropy: ...
    def smolar(self) -> _MolarEntropy: ...
    def cpmolar(self) -> _MolarEntropy: ...
    def cvmolar(self) -> _MolarEntropy: ...
    def molar_mass(self) -> Annotated[float, "kg/mol"]: ...
    def speed_sound(self) -> Annotated[float, "m/s"]: ...
    def viscosity(self) -> _Viscosity: ...
    def conductivity(self) -> _Conductivity: ...
    def surface_tension(self) -> Annotated[float, "N/m"]: ...
