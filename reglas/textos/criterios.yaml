# Cada valor lleva [lo que se hace, quién lo sostiene]. El primero es el de rc.
# «codigo» señala lo que distingue a un código de otro: no es una duda dentro de ninguno.
# «frecuente» lo saca en --help. «El Curso» es el Curso de ordenación.
titulos-dependientes:
  pregunta: ¿Abre bloque el título dependiente?
  frecuente: si
  valores:
    bloque:
      - el título dependiente abre un bloque nuevo
      - Carrión, la mayoría de las bibliotecas y el Curso (1.1.2).
    continuo:
      - el título dependiente continúa el bloque del título común
      - La letra de las Reglas, para las que ambos forman el título propiamente dicho.
siglo:
  pregunta: En una materia, ¿«S. XV» son sus años o la letra S y un número?
  frecuente: si
  valores:
    cronologico:
      - los siglos se ordenan por sus años, entre los demás periodos
      - El ejemplo de 9.4.2 y el Curso (1.2.2.3).
    letra:
      - la S de siglo alfabetiza como una palabra
      - Algunos ejercicios de los que da noticia el Curso (1.2.2.3).
fecha:
  pregunta: ¿En qué orden van las ediciones de una obra?
  frecuente: si
  grupos: alfabetico, cdu, signaturas
  valores:
    ascendente:
      - las ediciones van de la más antigua a la más reciente
      - Las Reglas lo exigen en 9.3; en 9.1.2 solo piden orden cronológico.
    descendente:
      - las ediciones van de la más reciente a la más antigua
      - La Comunidad de Madrid y las bibliotecas públicas, según el Curso (1.1.1); la regla 15 de México.
signos-en-titulo:
  pregunta: En un título, ¿abren bloque el paréntesis y el guion entre espacios?
  valores:
    ignorar:
      - el paréntesis y el guion no abren bloque en un título
      - La letra de 9.1.3 y el Curso (1.1.2).
    bloque:
      - el paréntesis y el guion abren bloque en un título
      - La Biblioteca Nacional, según los apuntes de una academia que cita el Curso (1.1.2).
lo:
  pregunta: ¿Alfabetiza «Lo» al comienzo de un título?
  frecuente: si
  valores:
    segun-uso:
      - «Lo» alfabetiza solo ante «que» o un verbo conjugado
      - La recomendación del Curso (1.2.2.2).
    articulo:
      - «Lo» es siempre artículo y no alfabetiza
      - Algunas bibliotecas, que el Curso no nombra (1.2.2.2).
    palabra:
      - «Lo» alfabetiza siempre
      - Algunas bibliotecas, que el Curso no nombra (1.2.2.2).
articulo-geografico:
  pregunta: ¿«La Rioja» son dos palabras o una?
  valores:
    separado:
      - el artículo de un lugar es una palabra aparte
      - El Curso (1.2.2.2), porque los ejemplos de 9.2.8 son todos de personas.
    unido:
      - el artículo de un lugar se une a su nombre
      - Una lectura estricta de 9.2.8.
autor-titulo:
  pregunta: En un encabezamiento de autor-título, ¿el título es otro campo u otro bloque?
  valores:
    campo:
      - el título de un autor-título es el segundo campo
      - Lo que se deduce de 9.2.4, y el Curso (1.2.2.4).
    bloque:
      - el título de un autor-título es un bloque más del encabezamiento
      - Algunos profesores y ejercicios, según el Curso (1.2.2.4).
empate:
  pregunta: ¿Cómo van los encabezamientos iguales de distinto tipo?
  frecuente: si
  valores:
    autor-titulo-materia:
      - a igual encabezamiento van el autor, el título y la materia
      - Una academia; el Curso aconseja dejar la materia al final (1.3.4).
    autor-materia-titulo:
      - a igual encabezamiento van el autor, la materia y el título
      - Lo que el autor del Curso vio en la Biblioteca Nacional (1.3.4); la regla 16 de México.
    segundo-campo:
      - a igual encabezamiento decide el campo siguiente, no el tipo
      - La letra de 9.1.2.
    materias-al-final:
      - una materia sigue a los autores y títulos con su mismo primer bloque
      - El apartado 9.4.4 de 1985, retirado después.
jurisdiccion:
  pregunta: ¿Abre bloque el punto que sigue a una jurisdicción?
  valores:
    continua:
      - la jurisdicción y su primer organismo forman un solo bloque
      - El Curso (1.1.2).
    bloque:
      - el punto que sigue a la jurisdicción abre bloque
      - Una lectura de 9.1.3 que toma el lugar por entidad principal; la regla 16 de México.
