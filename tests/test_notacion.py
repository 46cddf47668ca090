"""Los ejemplos resueltos son los de Málaga (1947) y los de Arbulú, Prontuario, sección 9."""

import re
from collections import Counter
from pathlib import Path

import pytest

from ordenar.notacion.tabla import PREDETERMINADA

# Solo lo necesario para que cada ejemplo tenga su símbolo de partida.
BASES = """Aragón 65\nBaum 36\nBolívar 71\nCellini 4\nCézanne 47\nChávez, A 27\nChávez, F 28
Chávez, L 29\nDe Ll 35\nDumas 92\nEscalante 78\nGarcilaso 25\nGonzález, M 82\nGonzález 87
Larriva 42\nPalma 19\nPrada 92\nRibera 5\nToynbee 77\n"""
# Las filas P y R de la primera serie de Málaga, corregido el reconocimiento de caracteres.
P = """Pab Pac Pach Pad Pae Pag Pai Paj Pal Pall Pam Pan Pao Pap Par Pas Pat Pau Pav Pay Paz Pea Pec
Ped Peg Pei Pel Pell Pen Peñ Peq Per Pes Pet Pey Pez Ph Pia Pic Pie Pig Pij Pil Pim Pin Pir Pis Pit
Piu Piz Pla Pli Plu Pob Poc Pod Poe Poi Pol Pom Pon Por Pos Pou Pow Poz Pra Pre Pri Pro Pru Puc Pue
Pug Pui Puj Pul Pum Pun Pus Puy"""
R = """Rab Rac Rach Rad Rae Raf Rag Rai Ral Ram Ran Rap Ras Rat Rau Rav Ray Raz Rea Reb Rec Red Reg
Rei Rej Rel Rem Ren Rep Req Res Reu Rev Rey Rez Rh Ria Rib Ric Rich Rid Rie Rif Rig Ril Rim Rin Rio
Rip Riq Ris Rit Riv Roa Rob Roc Roch Rod Rog Roi Roj Rol Roll Rom Ron Roo Ros Rot Rou Rov Roy Rua
Rub Rue Rug Rui Run Rus Rut Ruz Ry"""
CASILLAS = [f"{a}{b}" for a in range(1, 10) for b in range(1, 10)]


@pytest.fixture
def marcas(correr):
    """Las signaturas, sin la clase 9, en el orden de las líneas."""

    def marcas(libros, *opciones):
        salida = correr(
            "notacion", "--clase", 9, "--formato", "json", *opciones, entrada="\n".join(libros)
        )
        assert salida.codigo == 0, salida.errores
        entradas = sorted(salida.json["entradas"], key=lambda entrada: entrada["linea"])
        return [entrada["signatura"].removeprefix("9 ") for entrada in entradas]

    return marcas


@pytest.fixture
def comprobar(marcas, escribir):
    def comprobar(ejemplo, *opciones, tabla=BASES):
        pares = [linea.strip().split(" = ") for linea in ejemplo.strip().splitlines()]
        con_tabla = ["--tabla", escribir("tabla.txt", tabla)] if tabla else []
        assert marcas([libro for _, libro in pares], *con_tabla, *opciones) == [
            marca for marca, _ in pares
        ]

    return comprobar


def test_tres_letras(comprobar):
    ejemplo = """
    02 CAR man = A: Carrión Gútiez, Manuel | titulo: Manual de bibliotecas | cdu: 02
    DEL cas v.2 = A: De la Peña, Ana | titulo: La casa | volumen: 2
    MUÑ asa = A: Muñoz, Eva | titulo: A sangre y fuego
    LAZ = T: El Lazarillo de Tormes
    GOY gas = A: Gassier, Pierre | titulo: Vida y obra | biografiado: Goya, Francisco de
    """
    comprobar(ejemplo, tabla=None)


