import pytest
from apoyo import comprobar_empate, comprobar_orden

from ordenar import explicar

PERSONAS = [
    "Gil, Zoe < Gil de Zárate, Ana < Gil y Robles, José < Gil-Vernet, Eva < Gilabert, Pau",
    "Pena, Zoe < Penzo, Ana < Peña, Ana < Peón, Ana",
    "Celaya, Gabriel < Chacel, Rosa < Cid, Ana < Lima, Ana < Llop, Ana < Lobo, Ana",
    "Debón, Ana < De la Cruz, Ana < Delgado, Ana < Del Río, Ana < D'Ors, Eugenio",
    "San Román, Ana < Sánchez, Ana < Santa Cruz, Ana < Santacana, Ana",
    "Pío, Ana < Pío V, Papa, Santo < Pío IX, Papa < Pío I, Rey < Pío Baroja, Ana",
    "Carlos < Carlos II < Carlos IX < Carlos, Ana",
    "Roca, Ana < Roca, Ana (s. IV a. J.C.) < Roca, Ana (fl. 54 a.C.) < Roca, Ana, m. c. 1533"
    " < Roca, Ana, 1552?- < Roca, Ana, s. XVIII < Roca, Ana, 1888 o 9-1924 < Roca, Ana, Santa",
    "Atahualpa, m. 1533 < Atahualpa, Juan Santos",
    "Roca, Ana < M: Roca, Ana -- Viajes < Roca, Ana (1700-) < M: Roca, Ana (1700-) -- Cartas"
    " < Roca, Ana (1800-)",
    "Ruiz, J. M. < Ruiz, Javier < Ruiz, Manuel C. < Ruiz, Manuel Carlos",
]
TITULOS = [
    "0,7 < 1,112 < 1-2-1983 < 1,25 < 1/3 < 9 < XI < 12 2 < 12 13 < 12 días < 1.000 < Abril",
    "Zoo < سلام < Война < Оно < Ιλιάς < שלום",
    "Arte < Arte : guía < Arte. Madrid < Arte = Style < Arte antiguo",
    "Biblia < Biblia. Latín < Biblia. A.T. < Biblia. A.T. Génesis < Biblia. Éxodo"
    " < Biblia. A.T. Samuel, 1º < Biblia. 2 Samuel < Biblia. A.T. Reyes < Biblia. N.T. Juan"
    " < Biblia. N.T. Hechos de los Apóstoles < Biblia. N.T. 1 Juan < Biblia de Ferrara",
    "Felipe II. El rey < Felipe II y su tiempo < Felipe 5 < Felipe el Hermoso",
    "Dr. Jekyll < Dr. Zhivago < Drácula",
]
OTROS = [
    "E: Soria < M: Soria -- Guías < E: Soria. Ayuntamiento < E: Soria. Ayuntamiento. Archivo"
    " < E: Soria. Ayuntamiento Viejo < E: Soria (Provincia). Diputación",
    "E: Lugo (Ayuntamiento). Zona < E: Lugo (Ayuntamiento) Antiguo",
    "E: Soria. Museo | jurisdiccion: no < E: Soria Activa < jurisdiccion: Soria. Museo",
    "E: Foro (9º. 1999. Soria) < E: Foro (10º. 1980. Lugo) < E: Foro (10º. 1980. Vigo)",
    "M: Roma -- Hasta 476 < M: Roma -- S. V a.C. < M: Roma -- 27 a.C.-14 d.C. < M: Roma -- S. I"
    " < M: Roma -- Saco, 1527 < M: Roma -- 1527-1600 < M: Roma -- Siglos XVII-XVIII"
    " < M: Roma -- Arte",
    "M: MAR | vease-ademas: Islas < M: MAR | vease-ademas: Olas < E: MAR < T: Mar < M: MAR",
    "M: MAR | autor: Abad, Eva | titulo: Z < M: MAR | titulo: Guía < M: MAR | autor: Paz, Eva",
    "A: Paz, Eva | titulo: Sol | fecha: [1798] < A: Paz, Eva | titulo: Sol | fecha: 1990"
    " < A: Paz, Eva | titulo: Sol | fecha: 1987 (imp. 1994)"
    " < A: Paz, Eva | titulo: A | uniforme: Z",
    "revista: Hoja | lugar: Lugo | fecha: 2000 < revista: Hoja | lugar: Vigo | fecha: 1900",
    "T: Rimas | autor: Bécquer, Gustavo | fecha: 2000 < T: Rimas | autor: Vega, Lope | fecha: 1600",
    "A: Paz, Eva | titulo: Mar < Paz, Eva. Nada < M: Paz, Eva. Nada -- Crítica"
    " < A: Paz, Eva | titulo: Sol < M: Paz, Eva -- Biografías",
]


@pytest.mark.parametrize("lista", PERSONAS)
def test_personas(lista):
    comprobar_orden(lista, tipo="autor")


@pytest.mark.parametrize("lista", TITULOS)
def test_titulos(lista):
    comprobar_orden(lista, tipo="titulo")


@pytest.mark.parametrize("lista", OTROS)
def test_entidades_materias_y_campos(lista):
    comprobar_orden(lista)