nombres-en-titulo:
  pregunta: ¿Valen dentro de un título las reglas de los nombres de persona?
  valores:
    literal:
      - los nombres se leen en un título tal como están escritos
      - El Curso y algunas academias (1.2.2.1 y 1.2.2.2).
    como-autor:
      - los nombres siguen en un título las reglas de los autores
      - Una lectura estricta de 9.2, que no limita su alcance.
numero-tras-signo:
  pregunta: ¿Cómo se lee el número que sigue a un signo, como en 1x440?
  valores:
    entero:
      - el número que sigue a un signo cuenta por su valor
      - La regla 9.2.5, para la que el signo es un espacio.
    cifras:
      - el número que sigue a un signo se lee cifra a cifra
      - Un ejemplo del Curso (1.2.1.1).
varios-titulos:
  pregunta: ¿Qué cuenta si hay varios títulos y ninguno colectivo?
  valores:
    primero:
      - entre varios títulos sin uno colectivo cuenta el primero
      - El ejemplo del Curso (1.1.1).
    ninguno:
      - entre varios títulos sin uno colectivo no cuenta ninguno
      - La otra salida que admite el Curso (1.1.1); las Reglas callan.
anonimas:
  pregunta: ¿Cuál es el segundo campo de una obra anónima?
  valores:
    fecha:
      - las obras anónimas de igual título van por su fecha
      - El Curso (1.1.1).
    responsable:
      - las obras anónimas de igual título van por su primer responsable
      - Según la biblioteca, dice el Curso (1.1.1).
titulo-en-secundario:
  pregunta: ¿Qué título cuenta bajo un asiento secundario de nombre?
  valores:
    propio:
      - bajo un secundario de nombre cuenta el título propiamente dicho
      - El Curso (1.1.1).
    uniforme:
      - bajo un secundario de nombre cuenta el título uniforme
      - La letra de 9.1.2.
interna:
  pregunta: ¿Van las obras de un autor por la ordenación interna de 9.3?
  frecuente: si
  valores:
    "no":
      - las obras de un autor van por orden alfabético de título
      - La regla general (9.1.2 y 9.3).
    si:
      - las obras de un autor siguen la ordenación interna de 9.3
      - Las grandes bibliotecas y las que tienen muchas ediciones de un autor (9.3).
lengua-del-centro:
  pregunta: En 9.3, ¿encabeza las traducciones la lengua del centro?
  lenguas: si
  valores:
    ninguna:
      - las traducciones van por orden alfabético de lengua
      - La regla 9.3.1.
    español:
      - las traducciones al español preceden a las demás
      - La opción que permite 9.3.1; vale cualquier otra lengua.
bilingues:
  pregunta: En 9.3, ¿dónde va una edición con dos traducciones y sin el original?
  valores:
    traduccion:
      - la edición con dos traducciones va entre las traducciones
      - Una academia, según el Curso (1.2.2.6).
    tras-poliglotas:
      - la edición con dos traducciones sigue a las políglotas
      - Otra academia, según el Curso (1.2.2.6).
adaptaciones:
  pregunta: En 9.3, ¿dónde van las adaptaciones?
  valores:
    antes-de-antologias:
      - las adaptaciones van entre las obras enteras y las antologías
      - Una academia, con la que coincide el Curso (1.2.2.6).
    como-enteras:
      - las adaptaciones se intercalan con las obras enteras
      - Las Reglas no las distinguen.
literatura:
  pregunta: En literatura (821), ¿se lee el lugar como más cifras del número?
  grupos: cdu, signaturas
  frecuente: si
  valores:
    "no":
      - en literatura el lugar es un auxiliar como los demás
      - La tabla de ordenación de la CDU.
    si:
      - en literatura el lugar prolonga el número
      - Un uso muy extendido que enseñan muchas academias, según el Curso (2.1.2.3).
extension:
  pregunta: ¿Cuál va antes de dos extensiones con el mismo comienzo?
  grupos: cdu, signaturas
  frecuente: si
  valores:
    amplia-primero:
      - de dos extensiones con igual comienzo va antes la más amplia
      - El principio de lo general a lo particular, según el Curso (2.1.2.1).
    cifras:
      - el final de una extensión se compara cifra a cifra
      - La regla de leer de izquierda a derecha, aplicada sin más.
corchetes:
  pregunta: ¿Cuentan los corchetes de la CDU?
  grupos: cdu, signaturas
  frecuente: si
  valores:
    ignorar:
      - los corchetes no cuentan
      - El Curso (2.1.1).
    signo:
      - el corchete es un signo que sigue al doble colon
      - Ninguna de las fuentes lo sostiene; se ofrece por si el enunciado lo pide.
primer-bloque:
  pregunta: ¿Es un año el primer bloque de signaturas como 91/15226?
  grupos: signaturas
  frecuente: si
  valores:
    numero:
      - el primer bloque de la signatura es un número
      - La regla general del Curso (2.2.1).
    fecha:
      - el primer bloque de la signatura es el año de ingreso
      - El depósito legal de la Biblioteca Regional de Madrid, según el Curso (2.2.4).