def test_ejemplos_de_malaga(comprobar):
    comprobar("""
    E78C = Escalante, Carlos
    E78J = Escalante, Juan
    CH27 = Chávez, Alberto
    CH28 = Chávez, Federico
    CH29 = Chávez, Luis
    A65Ca = Aragón, Carlos
    A65Ce = Aragón, César
    D92A2 = Dumas, Alejandro (1824-1895)
    D92A1 = Dumas, Alejandro (1802-1870)
    G87 P92M = González Prada, Manuel
    L42 D35L = Larriva de Llona, Lastenia
    B71 = A: Bolívar, Simón | titulo: Mi vida | biografiado: Bolívar, Simón
    B71L = A: Ludwig, Emil | titulo: Bolívar | biografiado: Bolívar, Simón
    B71V = A: Vaucaire, Michel | titulo: Bolívar | biografiado: Bolívar, Simón
    T77 v.1 = A: Toynbee, Arnold | titulo: Estudio | volumen: 1
    T77 v.2 = A: Toynbee, Arnold | titulo: Estudio | volumen: II
    B36 e.1 = A: Baum, Vicki | titulo: Marion
    B36 e.2 = A: Baum, Vicki | titulo: Marion
    """)
    titulos = """
    P18a = A: Palma, Ricardo | titulo: Anales de la Inquisición de Lima
    P18L = A: Palma, Ricardo | titulo: Lira americana
    P18t = A: Palma, Ricardo | titulo: Tradiciones peruanas
    P18Z7 = A: Palma, Ricardo | titulo: Peruvian traditions | forma: traducción
    """
    comprobar(titulos, tabla="Palma 18")


def test_ejemplos_de_arbulu(comprobar):
    baum, de_baum = "A: Baum, Vicki | ", " | biografiado: Baum, Vicki | forma: "
    bali = baum + "uniforme: Liebe und Tod auf Bali | lengua: "
    ejemplo = f"""
    T77 = A: Toynbee, Arnold | titulo: Estudio de la historia
    T77 1945 = A: Toynbee, Arnold | titulo: Estudio de la historia | fecha: 1945
    T77 1945A = A: Toynbee, Arnold | titulo: Estudio de la historia | fecha: 1945 | editor: Aguilar
    P19 = A: Palma, Ricardo | titulo: La Bohemia de mi tiempo
    P19B = A: Palma, Ricardo | titulo: Bolívar
    P19F = A: Palma, Ricardo | titulo: Filigranas
    P19F5 = A: Palma, Ricardo | titulo: Flor de tradiciones
    P19F56 = A: Palma, Ricardo | titulo: Florilegio
    C4 = A: Cellini, Benvenuto | titulo: Vida | biografiado: Cellini, Benvenuto
    C4E = A: Cellini, Benvenuto | biografiado: Cellini, Benvenuto | responsable: Estarico, Leonardo
    C47J = A: Jewell, Edward | biografiado: Cézanne, Paul
    C47O = A: Ors, Eugenio d' | biografiado: Cézanne, Paul
    R5R = A: Riva-Agüero, José de la | biografiado: Ribera, Nicolás de
    B36G = {baum}titulo: El gran intervalo
    B36H = {baum}titulo: El lago de las damas | uniforme: Hell in Frauensee
    B36L = {bali}español
    B36LA = {bali}alemán
    B36LF = {bali}francés
    B36LIn = {bali}inglés
    B36LP = {bali}portugués
    B36Z1N = A: Neisser, Karl{de_baum}bibliografía
    B36Z1N6 = A: Nodier, Charles{de_baum}bibliografía
    B36Z2F = A: Federer, Heinrich | biografiado: Baum, Vicki
    B36Z3V = A: Vela, Fernando{de_baum}crítica
    B36Z4G = A: Gómez de la Serna, Julio{de_baum}crítica parcial
    B36Z6C = {baum}titulo: Cuentos | forma: antología | responsable: Creighton, Basil
    B36Z7G = {baum}titulo: Obras completas | forma: traducción | responsable: Gómez, Julio
    B36Z9A = {baum}forma: obras completas | lengua: alemán
    """
    comprobar(ejemplo, "--variante", "arbulu")
    garcilaso = "A: Garcilaso de la Vega | titulo: Comentarios | fecha: 1942 | editor: Torres"
    comprobar(f"G25C 1942T = {garcilaso}", "--variante", "arbulu", "--completa")


