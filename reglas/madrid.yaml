descripcion: >-
  La práctica de las bibliotecas de la Comunidad de Madrid según el Curso de ordenación.
  No son reglas publicadas por la Comunidad.
base: rc
fecha: descendente
primer-bloque: fecha
