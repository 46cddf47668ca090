"""De los bytes a los asientos: listas, tablas y registros MARC."""
