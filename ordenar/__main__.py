from ordenar.cli import principal

principal()
