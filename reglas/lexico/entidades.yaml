# Léxico de las entidades. Se compara sin mayúsculas ni acentos.
# Palabras con que empieza el nombre de una entidad que no es un lugar.
genericos: >-
  abadía, academia, agencia, agrupación, alianza, archivo, asociación, associació, ateneo,
  ayuntamiento, banco, biblioteca, caja, cámara, casino, catedral, centro, círculo, club, cofradía,
  colegio, comisión, comité, compañía, confederación, consejo, conservatorio, consorcio,
  cooperativa, corporación, diputación, editorial, escuela, facultad, federación, filmoteca,
  fundación, fundació, hermandad, hospital, iglesia, institut, institución, instituto, junta, liga,
  ministerio, monasterio, museo, museu, observatorio, oficina, organización, orquesta, partido,
  patronato, real, servicio, sindicato, sociedad, unión, universidad, universitat, universidade,
  university, association, society, library, museum, institute, akademie, académie, accademia
nombres: naciones unidas, cruz roja, amnistía internacional, comunidades europeas, parlamento europeo
reuniones: >-
  asamblea, bienal, certamen, coloquio, concilio, concurso, conferencia, congreso, congrés,
  convención, encuentro, exposición, feria, festival, foro, jornada, jornadas, reunión, salón,
  semana, seminario, simposio, symposium, congress, conference
academias: >-
  academia, accademia, académie, academy, akademie, akademiia, akademien, sociedad, società,
  société, society, gesellschaft, instituto, istituto, institut, institute, asociación
iniciales-de-academia: r, k, i
# Tras un punto, delatan que lo anterior es una jurisdicción.
organismos: >-
  ajuntament, asamblea, audiencia, ayuntamiento, cabildo, concejalía, concejo, concello, congreso,
  consejería, conselleria, constitución, consulado, cortes, diputación, ejército, embajada,
  generalitat, gobierno, jefatura, junta, ley, leyes, ministerio, ministère, ministero,
  municipalidad, parlamento, presidencia, presidente, reina, rey, senado, tratados, tribunal, xunta
# Entre paréntesis, califican un lugar.
rangos: >-
  comunidad autónoma, comunidad foral, provincia, reino, región, estado, ciudad, departamento,
  condado, principado, república, isla, municipio, comarca, corona, virreinato
# Entre paréntesis, nombran ya la entidad: el punto que sigue abre bloque.
corporaciones: ayuntamiento, diputación, cabildo, concejo, diócesis, archidiócesis, gobierno
siglas: >-
  aenor, anabad, bbva, boe, campsa, cee, cnt, csic, fao, fesabid, fifa, ifla, ine, iso, nasa, ocde,
  oea, oit, oms, once, onu, otan, pri, psoe, renfe, rtve, seat, ugt, unam, uned, unesco, unicef,
  urss, usa
# Con «siglas: iniciales», las que se leen de todos modos como una palabra.
siglas-que-son-palabra: unesco, unicef, pemex, renfe
