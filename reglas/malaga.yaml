descripcion: El orden que piden las tablas de notación interna de Luis F. Málaga.
base: rc
ch-ll: una-letra
particulas: separadas
conjuncion: alfabetiza
citas:
  digrafo-letra: malaga-4
  particula-separada: malaga-17
  conjuncion-leida: malaga-17
