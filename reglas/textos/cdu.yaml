# La tabla de signos, en su orden: [signo, ejemplo, qué es]. Las pruebas comprueban ese orden.
signos:
  - ["+", "622+669", adición]
  - ["/", "622/623", extensión]
  - [(nada), "622", número simple]
  - [":", "622:338", relación]
  - ["::", "622::338", relación fija]
  - ["=", "622=111", auxiliar de lengua]
  - [(0…), "622(038)", auxiliar de forma]
  - [(1/9), "622(460)", auxiliar de lugar]
  - [(=…), "622(=411)", auxiliar de pueblos]
  - ['"…"', '622"19"', auxiliar de tiempo]
  - ["*", "622*Fe", notación ajena a la CDU]
  - [A/Z, "622Almadén", especificación alfabética]
  - [".00", "622.002", auxiliar de punto de vista]
  - ["-0", "622-051", "auxiliar común de propiedades, materiales o personas"]
  - [-1/-9, "622-78", auxiliar especial de guion]
  - [".0", "622.03", auxiliar especial de punto cero]
  - ["'", "622'17", auxiliar especial de apóstrofo]
  - [cifra, "622.1", subdivisión del número]
clases:
  "0": Generalidades. Ciencia y conocimiento
  "1": Filosofía. Psicología
  "2": Religión. Teología
  "3": Ciencias sociales
  "4": Vacante
  "5": Matemáticas. Ciencias naturales
  "6": Ciencias aplicadas. Medicina. Tecnología
  "7": Arte. Ocio. Deporte
  "8": Lengua. Lingüística. Literatura
  "9": Geografía. Biografía. Historia
