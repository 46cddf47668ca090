"""Las vistas, y los formatos en que se escriben: Rich, lista, JSON, CSV y HTML."""
