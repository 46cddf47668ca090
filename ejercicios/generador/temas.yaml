# Los temas del generador. Cada familia es [nivel mínimo, plantillas…] y da asientos fáciles de
# confundir; solo se usa si alguno de sus «ingenuos» (ordenar/examen/ingenuos.py) pone al revés
# una pareja que se explica por una de sus «reglas». Los huecos están en vocabulario.yaml.
apellidos:
  titulo: Apellidos simples y compuestos
  reglas: 9.1.4
  ingenuos: tal-cual, sin-espacios
  familias:
    - [1, "autor: {apellido}, {nombre}", "autor: {apellido} {apellido2}, {nombre2}"]
    - [1, "autor: {corto-y-largo} {apellido}, {nombre}", "autor: {corto-y-largo.1}, {nombre2}"]
    - [2, "autor: {apellido} y {apellido2}, {nombre}", "autor: {apellido} {apellido3}, {nombre2}", "autor: {apellido}, {nombre3}"]
    - [3, "autor: {catalan} i {catalan2}, {nombre}", "autor: {catalan} {catalan3}, {nombre2}", "autor: {catalan}-{catalan4}, {nombre3}", "autor: {catalan} de {apellido}, {nombre4}"]
letras:
  titulo: Acentos, ñ, ch y ll
  reglas: 9.2.1, 9.1.1, 9.2.2
  ingenuos: tal-cual, sin-signos, con-ch-y-ll
  familias:
    - [1, "autor: {con-acento}, {nombre}", "autor: {con-acento.1}, {nombre2}"]
    - [1, "autor: {con-digrafo}, {nombre}", "autor: {con-digrafo.1}, {nombre2}"]
    - [2, "autor: {con-enie}, {nombre}", "autor: {con-enie.1}, {nombre2}", "autor: {con-enie.2}, {nombre3}"]
    - [3, "autor: {apellido}-{apellido2}, {nombre}", "autor: {apellido} {apellido3}, {nombre2}", "autor: {apellido} {con-digrafo}, {nombre3}", "autor: {apellido} {con-digrafo.1}, {nombre4}"]
particulas:
  titulo: Partículas de los apellidos
  reglas: 9.2.8
  ingenuos: tal-cual
  familias:
    - [1, "autor: {con-particula}, {nombre}", "autor: {con-particula.1}, {nombre2}", "autor: {con-particula.2}, {nombre3}"]
    - [2, "autor: {con-apostrofo}, {nombre}", "autor: {con-apostrofo.1}, {nombre2}", "autor: {con-apostrofo.2}, {nombre3}"]
    - [3, "autor: {con-particula} {apellido}, {nombre}", "autor: {con-particula.1}, {nombre2} de", "autor: {con-san}, {nombre3}", "autor: {con-san.1}, {nombre4}"]
homonimos:
  titulo: Reyes, papas y homónimos
  reglas: 9.2.9
  ingenuos: tal-cual
  familias:
    - [1, "autor: {rey} {ordinal-alto}, Rey de {reinos}", "autor: {rey} {ordinal-bajo}, Rey de {reinos.1}"]
    - [1, "autor: {papa} {ordinal-medio}, Papa", "autor: {papa} IX, Papa"]
    - [2, "autor: {rey} {ordinal-alto}, Rey de {reinos}", "autor: {rey} {apellido}, {nombre}", "autor: {rey}, {nombre2} de"]
    - [3, "autor: {apellido}, {nombre} ({vida-moderna})", "autor: {apellido}, {nombre} (n. 1688)", "autor: {apellido}, {nombre} ({vida-antigua})", "autor: {apellido}, {nombre}"]
siglas:
  titulo: Iniciales y abreviaturas
  reglas: 9.2.6
  ingenuos: sin-espacios
  familias:
    - [1, "entidad: {siglas}", "autor: {siglas.1}, {nombre}", "autor: {siglas.2}, {nombre2}"]
    - [2, "autor: {apellido}, J. M.", "autor: {apellido}, Javier", "autor: {apellido}, Julia"]
    - [3, "entidad: {siglas}", "autor: {siglas.1}, {nombre}", "titulo: {abreviado} {apellido}", "titulo: {abreviado.1} {apellido2}"]
