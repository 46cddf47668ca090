"""Si un encabezamiento tiene forma de persona, de entidad o de autor seguido de título."""

import re
from functools import lru_cache

from ordenar.alfabetico import romanos, vocabulario
from ordenar.alfabetico.funciones import separar_funcion
from ordenar.alfabetico.palabras import MEMORIA
from ordenar.alfabetico.puntos import partir_por_puntos
from ordenar.datos import lexico
from ordenar.letras import llano, palabras_llanas

# Lo que sigue a la coma de un nombre.
NO_ES_NOMBRE, PARECE_NOMBRE, NOMBRE_CONOCIDO = range(3)

_PALABRA_DE_NOMBRE = re.compile(r"(?:[a-z]{1,4}['-])?[^\W\d_a-zà-ÿ][^\d:;!?\"]*")


@lru_cache(MEMORIA)
def _cabe_en_un_nombre(palabra: str) -> bool:
    if _PALABRA_DE_NOMBRE.fullmatch(palabra):
        return "--" not in palabra and "—" not in palabra and "–" not in palabra
    return llano(palabra).strip("'.") in vocabulario.menores()


@lru_cache(MEMORIA)
def _abre_un_nombre(palabra: str) -> bool:
    llana = llano(palabra)
    ajena = llana in lexico("personas", "no-son-apellido") or llana in lexico(
        "entidades", "genericos"
    )
    return not ajena or palabra == "El" or llana in vocabulario.apellidos()


@lru_cache(MEMORIA)
def tras_la_coma(resto: str) -> int:
    """Cuánto se parece a un nombre de pila, o a una dignidad, lo que sigue a la primera coma."""
    palabras = resto.partition(",")[0].partition("(")[0].split()
    if not palabras:
        return NO_ES_NOMBRE
    primera = llano(palabras[0]).rstrip(".").partition("-")[0]
    if primera in lexico("materias", "inversiones"):
        return NO_ES_NOMBRE
    if primera in vocabulario.nombres_de_pila() or primera in lexico("personas", "dignidades"):
        return NOMBRE_CONOCIDO
    if re.match(r"[A-ZÁÉÍÓÚ]ª?\.|Mª", palabras[0]):
        return NOMBRE_CONOCIDO
    if re.match(r"(?:[nmc]|ca|fl)\. ?\w|s\. ?[IVX]|\d{3,4}\??-", resto.strip()):
        return PARECE_NOMBRE
    sin_funcion = separar_funcion(resto)[0].partition(",")[0].partition("(")[0].split()
    con_forma = all(map(_cabe_en_un_nombre, sin_funcion)) and not resto.islower()
    return PARECE_NOMBRE if con_forma else NO_ES_NOMBRE


def es_persona(texto: str) -> bool:
    entrada, coma, resto = texto.partition(",")
    palabras = entrada.split()
    if not palabras:
        return False
    if not coma:
        return _es_persona_sin_apellido(texto)
    parecido = tras_la_coma(resto)
    if not parecido or not _abre_un_nombre(palabras[0]):
        return False
    if not all(map(_cabe_en_un_nombre, palabras)):
        descuidado = texto.islower() and len(palabras) < 6 and entrada.replace(" ", "").isalpha()
        return descuidado and parecido == NOMBRE_CONOCIDO
    return parecido == NOMBRE_CONOCIDO or _basta_la_forma(entrada, resto)


def _basta_la_forma(entrada: str, resto: str) -> bool:
    """Sin un nombre de pila conocido, descarta «La Habana, Cuba» y «FLORES, Comercio de»."""
    if vocabulario.primera_palabra(entrada) in vocabulario.apellidos():
        return not (
            vocabulario.es_lugar(entrada) and vocabulario.es_lugar(partir_por_puntos(resto)[0])
        )
    if vocabulario.es_lugar(entrada) or (resto.strip()[0].isdigit() and " " in entrada):
        return False
    return not (entrada.isupper() and resto.split()[-1] in ("de", "del", "la", "las", "los"))


