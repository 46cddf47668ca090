"""Las filas de un CSV o un TSV, sea cual sea su separador."""

import csv
import io
import re
from itertools import islice

from ordenar.entrada import limpieza
from ordenar.entrada.cabeceras import FILAS_DE_TITULO, Fila, buscar_cabecera
from ordenar.entrada.modelo import Opciones, comprobar_cantidad
from ordenar.errores import Origen

_SEPARADORES = ";\t,|"


def filas_de_csv(
    texto: str, origen: Origen, opciones: Opciones, es_tabla: bool
) -> list[Fila] | None:
    """Las filas, si el texto es una tabla. Sin saberlo, ha de tener dos cabeceras conocidas."""
    muestra = limpieza.unificar_saltos(texto[:20_000])
    declarado = re.match(r"sep=(.)\n", muestra)
    puntos: dict[str, int] = {}
    for separador in declarado[1] if declarado else _SEPARADORES:
        filas = _partir(muestra, separador, FILAS_DE_TITULO)
        if cabecera := buscar_cabecera(filas, opciones.columnas):
            anchura = len(filas[max(cabecera.orden, 0)][1])
            puntos[separador] = 1000 * len(cabecera.columnas) + anchura if anchura > 1 else 0
    separador = max(puntos, key=puntos.__getitem__, default="")
    if not es_tabla and puntos.get(separador, 0) < 2000:
        return None
    if not puntos.get(separador):
        # Una sola columna: las comas son las de los nombres.
        separador = next(
            (s for s in ";\t" if all(s in li for li in muestra.strip().split("\n")[:3])), "\0"
        )
    comprobar_cantidad(texto.count("\n"), origen.nombre)
    return _partir(limpieza.unificar_saltos(texto), separador, None)[bool(declarado) :]


def _partir(texto: str, separador: str, cuantas: int | None) -> list[Fila]:
    lineas = io.StringIO(texto.replace("\0", ""), newline="")
    if separador == "\0":
        sueltas = (
            re.sub(r'^"((?:[^"]|"")*)"$', lambda c: c[1].replace('""', '"'), li.strip())
            for li in lineas
        )
        return [(numero, [celda]) for numero, celda in enumerate(sueltas, 1) if celda]
    lector = csv.reader(
        lineas, delimiter=separador, skipinitialspace=separador != "\t", strict=cuantas is None
    )
    filas, anterior = [], 0
    try:
        for celdas in islice(lector, cuantas):
            filas += [(anterior + 1, celdas)] * any(celda.strip() for celda in celdas)
            anterior = lector.line_num
    except csv.Error:
        # Unas comillas sueltas se tragarían las filas que siguen: cada línea se lee aparte.
        return [
            (numero, _partir_linea(linea, separador))
            for numero, linea in enumerate(texto.split("\n")[:cuantas], 1)
            if linea.strip(separador + " ")
        ]
    return filas


def _partir_linea(linea: str, separador: str) -> list[str]:
    try:
        return next(csv.reader([linea], delimiter=separador, strict=True))
    except csv.Error:
        return linea.split(separador)
