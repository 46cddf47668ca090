# Cada número es el del apartado del estudio de Frías y Pérez.
dobis-3.1.1:
  titulo: El orden de los caracteres
  texto: >-
    Por su primer carácter van los números romanos, las cifras, los signos y las letras. Después se
    adopta el orden EBCDIC, con el que cuadran las figuras del estudio: espacio, signos, letras, cifras.
  ejemplo: ["T: XX sonetos", "T: 3 novelas", "T: ¡Viva el teatro!", "T: Abril"]
dobis-3.1.2:
  titulo: No hay campos subsidiarios
  texto: Los encabezamientos iguales quedan en el orden en que entraron.
  ejemplo: ["A: Baroja, Pío | titulo: Zalacaín", "A: Baroja, Pío | titulo: Aurora roja"]
dobis-3.1.3:
  titulo: No hay bloques
  texto: El espacio precede a la coma, así que dos apellidos van antes que uno solo.
  ejemplo: ["A: Martín Gaite, Carmen", "A: Martín, Andreu"]
dobis-3.1.4:
  titulo: Carácter por carácter
  texto: Todo se lee como está escrito, también la «y» entre apellidos.
  ejemplo: ["A: Ortega Munilla, José", "A: Ortega y Gasset, José"]
dobis-3.2.1:
  titulo: Consonantes dobles
  texto: Ch, ll y rr son dos letras, igual que en las Reglas.
  ejemplo: ["A: Chacel, Rosa", "A: Conde, Carmen"]
dobis-3.2.3:
  titulo: Números
  texto: Los arábigos van cifra a cifra. Los romanos forman una serie anterior, por su valor.
  ejemplo: ["T: 1492", "T: 27 poetas"]
dobis-3.2.4:
  titulo: Iniciales y siglas
  texto: Se leen como están escritas, igual que en las Reglas.
  ejemplo: ["E: ONCE", "A: Onetti, Juan Carlos"]
dobis-3.2.5:
  titulo: Partículas
  texto: No se unen al apellido.
  ejemplo: ["A: La Torre, Luis", "A: Lago, Julián"]
dobis-3.2.7:
  titulo: Congresos
  texto: Su ordinal va cifra a cifra, lo que rompe el orden de celebración.
  ejemplo: ["E: Feria del Libro (12ª. 1953. Madrid)", "E: Feria del Libro (9ª. 1949. Madrid)"]
dobis-3.2.8:
  titulo: Títulos
  texto: El artículo inicial no cuenta, salvo que sea parte de un nombre.
  ejemplo: ["T: La busca", "T: Camino de perfección"]
dobis-3.2.9:
  titulo: Indicadores de función
  texto: No llegan al fichero de autores, así que no cuentan.
  ejemplo: ["A: Alvar, Manuel, trad.", "A: Alvar, Manuel Luis"]
dobis-3.4.2:
  titulo: Periodos
  texto: Se leen como están escritos, de modo que «Siglo XIX» precede a «1492-1516».
  ejemplo: ["M: Soria - Historia - Siglo XIX", "M: Soria - Historia - 1492-1516"]
