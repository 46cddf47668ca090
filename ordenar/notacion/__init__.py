"""La notación interna: asigna a cada libro una signatura que mantiene el estante en orden."""
