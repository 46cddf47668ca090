from itertools import combinations
from pathlib import Path

from ordenar import clave, explicar

RAIZ = Path(__file__).parent.parent


def comprobar_orden(lista, **opciones):
    """Cada entrada de la lista, separadas por « < », precede a todas las que la siguen."""
    entradas = lista.split(" < ")
    claves = {entrada: clave(entrada, **opciones) for entrada in entradas}
    for a, b in combinations(entradas, 2):
        assert claves[a] < claves[b], (a, b, claves[a], claves[b])
        assert explicar(b, a, **opciones).primera == a


def comprobar_empate(lista, **opciones):
    claves = {entrada: clave(entrada, **opciones) for entrada in lista.split(" == ")}
    assert len(claves) > 1
    assert len(set(claves.values())) == 1, claves
