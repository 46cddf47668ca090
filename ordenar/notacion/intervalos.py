"""Cifras, o letras, que caben entre otras dos cuando se leen como decimales."""

from string import ascii_lowercase

CIFRAS = "123456789"  # sin el 0, que se confunde con la O
LETRAS = ascii_lowercase


def entre(menor: str, mayor: str | None, cuantos: int = 1, alfabeto: str = CIFRAS) -> list[str]:
    """Los más cortos que caben, bien repartidos; ninguno, si no hay sitio. Sin `mayor`, sin tope.

    No acaban en el primer signo del alfabeto ni en el último, para que quede hueco a ambos
    lados (regla 6 de Málaga).
    """
    prefijos = [""]
    for _ in range(max(len(menor), len(mayor or "")) + len(str(cuantos)) + 3):
        prefijos = [
            prefijo + signo
            for prefijo in prefijos
            for signo in alfabeto
            if prefijo + signo >= menor[: len(prefijo) + 1]
            and (mayor is None or prefijo + signo < mayor)
        ]
        libres = [p for p in prefijos if p > menor and p[-1] not in (alfabeto[0], alfabeto[-1])]
        if len(libres) >= cuantos:
            return [libres[(2 * i + 1) * len(libres) // (2 * cuantos)] for i in range(cuantos)]
    return []


def vecino(cifras: str, paso: int) -> str | None:
    """El símbolo siguiente (+1) o el anterior (-1) con otras tantas cifras: 19 → 21."""
    if not cifras:
        return None
    ultima = int(cifras[-1]) + paso
    if 1 <= ultima <= 9:
        return cifras[:-1] + str(ultima)
    previas = vecino(cifras[:-1], paso)
    return previas and previas + ("1" if paso > 0 else "9")
