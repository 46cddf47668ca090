# No cambia nada: el primer valor de cada criterio (textos/criterios.yaml) es el suyo.
descripcion: Capítulo 9 de las Reglas de catalogación españolas.
