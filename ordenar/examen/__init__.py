"""La preparación del examen: corregir, generar ejercicios y llevar el progreso."""
