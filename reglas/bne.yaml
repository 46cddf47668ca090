descripcion: >-
  La práctica de la Biblioteca Nacional de España según el Curso de ordenación.
  No son reglas publicadas por la Biblioteca.
base: rc
signos-en-titulo: bloque
empate: autor-materia-titulo