def test_la_serie_de_dante(comprobar):
    dante, de_dante = "A: Dante Alighieri | ", " | biografiado: Dante Alighieri | forma: "
    comedia, completas = (
        dante + "uniforme: La divina comedia | lengua: ",
        dante + "forma: obras completas",
    )
    traductor = "forma: traducción | responsable: "
    ejemplo = f"""
    D = {comedia}español
    DA = {comedia}alemán
    DF = {comedia}francés
    DI = {comedia}italiano
    DIn = {comedia}inglés
    DL = {comedia}latín | forma: traducción
    DP = {comedia}portugués
    DZ3O = A: Ocampo, Victoria | obra: La divina comedia{de_dante}crítica
    DZ7L = {dante}obra: La divina comedia | lengua: inglés | {traductor}Longfellow, Henry
    DZ7M = {dante}obra: La divina comedia | {traductor}Mitre, Bartolomé
    VI = {dante}titulo: Vita nuova | lengua: italiano
    Z1O = A: Ocampo, Victoria{de_dante}bibliografía
    Z2P = A: Papini, Giovanni{de_dante}biografía
    Z3B = A: Buonaiuti, Alarico{de_dante}crítica
    Z4C = A: Cavazzutti, Stefano{de_dante}crítica parcial
    Z5G = A: Gauthiez, Pierre{de_dante}vocabulario
    Z6L = {dante}forma: antología | responsable: Lazarus, E.
    Z9 = {completas}
    Z9A = {completas} | editor: Aguilar
    Z9I = {completas} | lengua: italiano
    Z9In = {completas} | lengua: inglés
    Z9S = {completas} | editor: Sopena
    Z9S8 = {completas} | editor: Suárez
    """
    comprobar(ejemplo, "--variante", "arbulu", "--clase-propia", "9", tabla=None)


@pytest.mark.parametrize(
    ("opciones", "pares"),
    [
        (
            "--sistema san-martin",
            "Corbett C6, Cruz C78, Aristóteles A7, Azorín A9, Ortega O7, Abraham A2, Acton A25",
        ),
        (
            "--sistema lc",
            "Adams A33, Campbell C36, Schreiber S37, Smith S65, Queen Q44, Uttley U88, Cymbal C96",
        ),
        ("--sistema lc --cifras 3", "Campbell C367"),
        (
            "--tabla pr.txt",
            "Palma P19, Pallares P21, Pacheco P13, Paco P12, Penzol P42, Peña P43,"
            " Rocha R73, Rollán R79",
        ),
        ("--tabla pr.txt --cifras 1", "Palma P1, Rubio R9"),
    ],
)
def test_el_simbolo_de_un_apellido(marcas, escribir, opciones, pares):
    filas = (f"{c} {n}" for letra in (P, R) for c, n in zip(letra.split(), CASILLAS, strict=True))
    escribir("pr.txt", "\n".join(filas))
    for apellido, marca in map(str.split, pares.split(", ")):
        assert marcas([f"A: {apellido}"], *opciones.split()) == [marca]


def casillas_por_letra(tabla):
    filas = [linea for linea in tabla.splitlines() if linea[0] != "#"]
    return Counter(re.match("Ch|Ll|.", fila)[0] for fila in filas)


def test_la_tabla_incluida_tiene_81_casillas_por_letra_y_dice_de_donde_sale():
    tabla = PREDETERMINADA.read_text(encoding="utf-8")
    assert list(casillas_por_letra(tabla).values()) == [81] * 29
    assert "No es la suya" in tabla
    assert "Instituto Nacional de Estadística" in tabla


