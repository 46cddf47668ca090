# Cada número es el de una regla de Málaga para las clases ordenadas por autor.
malaga-4:
  titulo: CH y LL son letras
  texto: La CH va entre la C y la D, y la LL, entre la L y la M.
  ejemplo: ["A: Cueto, Alonso", "A: Chocano, José Santos"]
malaga-17:
  titulo: Partículas y conjunción
  texto: Cada partícula, y también la «y», es una palabra que entra en el símbolo del apellido.
  ejemplo: ["A: Riva Palacio, Vicente", "A: Riva y Agüero, José"]