familia:
  pregunta: ¿Cómo se leen las signaturas?
  grupos: signaturas
  frecuente: si
  valores:
    auto: [cada signatura se lee según su forma, El Curso (2.2.1).]
    currens: [las signaturas son números currens, Depende de la biblioteca.]
    cdu: [las signaturas empiezan por un número de la CDU, Depende de la biblioteca.]
    dewey: [las signaturas empiezan por un número de Dewey, Depende de la biblioteca.]
    lc: [las signaturas son de la Library of Congress, Depende de la biblioteca.]

ch-ll:
  pregunta: ¿Son letras la ch y la ll?
  codigo: si
  valores:
    dos-letras: [ch y ll son dos letras cada una]
    una-letra: ["ch y ll son letras propias, tras la c y la l"]
particulas:
  pregunta: ¿Se une al apellido la partícula inicial?
  codigo: si
  valores:
    unidas: [la partícula inicial se une al apellido]
    separadas: [cada partícula es una palabra]
conjuncion:
  pregunta: ¿Cuenta la «y» entre apellidos?
  codigo: si
  valores:
    ignorar: [la conjunción entre apellidos no cuenta]
    alfabetiza: [la conjunción entre apellidos es una palabra]
numeros:
  pregunta: ¿Cómo se leen los números?
  codigo: si
  valores:
    valor: [los números van por su valor]
    palabras: [los números se leen como se dicen en la lengua del asiento]
    cifras: [los números van cifra a cifra]
romanos:
  pregunta: ¿Dónde van los números romanos?
  codigo: si
  valores:
    intercalados: [los romanos se intercalan con los arábigos]
    delante: [los romanos forman una serie que precede a los arábigos]
numeros-de-persona:
  pregunta: ¿Alfabetizan el ordinal y las fechas de una persona?
  codigo: si
  valores:
    desempatan: [el ordinal y las fechas solo separan homónimos]
    ordinal-alfabetiza: [el ordinal alfabetiza y las fechas solo separan homónimos]
    alfabetizan: [el ordinal y las fechas alfabetizan donde están]
abreviaturas:
  pregunta: ¿Se desarrollan las abreviaturas?
  codigo: si
  valores:
    como-se-escriben: [las abreviaturas se leen como están escritas]
    desarrolladas: [las abreviaturas se leen completas]
prefijos:
  pregunta: ¿Se une a su palabra un prefijo con guion?
  codigo: si
  valores:
    separados: [el guion de un prefijo es un espacio]
    unidos: [el prefijo con guion se une a su palabra]
siglas:
  pregunta: ¿Es una palabra la sigla de una entidad?
  codigo: si
  valores:
    palabra: [la sigla es una palabra]
    iniciales: [la sigla de hasta cinco letras se lee como iniciales]
inicial-de-academia:
  pregunta: ¿Cuenta la R., K. o I. que precede al nombre de una academia?
  codigo: si
  valores:
    alfabetiza: [la inicial de «Real» o «Imperial» es una palabra]
    ignorar: [la inicial de «Real» o «Imperial» no cuenta]
funciones:
  pregunta: ¿Cuentan los indicadores de función?
  codigo: si
  valores:
    ignorar: [los indicadores de función no cuentan]
    ordenan: ["un nombre va primero como autor y luego por funciones"]
calificador:
  pregunta: ¿Dónde va un lugar con calificador, como «Córdoba (Argentina)»?
  codigo: si
  valores:
    palabras: [el calificador son más palabras del nombre]
    aparte: [el lugar con calificador va entre el lugar solo y las frases]
subdivisiones:
  pregunta: ¿Van por clases las subdivisiones de una materia?
  codigo: si
  valores:
    una-serie: [las subdivisiones forman una sola serie]
    por-clases: ["van los periodos, luego las formas y los temas, y al final los lugares"]
periodos:
  pregunta: ¿Se reduce a sus años una subdivisión cronológica?
  codigo: si
  valores:
    cronologicos: [un periodo son sus años]
    como-se-escriben: [un periodo se lee como está escrito]
bloques:
  pregunta: ¿Se dividen en bloques los campos?
  codigo: si
  valores:
    respetar: [se compara bloque a bloque]
    ignorar: [no hay bloques]
signos:
  pregunta: ¿Alfabetizan los signos de puntuación?
  codigo: si
  valores:
    ignorar: [los signos se ignoran o valen un espacio]
    ebcdic: [cada signo alfabetiza según el código EBCDIC]
campos:
  pregunta: ¿Deshacen el empate el título y la fecha?
  codigo: si
  valores:
    todos: [a igual encabezamiento deciden los demás campos]
    solo-encabezamiento: [los encabezamientos iguales quedan en su orden de llegada]