@pytest.mark.parametrize(
    "autores",
    [
        "apellido,frec\nGARCIA,900\nGIL,2\nGOMEZ,2",
        "García 900\nGil\t2\nGómez;2",
        "García, Ana\n" * 900 + "Gil, Eva",
    ],
    ids=["tabla", "con frecuencias", "sin frecuencias"],
)
def test_una_tabla_creada_divide_el_apellido_mas_comun(correr, marcas, autores):
    correr("notacion", "--crear-tabla", "-o", "t.txt", entrada=autores)
    tabla = Path("t.txt").read_text(encoding="utf-8")
    assert list(casillas_por_letra(tabla).values()) == [81] * 29
    assert tabla.count("Garcia, ") > 15
    assert all(
        re.fullmatch(r"G\d\d", m)
        for m in marcas(["García, Ana", "García, Luis"], "--tabla", "t.txt")
    )


@pytest.mark.parametrize(
    ("estante", "nuevo", "marca"),
    [
        ({"C45": "Cano, Eva"}, "Cantú, Luis", "C46"),
        ({"C45": "Cano, Eva"}, "Canal, Luis", "C44"),
        ({"C45": "Cano, Eva", "C46": "Cara, Ana"}, "Cantú, Luis", "C455"),
        ({"C45": "Cano, Eva"}, "Cano, Luis", "C45L"),
        ({"C52": "Cano, Eva | titulo: Mar"}, "Cano, Eva | titulo: Sol", "C52s"),
        ({"C52m": "Cano, Eva | titulo: Mar"}, "Cano, Eva | titulo: Ala", "C52a"),
        ({"C52m": "Cano, Eva | titulo: Mar"}, "Cano, Eva | titulo: Mar", "C52m e.2"),
        ({"C52": "Cano, Eva | fecha: 1950"}, "Cano, Eva | fecha: 1990", "C52 1990"),
    ],
)
def test_un_libro_nuevo_se_encaja_entre_los_del_estante(marcas, escribir, estante, nuevo, marca):
    topografico = escribir(
        "e.txt", "\n".join(f"A: {libro} | signatura: 9 {m}" for m, libro in estante.items())
    )
    opciones = ["--tabla", escribir("t.txt", "Can 45"), "--topografico", topografico]
    assert marcas([f"A: {nuevo}"], *opciones) == [marca]


def test_una_signatura_sin_asiento_no_se_repite(marcas, escribir):
    opciones = ["--tabla", escribir("t.txt", "Can 45"), "--topografico", escribir("e.txt", "9 C45")]
    assert marcas(["Cano, Eva"], *opciones) == ["C46"]


def test_se_dice_cuando_ninguna_marca_conserva_el_orden(correr):
    libros = (
        "A: Cano, Eva | signatura: 9 C45\nA: Cara, Eva | cdu: 9\nA: Cid, Eva | signatura: 9 C45"
    )
    salida = correr("notacion", "--sistema", "malaga", entrada=libros)
    assert salida.codigo == 2
    assert "línea 2: ninguna signatura conserva el orden" in salida.errores


def test_un_libro_defectuoso_no_detiene_a_los_demas(correr):
    libros = "A: Gil, Eva | titulo: Sol\ncdu: 94\nA: Paz, <b> | titulo: Mar | cdu: 82<"
    salida = correr("notacion", "--formato", "json", "--tejuelos", "t.html", entrada=libros)
    assert salida.codigo == 2
    assert "línea 1: no tiene clase" in salida.errores
    assert "línea 2: no tiene encabezamiento" in salida.errores
    assert [entrada["signatura"] for entrada in salida.json["entradas"]] == [
        "82< PAZ mar",
        None,
        None,
    ]
    assert "<div>82&lt;</div><div>PAZ</div><div>mar</div>" in Path("t.html").read_text(
        encoding="utf-8"
    )
