"""Las letras y cifras con que se distinguen, en su orden, nombres de pila, títulos y editores."""

from collections.abc import Sequence
from itertools import groupby

from ordenar.notacion.intervalos import CIFRAS, entre
from ordenar.notacion.sistemas import segun_clave


def _letra(clave: str) -> str:
    return clave and min(max(clave[0], "a"), "z")


def de_titulos(claves: Sequence[str], con_sufijos: bool = False, sin_z: bool = False) -> list[str]:
    """La inicial y, para los que la repiten, la clave numérica de lo que sigue: F, F5, F56.

    `con_sufijos`: seguirán letras, y FA iría tras F5, así que el primero lleva también su cifra.
    `sin_z`: la Z queda para el esquema de los grandes autores.
    """
    codigos = []
    for letra, iguales in groupby(claves, lambda c: min(_letra(c), "y") if sin_z else _letra(c)):
        grupo = list(iguales)
        desnudo = len(grupo) == 1 or not con_sufijos
        cifras = [""] * desnudo + _crecientes(grupo[desnudo:])
        codigos += [(letra or "a" * bool(cifra)).upper() + cifra for cifra in cifras]
    return codigos


def _crecientes(claves: Sequence[str]) -> list[str]:
    """Para cada clave, el comienzo más corto de sus cifras que supera al de la anterior."""
    elegidas = [""]
    for clave in claves:
        todas = "".join(segun_clave(letra, "numerica") for letra in clave[1:4])
        comienzos = (todas[:largo] for largo in range(1, len(todas) + 1))
        elegida = next((comienzo for comienzo in comienzos if comienzo > elegidas[-1]), None)
        if elegida is None:
            return entre("", None, len(claves))
        elegidas.append(elegida)
    return elegidas[1:]


def de_nombres(claves: Sequence[str]) -> list[str]:
    """La inicial; si se repite, la segunda letra (Ca, Ce) o, si no basta, una cifra (A1, A2)."""
    codigos = []
    for letra, iguales in groupby(claves, _letra):
        segundas = [clave[1:2] for clave in iguales]
        if len(segundas) == 1:
            sufijos = [""]
        elif len(set(segundas)) == len(segundas) and all("a" <= s <= "z" for s in segundas):
            sufijos = segundas
        else:
            sufijos = (
                list(CIFRAS[: len(segundas)])
                if len(segundas) <= 9
                else entre("", None, len(segundas))
            )
        codigos += [(letra or "a" * bool(sufijo)).upper() + sufijo for sufijo in sufijos]
    return codigos
