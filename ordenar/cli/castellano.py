"""Los mensajes de Click, en español.

Click los pide a gettext, que elige lengua por el entorno. Aquí la lengua es siempre la misma, así
que se cambia la función que los busca.
"""

import sys

MENSAJES = {
    "Usage:": "Uso:",
    "Options": "Opciones",
    "Commands": "Órdenes",
    "Show this message and exit.": "Muestra esta ayuda y termina.",
    "Try '{command} {option}' for help.": "«{command} {option}» da la ayuda.",
    "Aborted!": "Interrumpido.",
    "default: {default}": "de partida: {default}",
    "required": "obligatoria",
    "Missing command.": "falta la orden.",
    "Missing argument": "falta el argumento",
    "Missing option": "falta la opción",
    "Missing parameter": "falta el parámetro",
    "No such command {name!r}.": "no existe la orden «{name}».",
    "No such option {name!r}.": "no existe la opción «{name}».",
    "No such option: {name}": "no existe la opción «{name}».",
    "Did you mean {possibility}?": "¿Querías decir {possibility}?",
    "(Did you mean one of: {possibilities}?)": "¿Querías decir alguna de estas: {possibilities}?",
    "(Possible options: {possibilities})": "¿Querías decir alguna de estas: {possibilities}?",
    "Option {name!r} does not take a value.": "la opción «{name}» no lleva valor.",
    "Option {name!r} requires an argument.": "a la opción «{name}» le falta su valor.",
    "Got unexpected extra argument ({args})": "sobra un argumento ({args}); ¿faltan unas comillas?",
    "Got unexpected extra arguments ({args})": "sobran argumentos ({args}); ¿faltan unas comillas?",
    "Invalid value: {message}": "valor no válido: {message}",
    "Invalid value for {param_hint}: {message}": "valor no válido para {param_hint}: {message}",
    "{value!r} is not a valid {number_type}.": "«{value}» no es un número válido.",
    "Couldn't detect Bash version, shell completion is not supported.": (
        "No se sabe qué versión de Bash hay; no se puede completar."
    ),
    "Shell completion is not supported for Bash versions older than 4.4.": (
        "Para completar hace falta Bash 4.4 o posterior."
    ),
}


def _traducir(mensaje: str) -> str:
    return MENSAJES.get(mensaje, mensaje)


def _traducir_con_numero(singular: str, plural: str, cuantos: int) -> str:
    return _traducir(singular if cuantos == 1 else plural)


def instalar() -> None:
    for nombre, modulo in list(sys.modules.items()):
        if nombre.startswith("click."):
            for atributo, funcion in (("_", _traducir), ("ngettext", _traducir_con_numero)):
                if atributo in vars(modulo):
                    setattr(modulo, atributo, funcion)
