descripcion: Las Reglas de 1985, con el apartado 9.4.4 que luego se retiró.
base: rc
empate: materias-al-final
