# Qué parte de los nombres de pila empieza por cada letra.
# Elaboración propia con datos del Instituto Nacional de Estadística (www.ine.es).
a: 0.1359
b: 0.0163
c: 0.0564
d: 0.0349
e: 0.0452
f: 0.0506
g: 0.0187
h: 0.0076
i: 0.0329
j: 0.1543
k: 0.0031
l: 0.0380
m: 0.2112
n: 0.0191
o: 0.0087
p: 0.0337
q: 0.0002
r: 0.0501
s: 0.0404
t: 0.0111
u: 0.0013
v: 0.0203
w: 0.0010
x: 0.0017
y: 0.0058
z: 0.0016
