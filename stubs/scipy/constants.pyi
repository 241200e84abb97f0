"""Physical constants have a declared unit; conversion factors are literals."""

from typing import Annotated, Any

from _units import X, behaviour

# Physical constants. `hbar` is in base units, so that dividing it by a time gives no torque.
c: Annotated[float, "m/s"]
speed_of_light: Annotated[float, "m/s"]
h: Annotated[float, "J/Hz"]
Planck: Annotated[float, "J/Hz"]
hbar: Annotated[float, "kg m^2/(s rad)"]
G: Annotated[float, "m^3/(kg s^2)"]
gravitational_constant: Annotated[float, "m^3/(kg s^2)"]
epsilon_0: Annotated[float, "F/m"]
mu_0: Annotated[float, "H/m"]
k: Annotated[float, "J/K"] = 1.380649e-23
Boltzmann: Annotated[float, "J/K"] = 1.380649e-23
R: Annotated[float, "J/(mol K)"] = 8.314462618
gas_constant: Annotated[float, "J/(mol K)"] = 8.314462618
N_A: Annotated[float, "1/mol"]
Avogadro: Annotated[float, "1/mol"]
sigma: Annotated[float, "W/(m^2 K^4)"]
Stefan_Boltzmann: Annotated[float, "W/(m^2 K^4)"]
Wien: Annotated[float, "m K"]
Rydberg: Annotated[float, "1/m"]
m_e: Annotated[float, "kg"]
electron_mass: Annotated[float, "kg"]
m_p: Annotated[float, "kg"]
proton_mass: Annotated[float, "kg"]
m_n: Annotated[float, "kg"]
neutron_mass: Annotated[float, "kg"]
alpha: Annotated[float, "1"]
fine_structure: Annotated[float, "1"]

# Both constants and conversion factors: each use takes the reading that fits
e = 1.602176634e-19
elementary_charge = 1.602176634e-19
eV = 1.602176634e-19
electron_volt = 1.602176634e-19
g = 9.80665
u = 1.66053906892e-27
m_u = 1.66053906892e-27
atomic_mass = 1.66053906892e-27
speed_of_sound = 340.5
mach = 340.5

# Numbers
pi = 3.141592653589793
golden = 1.61803398874989
golden_ratio = 1.61803398874989

# Prefixes
quecto = 1e-30
ronto = 1e-27
yocto = 1e-24
zepto = 1e-21
atto = 1e-18
femto = 1e-15
pico = 1e-12
nano = 1e-9
micro = 1e-6
milli = 1e-3
centi = 1e-2
deci = 1e-1
deka = 1e1
hecto = 1e2
kilo = 1e3
mega = 1e6
giga = 1e9
tera = 1e12
peta = 1e15
exa = 1e18
zetta = 1e21
yotta = 1e24
ronna = 1e27
quetta = 1e30
kibi = 1024
mebi = 1048576
gibi = 1073741824
tebi = 1099511627776
pebi = 1125899906842624
exbi = 1152921504606846976
zebi = 1180591620717411303424
yobi = 1208925819614629174706176

# To radians
degree = 0.0174532925199433
arcmin = 0.000290888208665722
arcminute = 0.000290888208665722
arcsec = 4.84813681109536e-06
arcsecond = 4.84813681109536e-06

# To seconds
minute = 60.0
hour = 3600.0
day = 86400.0
week = 604800.0
year = 31536000.0
Julian_year = 31557600.0

# To metres
fermi = 1e-15
angstrom = 1e-10
micron = 1e-06
mil = 2.54e-05
pt = 0.000352777777777778
point = 0.000352777777777778
inch = 0.0254
foot = 0.3048
survey_foot = 0.304800609601219
yard = 0.9144
mile = 1609.344
survey_mile = 1609.34721869444
nautical_mile = 1852.0
au = 149597870700.0
astronomical_unit = 149597870700.0
light_year = 9460730472580800.0
parsec = 3.08567758149137e16

# To square and cubic metres
acre = 4046.8564224
hectare = 10000.0
fluid_ounce_imp = 2.84130625e-05
fluid_ounce = 2.95735295625e-05
fluid_ounce_US = 2.95735295625e-05
liter = 0.001
litre = 0.001
gallon = 0.003785411784
gallon_US = 0.003785411784
gallon_imp = 0.00454609
bbl = 0.158987294928
barrel = 0.158987294928

# To metres per second
kmh = 0.277777777777778
mph = 0.44704
knot = 0.514444444444444

# To kilograms
grain = 6.479891e-05
carat = 0.0002
gram = 0.001
oz = 0.028349523125
ounce = 0.028349523125
troy_ounce = 0.0311034768
troy_pound = 0.3732417216
lb = 0.45359237
pound = 0.45359237
stone = 6.35029318
slug = 14.5939029372064
blob = 175.126835246476
slinch = 175.126835246476
short_ton = 907.18474
metric_ton = 1000.0
long_ton = 1016.0469088

# To newtons
dyn = 1e-05
dyne = 1e-05
lbf = 4.4482216152605
pound_force = 4.4482216152605
kgf = 9.80665
kilogram_force = 9.80665

# To pascals
torr = 133.322368421053
mmHg = 133.322368421053
psi = 6894.75729316836
bar = 100000.0
atm = 101325.0
atmosphere = 101325.0

# To joules and watts
erg = 1e-07
calorie = 4.184
calorie_th = 4.184
calorie_IT = 4.1868
Btu_th = 1054.35026448889
Btu = 1055.05585262
Btu_IT = 1055.05585262
ton_TNT = 4184000000.0
hp = 745.69987158227
horsepower = 745.69987158227

# To kelvins
zero_Celsius = 273.15
degree_Fahrenheit = 0.555555555555556

_LightOverX = Annotated[Any, "m cycle/(s 'x)"]

def lambda2nu(lambda_: X) -> _LightOverX: ...
def nu2lambda(nu: X) -> _LightOverX: ...

# What these give depends on a string.
physical_constants: dict

@behaviour("ignore")
def convert_temperature(val, old_scale, new_scale): ...
@behaviour("ignore")
def value(key): ...
@behaviour("ignore")
def find(sub=..., disp=...): ...

unit = value
precision = value

class ConstantWarning: ...