def _es_persona_sin_apellido(texto: str) -> bool:
    """«Homero», «Carlos III» o «Alfonso X el Sabio»."""
    nombre = texto.partition("(")[0].strip(" .")
    if llano(nombre) in lexico("personas", "sin-apellido"):
        return True
    partes = re.fullmatch(r"(\w+)(?: [A-Z]\w+)? ([IVX]+)(?: (?i:el|la) [A-ZÁÉÍÓÚ]\w+)?", nombre)
    return bool(
        partes and llano(partes[1]) in lexico("personas", "reinantes") and romanos.valor(partes[2])
    )


def es_reunion(texto: str) -> bool:
    return bool(re.search(r"\(\s*\d+\.?[ªº°a-z]{1,3}\s*[.:,]\s*\d{4}", texto)) or (
        vocabulario.primera_palabra(texto) in lexico("entidades", "reuniones") and "(" in texto
    )


def es_jurisdiccion(partes: list[str]) -> bool:
    """Si la primera parte de una entidad, cortada por sus puntos, es un lugar que gobierna."""
    lugar, _, calificador = partes[0].partition("(")
    if palabras_llanas(calificador) in lexico("entidades", "corporaciones"):
        return False
    if vocabulario.es_lugar(lugar) or palabras_llanas(calificador) in lexico("entidades", "rangos"):
        return True
    if len(partes) < 2 or vocabulario.primera_palabra(lugar) in lexico("entidades", "genericos"):
        return False
    return vocabulario.primera_palabra(partes[1]) in lexico(
        "entidades", "organismos"
    ) and palabras_llanas(lugar) not in lexico("entidades", "nombres")


def es_entidad(texto: str) -> bool:
    """Para lo que no tiene forma de persona."""
    partes = partir_por_puntos(texto)
    primera, llanas = vocabulario.primera_palabra(texto), palabras_llanas(partes[0])
    if len(partes) > 1 and (es_jurisdiccion(partes) or vocabulario.es_lugar(partes[0])):
        return True
    if llanas in lexico("entidades", "siglas") or llanas in lexico("entidades", "nombres"):
        return True
    if es_reunion(texto) or re.fullmatch(r"(?:[A-ZÑ]\. ?){2,}", texto):
        return True
    if primera not in lexico("entidades", "genericos") | lexico("entidades", "reuniones"):
        return False
    # «Biblioteca Nacional» es una entidad; «Biblioteca de autores raros», un título.
    return " " in texto and any(palabra[0].isupper() for palabra in partes[0].split()[1:])


def separar_obra(texto: str, seguro: bool = False) -> tuple[str, str]:
    """El nombre y el título de «Nombre. Título»; el título, vacío si no lo hay."""
    partes = partir_por_puntos(texto)
    nombre = partes[0]
    if es_entidad(texto) and "," not in nombre:
        # El título de una entidad es su última parte.
        nombre = texto[: len(texto) - len(partes[-1])].rstrip(". ") if seguro else texto
    elif len(partes) == 1:
        # Tras una inicial, el mismo punto la abrevia y separa el título.
        tras_inicial = re.match(
            r"([^,]+,[^.]*?(?: ?[A-Z]\.)+) (?=[A-ZÁÉÍÓÚ¿¡]\w+(?: [a-z]|$))", texto
        )
        con_frase = tras_inicial and not all(
            map(_cabe_en_un_nombre, texto[tras_inicial.end() :].split())
        )
        nombre = tras_inicial[1] if tras_inicial and (seguro or con_frase) else texto
    obra = texto[len(nombre) :].lstrip(". ")
    if not obra or not (seguro or es_persona(nombre)):
        return texto, ""
    es_dignidad = llano(obra).strip(".") in lexico("personas", "dignidades")
    if not seguro and (es_dignidad or not separar_funcion(", " + obra)[0].strip(", ")):
        return texto, ""
    return nombre, obra
