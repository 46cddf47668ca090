"""La lectura de un nombre de persona (9.1.4, 9.2.8, 9.2.9 y 9.2.12)."""

import re
from functools import lru_cache
from typing import NamedTuple

from ordenar import pesos
from ordenar.alfabetico import cronologia, romanos
from ordenar.alfabetico.funciones import separar_funcion
from ordenar.alfabetico.palabras import MEMORIA, Palabras, ordinal_de_mujer
from ordenar.datos import lexico
from ordenar.lectura import ESPACIO, Pieza, cerrar, nota
from ordenar.letras import llano

_PUEDE_LLEVAR_FECHAS = re.compile(r"\d|\b(?i:s\.|siglo) ?[IVX]").search
# Lo que un trozo puede ser en el primer bloque, además de un apellido corriente.
_CORRIENTE, _PARTICULA, _ELIDIDA, _CONJUNCION, _ORDINAL, _FECHA = range(6)


class _Cola(NamedTuple):
    """Lo que sigue a la primera coma."""

    segundo: tuple[Pieza, ...]  # el segundo bloque, con su corte
    demas: tuple[Pieza, ...]
    ordinal: str
    fechas: Pieza | None
    pesa: bool


class Personas:
    def __init__(self, palabras: Palabras) -> None:
        self._palabras = palabras
        self._criterios = palabras.criterios
        self._apellido = lru_cache(MEMORIA)(self._leer_apellido)
        self._cola = lru_cache(MEMORIA)(self._leer_cola)

    def leer(self, nombre: str, lengua: str = "") -> list[Pieza]:
        """El ordinal pesa tras el segundo bloque, y las fechas, al final de todo."""
        entrada, _, resto = nombre.partition(",")
        piezas, ordinal, fechas = self._primer_bloque(entrada, lengua)
        segundo, demas, otro_ordinal, otras_fechas, pesa = self._cola(resto)
        piezas += segundo
        # Sin segundo bloque, el desempate ha de pesar menos que la coma de otro nombre.
        if ordinal := ordinal or otro_ordinal:
            valor = str(romanos.valor(ordinal) or ordinal)
            peso = (pesos.ORDINAL if pesa else pesos.HOMONIMO + "b") + pesos.entero(valor)
            piezas += [Pieza(peso, ordinal, f" {valor}", "ordinal")]
        piezas += demas
        if fechas := fechas or otras_fechas:
            peso = (pesos.FECHAS if pesa else pesos.HOMONIMO + "a") + fechas.peso
            piezas.append(fechas._replace(peso=peso))
        return piezas

    def _leer_apellido(self, trozo: str) -> tuple[tuple[Pieza, ...], int]:
        piezas, llana = self._palabras.trozo(trozo), llano(trozo)
        particulas = lexico("personas", "particulas")
        if trozo.isalpha():
            if romanos.es_ordinal_de_persona(trozo):
                return piezas, _ORDINAL
            if llana in lexico("personas", "conjunciones"):
                return piezas, _CONJUNCION
            return piezas, _PARTICULA if llana in particulas and llana != "m" else _CORRIENTE
        if trozo == "&":
            return piezas, _CONJUNCION
        if re.fullmatch(r"[IVX]{2,}\.|[0-9]{1,2}[ºª]?", trozo):
            return piezas, _ORDINAL
        if _PUEDE_LLEVAR_FECHAS(trozo) or llana.lstrip("(") in ("s.", "siglo"):
            return piezas, _FECHA
        if llana.strip("'") in particulas or llana in ("mc.", "mac."):
            return piezas, _PARTICULA
        return piezas, _ELIDIDA if re.split("['-]", llana)[0] in particulas else _CORRIENTE

    def _primer_bloque(self, entrada: str, lengua: str) -> tuple[list[Pieza], str, Pieza | None]:
        trozos = entrada.split()
        piezas: list[Pieza] = []
        ordinal, al_principio = "", True
        for sitio, trozo in enumerate(trozos):
            propias, papel = self._apellido(trozo)
            if papel == _CORRIENTE:
                piezas += propias
                al_principio = False
                continue
            en_medio = sitio + 1 < len(trozos)
            if papel == _FECHA and (partes := self._sin_fechas(entrada))[1]:
                piezas, ordinal, _ = self._primer_bloque(partes[0], lengua)
                return [*piezas, nota("fechas-aplazado", partes[1].texto)], ordinal, partes[1]
            if papel == _ORDINAL and sitio:
                papel = _papel_del_romano(trozos, sitio)
            if papel in (_PARTICULA, _ELIDIDA) and al_principio:
                piezas += self._particula(propias, en_medio and papel == _PARTICULA)
                al_principio = papel == _PARTICULA
                continue
            al_principio = False
            if papel == _CONJUNCION and sitio and en_medio:
                piezas += self._conjuncion(trozo, propias)
            elif papel == _ORDINAL and sitio and not ordinal:
                numero = trozo.rstrip(".ºª")
                piezas += self._ordinal(numero, trozos[0], lengua)
                ordinal = numero if piezas[-1].motivo == "ordinal-aplazado" else ""
            else:
                piezas += propias
        return cerrar(piezas), ordinal, None

    def _particula(self, propias: tuple[Pieza, ...], suelta: bool) -> list[Pieza]:
        """Quita lo que separa a la partícula de lo que le sigue: espacio, guion o apóstrofo."""
        if self._criterios["particulas"] == "separadas":
            return [propias[0], nota("particula-separada", detalle=propias[0].texto), *propias[1:]]
        nexo = next((i for i, p in enumerate(propias) if i and p.motivo != "letras"), 0)
        if not nexo or (propias[nexo] is ESPACIO and not suelta):
            return list(propias)
        resto = [] if suelta else propias[nexo + 1 :]
        return [*propias[:nexo], nota("particula-unida"), *resto]

    def _conjuncion(self, trozo: str, propias: tuple[Pieza, ...]) -> list[Pieza]:
        if self._criterios["conjuncion"] == "ignorar":
            return [nota("conjuncion", trozo)]
        return [nota("conjuncion-leida", detalle=trozo), *propias]

    def _ordinal(self, numero: str, nombre: str, lengua: str) -> list[Pieza]:
        if self._criterios["numeros-de-persona"] == "desempatan":
            return [nota("ordinal-aplazado", numero)]
        return [self._palabras.ordinal(numero, ordinal_de_mujer(nombre), lengua), ESPACIO]

    def _sin_fechas(self, texto: str) -> tuple[str, Pieza | None]:
        alfabetizan = self._criterios["numeros-de-persona"] == "alfabetizan"
        if alfabetizan or not (halladas := cronologia.fechas_de_persona(texto)):
            return texto, None
        inicio, fin, anios = halladas
        fechas = Pieza(anios.peso(pesos.FECHAS), texto[inicio:fin], f" ({anios})", "fechas")
        return f"{texto[:inicio]} {texto[fin:]}", fechas

    def _leer_cola(self, resto: str) -> _Cola:
        resto, funcion = separar_funcion(resto)
        resto, fechas = self._sin_fechas(resto) if _PUEDE_LLEVAR_FECHAS(resto) else (resto, None)
        bloques: list[list[Pieza]] = []
        ordinal, notas = "", []
        for texto in resto.split(","):
            nombre, _, ultima = texto.strip().rpartition(" ")
            es_ordinal = ultima.isupper() and romanos.es_ordinal_de_persona(ultima)
            if es_ordinal and len(ultima) > 1 and not ordinal:
                piezas = self._palabras.leer(nombre, con_romanos=False)
                numero = self._ordinal(ultima, nombre, "")
                ordinal = "" if numero[0].peso else ultima
                piezas = cerrar(piezas + [ESPACIO] * bool(piezas) + numero)
            else:
                piezas = self._palabras.leer(texto, con_romanos=False)
            if piezas and piezas[0].peso:
                peso = pesos.BLOQUE_DE_NOMBRE if bloques else pesos.BLOQUE
                es_dignidad = bloques or piezas[0].leido in lexico("personas", "dignidades")
                motivo = "bloque-dignidad" if es_dignidad else "bloque-nombre"
                bloques.append([*self._palabras.corte(motivo, ", ", peso), *piezas])
            else:
                notas += piezas
        if fechas:
            notas.append(nota("fechas-aplazado", fechas.texto))
        if funcion:
            notas.append(nota("funcion", funcion))
        segundo, *demas = bloques or [[]]
        resto_de_piezas = (*(pieza for bloque in demas for pieza in bloque), *notas)
        return _Cola(tuple(segundo), resto_de_piezas, ordinal, fechas, bool(bloques))


def _papel_del_romano(trozos: list[str], sitio: int) -> int:
    """En mayúsculas, «I» es ordinal en JAIME I EL CONQUISTADOR y conjunción en PLA I CAMPS."""
    if trozos[sitio] != "I" or sitio + 1 == len(trozos):
        return _ORDINAL
    de_rey = llano(trozos[sitio + 1]) in ("el", "la") or (
        llano(trozos[sitio - 1]) in lexico("personas", "reinantes")
    )
    return _ORDINAL if de_rey else _CONJUNCION
