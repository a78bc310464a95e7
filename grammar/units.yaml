# Units and their spellings. `is` defines a unit through earlier ones; a unit without it is a dimension of its own.
# Compound units are written kgf/m2, kN*m, Вт/м². Temperatures are plain degrees with no offset.
m: {ru: м, also: [metre, meter]}
kg: {ru: кг}
s: {ru: с, also: [сек]}
deg: {ru: °, en: °, also: [град, град., º, degree, degrees, градусов, градуса, градус]}
°C: {ru: °C, also: [°С, ºC, ºС, ℃, degC, C]}
cm: {is: 0.01 m, ru: см}
mm: {is: 0.001 m, ru: мм}
km: {is: 1000 m, ru: км}
g: {is: 0.001 kg, ru: г}
t: {is: 1000 kg, ru: т}
min: {is: 60 s, ru: мин}
h: {is: 3600 s, ru: ч}
year: {is: 31557600 s, ru: лет, also: [years, год, года]}
Hz: {is: 1 1/s, ru: Гц}
N: {is: 1 kg*m/s2, ru: Н}
kN: {is: 1000 N, ru: кН}
MN: {is: 1000000 N, ru: МН}
kgf: {is: 9.80665 N, ru: кгс}
tf: {is: 1000 kgf, ru: тс}
Pa: {is: 1 N/m2, ru: Па}
kPa: {is: 1000 Pa, ru: кПа}
MPa: {is: 1000000 Pa, ru: МПа}
GPa: {is: 1000000000 Pa, ru: ГПа}
W: {is: 1 N*m/s, ru: Вт}
kW: {is: 1000 W, ru: кВт}
'%': {is: 0.01 1, ru: '%'}
‰: {is: 0.001 1, ru: ‰}