def test_ordenacion_interna():
    uniformes = (
        "Obras completas. Políglota < Obras < Obras completas. Alemán < Obra selecta"
        " < Obra selecta. Antología < Poesía < Teatro < Abril. Alemán-Francés-Ruso < Abril"
        " < Abril. Adaptación < Abril. Antología < Abril. Francés < Abril. Francés. Antología"
        " < Abril. Francés-Español < Abril. Inglés < Abril y mayo"
    )
    lista = " < ".join(f"A: Paz, Eva | uniforme: {u}" for u in uniformes.split(" < "))
    comprobar_orden(lista, criterios={"interna": True})


@pytest.mark.parametrize(
    "lista",
    [
        "A: Van der Meer, Jan == A: Vandermeer, Jan == A: VAN DER MEER,JAN",
        "A: O'Neill, Ed == A: O´Neill, Ed == A: O’ Neill, Ed == A: O Neill, Ed",
        "A: Pla i Camps, Pau == A: PLA I CAMPS, PAU == A: Pla-Camps, Pau, ed. lit.",
        "A: Alfonso X, el Sabio == Alfonso X, el Sabio",
        "T: Straße == T: Strasse",
        "T: Sol | fecha: 1.996 == T: Sol | fecha: cop. 1996 == T: Sol | fecha: MCMXCVI",
        "T: Cœur æ ø ł ç l·l == T: coeur ae o l c ll",
        "T: 3x7 == T: 3 7 == T: 3+7 == T: 3⁷ == T: 3ª 7.º",
        "T: El Cid == T: [El] Cid == T: ¡El Cid! == T: Cid [Texto impreso] == T: X | se-lee: Cid",
        "T: Ortega & Gasset == T: Ortega y Gasset",
        "T: War & peace == T: War and peace",
        "T: Pa & vi | lengua: cat == T: Pa i vi",
        "M: Lugo-Historia-1900-1950 == M: Lugo—Historia—1900 – 1950"
        " == M: Lugo - Historia - 1900-50 --",
        "M: Guerra Mundial, 1939-1945 == M: Guerra Mundial -- 1939-1945",
    ],
)
def test_se_leen_igual(lista):
    comprobar_empate(lista)


@pytest.mark.parametrize(
    ("titulo", "lectura"),
    [
        ("The waves", "waves"),
        ("A tale of two cities", "tale of two cities"),
        ("A sangre fría", "a sangre fria"),
        ("A cidade e as serras", "cidade e as serras"),
        ("A B C de la cocina", "a b c de la cocina"),
        ("O César o nada", "o cesar o nada"),
        ("O crime do padre", "crime do padre"),
        ("Die Blechtrommel", "blechtrommel"),
        ("Die hard", "die hard"),
        ("Die Welt | lengua: inglés", "die welt"),
        ("Des Knaben Wunderhorn", "des knaben wunderhorn"),
        ("I promessi sposi", "promessi sposi"),
        ("I Congreso", "1 congreso"),
        ("L'été", "ete"),
        ("Un, dos, tres", "un dos tres"),
        ("Una de romanos", "una de romanos"),
        ("Lo prohibido", "prohibido"),
        ("Lo sé todo", "lo se todo"),
        ("La paz perpetua", "paz perpetua"),
        ("La Habana vieja", "la habana vieja"),
        ("Él vuelve", "el vuelve"),
        ("MI VIDA", "mi vida"),
        ("Rayos X", "rayos x"),
        ("El siglo xx", "siglo 20"),
        ("Carlos V | se-lee: El Carlos V", "el carlos v"),
    ],
)
def test_articulos_y_romanos(correr, titulo, lectura):
    (entrada,) = correr("catalogo", "--formato", "json", entrada=f"T: {titulo}").json["entradas"]
    assert entrada["lectura"] == lectura


@pytest.mark.parametrize(
    ("a", "b", "regla", "frase"),
    [
        ("Laserna, José", "La Serna, Pedro", "9.2.8", "decide el nombre, «José» antes que «Pedro»"),
        ("La Serna, Ana", "Zapata, Ana", "9.1.4", "«La Serna» antes que «Zapata»"),
        ("El abad", "La casa", "9.2.11", "artículos iniciales «El» y «La» no cuentan"),
        ("Gálvez, Ana", "Gómez, Ana", "9.1.4", "la a precede a la o"),
        ("Muller, Ana", "Müller, Eva", "9.2.1", "«Müller»"),
        ("Gil, Ana", "GIL, Ana", "9.1.2", "Empate"),
        ("94(460)", '94"19"', "cdu-signos", "el auxiliar de lugar precede al de tiempo"),
    ],
)
def test_se_cita_la_regla_que_se_pasa_por_alto(a, b, regla, frase):
    explicacion = explicar(b, a)
    assert explicacion.regla == regla
    assert frase in explicacion.texto


@pytest.mark.parametrize(
    ("entrada", "supuesto"),
    [
        ("T: A tale of two cities", "artículo en inglés"),
        ("T: Misión V", "es el número 5"),
        ("T: Rock & roll", "está en inglés"),
        ("M: La Celestina -- Crítica", "es un título"),
        ("E: Villarriba. Ayuntamiento", "jurisdicción"),
        ("Niebla", "tipo titulo"),
    ],
)
def test_lo_que_se_supone_se_dice(entrada, supuesto):
    assert supuesto in " ".join(explicar(entrada, "T: Z").supuestos)
