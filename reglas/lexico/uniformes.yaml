# Elementos de los títulos uniformes (9.3). Se comparan sin mayúsculas ni acentos.
completas: obras completas, obras, obra completa
selectas: obra selecta, obras selectas, obras escogidas, obra escogida
generos: >-
  artículos, cartas, comedias, correspondencia, cuentos, discursos, ensayo, ensayos, epistolario,
  narrativa, novela, novelas, poesía, poesías, prosa, relatos, sermones, teatro
poliglota: políglota, políglotas, polígloto
adaptacion: adaptación, adaptaciones
antologia: antología, antologías, selección, selecciones, fragmentos
