# El canon católico. Cada grupo precede a sus libros; «=» une los nombres de una misma parte.
canon: >-
  a t = at = antiguo testamento, pentateuco, génesis, éxodo, levítico, números, deuteronomio,
  históricos, josué, jueces, rut = ruth, samuel, reyes, crónicas = paralipómenos, esdras, nehemías,
  tobías = tobit, judit = judith, ester = esther, macabeos, sapienciales = poéticos, job, salmos,
  proverbios, eclesiastés = qohélet, cantar cantares, sabiduría, eclesiástico = sirácida,
  profetas = proféticos, profetas mayores, isaías, jeremías, lamentaciones, baruc, ezequiel, daniel,
  profetas menores, oseas, joel, amós, abdías, jonás, miqueas, nahúm, habacuc, sofonías, ageo,
  zacarías, malaquías, n t = nt = nuevo testamento, evangelios, mateo, marcos, lucas, juan,
  hechos = hechos apóstoles, epístolas = cartas, epístolas pablo = epístolas paulinas = pablo,
  romanos, corintios, gálatas, efesios, filipenses, colosenses, tesalonicenses, timoteo, tito,
  filemón, hebreos, epístolas católicas, santiago, pedro, epístolas juan, judas, apocalipsis
# No cuentan al buscar una parte en el canon.
accesorias: de, del, los, las, la, el, a, san, s, según, libro, libros, evangelio, epístola, carta
# Hay más de uno con este nombre.
numerados: samuel, reyes, crónicas, paralipómenos, macabeos, corintios, tesalonicenses, timoteo,
  pedro, epístolas juan