numeros:
  titulo: Números en los títulos
  reglas: 9.2.5
  ingenuos: tal-cual
  familias:
    - [1, "titulo: {cifra} {cosas} {asunto}", "titulo: {decena} {cosas2} {asunto2}"]
    - [1, "titulo: {decena} {cosas} {asunto}", "titulo: {centena} {cosas2}"]
    - [2, "titulo: {romano} {cosas} {asunto}", "titulo: {decena} {cosas2}", "titulo: {cifra}.{centena} {cosas3}"]
    - [3, "titulo: {sustantivo} del siglo IX", "titulo: {sustantivo} del siglo {ordinal-medio}", "titulo: {sustantivo} del siglo de oro"]
articulos:
  titulo: El artículo inicial
  reglas: 9.2.11
  ingenuos: tal-cual
  familias:
    - [1, "titulo: El {masculino} {complemento}", "titulo: {sustantivo} {complemento2}", "titulo: La {femenino} {complemento3}"]
    - [1, "titulo: Una {femenino} {complemento}", "titulo: Un {masculino} {complemento2}"]
    - [2, "titulo: The {ingles}", "titulo: Le {frances}", "titulo: Die {aleman} | lengua: alemán"]
    - [3, "titulo: La que {verbo}", "titulo: La {femenino} {complemento}", "titulo: {con-articulo} : guía de viaje"]
entidades:
  titulo: Entidades y congresos
  reglas: 9.1.3, 9.2.10
  ingenuos: tal-cual
  familias:
    - [1, "entidad: {reunion} de {disciplina} ({cifra}º. {anio-temprano}. {ciudad})", "entidad: {reunion} de {disciplina} (1{cifra2}º. {anio-tardio}. {ciudad2})"]
    - [1, "entidad: {institucion} {apellido}. {dependencia}", "entidad: {institucion} {apellido} {apellido2}"]
    - [2, "entidad: Ateneo {adjetivo}. {dependencia}", "entidad: Ateneo {adjetivo} de {disciplina}", "entidad: Ateneo {adjetivo}"]
    - [3, "jurisdiccion: {ciudad}. Ayuntamiento", "jurisdiccion: {ciudad} (Provincia). Diputación", "jurisdiccion: {ciudad}. Ayuntamiento. {dependencia}"]
campos:
  titulo: Campos, funciones y referencias
  reglas: 9.1.2, 9.2.12, 9.1.5, 9.2.4
  ingenuos: tal-cual
  familias:
    - [1, "autor: {apellido}, {nombre} | titulo: {sustantivo} {complemento} | fecha: D.L. {anio-temprano}", "autor: {apellido}, {nombre} | titulo: {sustantivo} {complemento} | fecha: {anio-tardio}"]
    - [1, "autor: {apellido}, {nombre}, {funciones} | titulo: {sustantivo} {complemento}", "autor: {apellido}, {nombre}, {funciones.1} | titulo: {sustantivo2} {complemento2}"]
    - [2, "autor: {apellido}, {nombre} | vease-ademas: {apellido2}, {nombre2}", "autor: {apellido}, {nombre} | titulo: {sustantivo} {complemento}"]
    - [3, "secundario: {apellido}, {nombre} | autor: {apellido2}, {nombre2} | titulo: {sustantivo} {complemento}", "secundario: {apellido}, {nombre} | autor: {apellido3}, {nombre3} | titulo: {sustantivo2} {complemento2}"]
materias:
  titulo: Subdivisiones de materia
  reglas: 9.4.3, 9.4.1
  ingenuos: sin-signos
  familias:
    - [1, "materia: {materia} -- {subdivision}", "materia: {materia.1}", "materia: {materia}"]
    - [2, "materia: {materia} -- {subdivision}", "materia: {materia.1} -- {subdivision2}", "materia: {materia} -- {pais}"]
    - [3, "materia: {materia} | titulo: {sustantivo} {complemento} | autor: {apellido}, {nombre}", "materia: {materia} | titulo: {sustantivo2} {complemento2} | autor: {apellido2}, {nombre2}"]
periodos:
  titulo: Subdivisiones cronológicas
  reglas: 9.4.2
  ingenuos: tal-cual
  familias:
    - [1, "materia: {ciudad} -- Historia -- {periodo}", "materia: {ciudad} -- Historia -- {periodo2}"]
    - [2, "materia: {pais} -- Historia -- {siglo}", "materia: {pais} -- Historia -- {siglo2}", "materia: {pais} -- Historia -- Fuentes"]
    - [3, "materia: {ciudad} -- Historia -- {antes-de-cristo}", "materia: {ciudad} -- Historia -- {antes-de-cristo.1}", "materia: {ciudad} -- Historia -- {siglo}", "materia: {ciudad} -- Historia -- {periodo}"]
interna:
  titulo: Ordenación interna
  reglas: 9.3.1, 9.3.2, 9.3.3, 9.3.4
  ingenuos: tal-cual
  criterios: {interna: si}
  familias:
    - [1, "autor: {apellido}, {nombre} | uniforme: Obras completas", "autor: {apellido}, {nombre} | uniforme: Obra selecta", "autor: {apellido}, {nombre} | uniforme: {genero}", "autor: {apellido}, {nombre} | uniforme: {sustantivo} {complemento}"]
    - [2, "autor: {apellido}, {nombre} | uniforme: {genero}. {lenguas}", "autor: {apellido}, {nombre} | uniforme: {genero}. Políglota", "autor: {apellido}, {nombre} | uniforme: {genero}. Antología", "autor: {apellido}, {nombre} | uniforme: {genero}. {lenguas.1}"]
    - [3, "titulo: Biblia. {biblia}", "titulo: Biblia. {biblia.1}"]
cdu:
  titulo: Cifras y signos de la CDU
  reglas: cdu-cifras, cdu-signos, cdu-extension
  ingenuos: tal-cual, con-enteros
  familias:
    - [1, "cdu: {larga-y-corta}", "cdu: {larga-y-corta.1}"]
    - [1, "cdu: {clase}", "cdu: {clase}+{clase2}", "cdu: {clase}:{clase3}", "cdu: {clase}{lugar}"]
    - [2, "cdu: {clase}{lengua}", "cdu: {clase}{forma}", "cdu: {clase}{tiempo}", "cdu: {clase}{especial}"]
    - [2, "cdu: {extension}", "cdu: {extension.1}", "cdu: {extension.2}"]
    - [3, "cdu: {clase}{lugar}{tiempo}", "cdu: {clase}{lugar}{forma}", "cdu: {clase}{pueblo}", "cdu: {clase}{comun}", "cdu: {clase}::{clase2}"]
tiempo:
  titulo: Auxiliares de tiempo de la CDU
  reglas: cdu-tiempo
  ingenuos: tal-cual, con-enteros
  familias:
    - [1, 'cdu: 94{lugar}"{anio-temprano}/{anio-tardio}"', 'cdu: 94{lugar}"{anio-temprano}"']
    - [1, 'cdu: {clase}"{siglo-cdu}{decena}"', 'cdu: {clase}"20"', 'cdu: {clase}"{siglo-cdu}"']
    - [2, 'cdu: 94{lugar}"-0{cifra}"', 'cdu: 94{lugar}"-01"', 'cdu: 94{lugar}"0{cifra2}"']
    - [3, 'cdu: {clase}"{anio-temprano}/..."', 'cdu: {clase}"{anio-temprano}/{anio-tardio}"', 'cdu: {clase}"{anio-temprano}.0{cifra}"', 'cdu: {clase}".../{siglo-cdu}"']
signaturas:
  titulo: Signaturas sistemáticas
  reglas: cdu-cifras, cdu-signos, sig-marcas, sig-volumenes
  ingenuos: tal-cual, con-enteros
  familias:
    - [1, "signatura: {larga-y-corta} {autor} {obra}", "signatura: {larga-y-corta.1} {autor2} {obra2}"]
    - [1, "signatura: {clase} {autor} {obra} v.{cifra}", "signatura: {clase} {autor} {obra} v.1{cifra2}"]
    - [2, "signatura: {clase}{lugar} {autor} {obra}", "signatura: {clase}{tiempo} {autor2} {obra2}", "signatura: {clase} {autor3} {obra3}"]
    - [3, "signatura: {clase} {letra}{marca}{cifra}", "signatura: {clase} {letra}{marca}{letra2}", "signatura: {clase} {letra}8", "signatura: {clase} {letra}{marca}"]
currens:
  titulo: Números currens
  reglas: sig-numeros
  ingenuos: tal-cual
  familias:
    - [1, "signatura: {deposito}-{decena}", "signatura: {deposito}-{centena}", "signatura: {deposito}-{millar}"]
    - [2, "signatura: {deposito}{cifra}/{centena}", "signatura: {deposito}{cifra}/{millar}", "signatura: {deposito}1{cifra2}/{decena}"]
    - [3, "signatura: {deposito}-{cifra}-{decena}", "signatura: {deposito}-{cifra}-{centena}", "signatura: {deposito}-1{cifra2}-{cifra3}"]
