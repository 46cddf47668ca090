# Los valores de los huecos de temas.yaml, separados por «;». «a~b» son dos partes de un mismo
# valor, {hueco.0} y {hueco.1}; «10..99» es un intervalo. Las personas son inventadas.
apellido: >-
  Abad; Aguilar; Alonso; Arias; Benítez; Blanco; Bravo; Cabrera; Calvo; Campos; Cano; Carmona;
  Castro; Crespo; Díaz; Domínguez; Durán; Escudero; Esteban; Ferrer; Fuentes; Gallego; García; Gil;
  Gómez; Guerrero; Herrera; Hidalgo; Ibáñez; Iglesias; Jiménez; Lozano; Marín; Medina; Molina;
  Montero; Mora; Navarro; Nieto; Ortega; Pardo; Pastor; Quintana; Ramos; Reyes; Romero; Rubio; Ruiz;
  Sanz; Serrano; Soler; Soto; Torres; Valero; Vargas; Vega; Vidal; Zamora
nombre: >-
  Adela; Alberto; Amparo; Andrés; Beatriz; Blas; Carmen; César; Clara; Daniel; Dolores; Elena;
  Emilio; Eva; Félix; Gabriel; Gloria; Hugo; Inés; Irene; Javier; Julia; Laura; Lucía; Luis; Marta;
  Miguel; Nuria; Olga; Pablo; Pilar; Rafael; Rosa; Sara; Sergio; Teresa; Tomás; Vicente; Zoilo
catalan: Bosch; Camps; Casals; Ferrer; Font; Mas; Pla; Prat; Puig; Riera; Roca; Serra; Soler; Vila
corto-y-largo: >-
  Gil~Gilabert; Mora~Morales; Sanz~Sanzol; Cano~Canosa; Vega~Vegas; Rey~Reyero; Paz~Pazos;
  Sala~Salazar; Val~Valdés; Castro~Castroviejo; Luna~Lunar; Mar~Marco; Roca~Rocamora; Soto~Sotomayor
con-acento: >-
  Álvarez~Amat; Ávila~Ayala; Gómez~Gordillo; López~Lorca; Pérez~Pesquera; Sánchez~Sandoval;
  Díaz~Diego; Méndez~Meneses; Núñez~Nuria; Vázquez~Vega; Müller~Muntaner; Cárdenas~Carrasco;
  Úbeda~Uribe; Ríos~Rivas; Téllez~Terán; Gálvez~Gamero; Íñigo~Iriarte; Suárez~Subirats
con-enie: >-
  Peña~Penzol~Peón; Cañas~Cantero~Caparrós; Muñoz~Munuera~Murillo; Baños~Banús~Baquero;
  Viñas~Vinuesa~Virto; Piñero~Pinto~Piquer; Mañas~Manzano~Maqueda; Leñero~Lenz~León;
  Montaña~Montanuy~Montaos; Ordóñez~Ordono~Ordovás; Riaño~Rianxo~Riaza
con-digrafo: >-
  Chacón~Cid; Chaves~Conde; Chamorro~Cuesta; Llamas~Lobo; Llorente~Luque; Lledó~López;
  Achón~Acosta; Ochoa~Ocón; Gallego~Galván; Calle~Calvo; Pacheco~Pacios; Sancho~Sancristóbal;
  Valle~Valverde; Machado~Macías; Mellado~Melo; Millán~Milo; Bello~Beltrán; Rocha~Rocío
con-particula: >-
  De Diego~Debón~Dehesa; De Juan~Deán~Delgado; De Miguel~Delibes~Denia; Del Amo~Delgado~Deltell;
  Del Río~Delgado~Delso; La Torre~Lago~Lázaro; La Serna~Lara~Lastra; La Parra~Lamas~Larrea;
  Las Heras~Lasa~Laso; Le Roy~Leal~Leyva; Di Stefano~Díaz~Diz; Da Silva~Dalmau~Dávila;
  Van Halen~Vanaclocha~Vanrell; Mac Mahon~Machado~Macua; Dos Santos~Dosal~Doval;
  Lo Presti~Lobato~Losada; Du Bois~Duarte~Dueñas; Von Haller~Volpe~Vontobel; De Vicente~Deza~Deus
con-apostrofo: >-
  O'Donnell~Ochoa~Ojeda; O'Neill~Olmo~Ortega; D'Ors~Díaz~Durán; O'Shea~Ortiz~Otero;
  D'Amico~Dalí~Delgado; L'Hotellerie~Lara~Lima; O'Farrell~Ocaña~Oliva; D'Urso~Dueñas~Duval
con-san: >-
  San Román~Sánchez~Sandoval; San Miguel~Sanabria~Sancho; San Vicente~Sanjuán~Santos;
  Santa María~Santacana~Santaella; San Pedro~Sanchis~Sanmartín; Santa Olalla~Santamaría~Santana
rey: >-
  Alfonso; Carlos; Enrique; Felipe; Fernando; Jaime; Juan; Luis; Pedro; Sancho
papa: Alejandro; Benedicto; Bonifacio; Clemente; Gregorio; Inocencio; Juan; León; Pío
reinos: Aragón~Navarra; Castilla~Portugal; Aragón~Castilla; Castilla~Francia; Francia~Navarra; León~Portugal
ordinal-bajo: I; II; III
ordinal-alto: IV; V; VI
ordinal-medio: V; VI; VII; VIII
vida-antigua: 1712-1779; 1745-1802; 1768-1831; 1790-1856; 1803-1870; 1821-1889
vida-moderna: 1880-1947; 1895-1961; 1902-1988; 1917-2003; 1934-; 1951-
siglas: >-
  C.S.I.C.~Cabrera~Cuenca; O.N.U.~Ocaña~Oliva; U.N.E.D.~Ugarte~Uribe; I.N.E.~Ibarra~Iriarte;
  B.O.E.~Baeza~Blanco; R.A.E.~Rabal~Ramos; F.A.O.~Fabra~Falcón; O.M.S.~Ochoa~Olmo;
  U.G.T.~Ubieto~Ugalde; C.N.T.~Cano~Cid; O.I.T.~Obiols~Ocón; S.G.A.E.~Sáez~Serra
abreviado: Dr.~Doctor~Domingo; Sr.~Señor~Soledad; Sta.~Santa~Sonia; Fr.~Fray~Fermín; Mr.~Míster~Monsieur
cosas: >-
  cuentos; poemas; recetas; rutas; relatos; ensayos; lecciones; sonetos; leyendas; preguntas;
  fábulas; canciones; juegos; viajes; retratos; cartas
asunto: >-
  de montaña; de invierno; para niños; del mar; de Castilla; de hoy; con historia; del norte;
  para el verano; de la sierra; sin final; del camino
cifra: 2..9
decena: 10..99
centena: 100..999
millar: 1000..9999
romano: IX; XII; XV; XIX; XX; XXV; XXX; XL
masculino: >-
  abismo; bosque; camino; desierto; espejo; faro; guardián; huésped; invierno; jardín; molino;
  naufragio; olvido; puente; regreso; silencio; testigo; umbral; verano; zaguán
femenino: >-
  aldea; bruma; casa; deuda; espera; frontera; grieta; herencia; isla; jaula; marea; niebla; orilla;
  promesa; ronda; sombra; tregua; ventana; zanja
sustantivo: >-
  Arena; Barro; Ceniza; Diario; Ecos; Fuego; Granito; Huellas; Islas; Juegos; Lluvia; Memoria; Nieve;
  Otoño; Piedra; Raíces; Sal; Tierra; Viento
complemento: >-
  del norte; de los días; de papel; del río; de cristal; sin nombre; de ayer; del sur; en llamas;
  de la memoria; de sal; del tiempo
ingles: art of memory; broken bridge; city of glass; end of summer; house by the sea; long winter; years of salt
frances: chemin des dunes; dernier hiver; jardin des heures; pont des ombres; voyage du nord
aleman: Brücke am Fluss; Geschichte der Stadt; Reise nach Süden; Zeit der Stille
verbo: faltaba; no volvió; esperaba; vino del mar; calla; se fue
con-articulo: La Rioja; La Habana; Las Palmas; El Salvador; La Mancha; El Escorial
ciudad: Ávila; Burgos; Cádiz; Cuenca; Granada; Huesca; Lugo; Murcia; Oviedo; Sevilla; Soria; Toledo; Zamora
pais: Alemania; Chile; España; Francia; Grecia; Italia; México; Perú; Portugal
reunion: Congreso Nacional; Simposio Internacional; Coloquio Hispánico; Encuentro Regional; Seminario Ibérico
disciplina: Arqueología; Bibliotecas; Botánica; Cerámica; Filología; Geografía; Historia Local; Musicología
institucion: Fundación; Instituto; Museo; Archivo; Centro; Colegio
dependencia: Biblioteca; Departamento de Publicaciones; Sección de Estudios; Servicio de Documentación; Taller
adjetivo: Alavés; Andaluz; Aragonés; Asturiano; Balear; Canario; Castellano; Catalán
funciones: trad.~ed.; pr.~comp.; ed. lit.~coord.; il.~dir.; rev.~adapt.
anio-temprano: 1950..1979
anio-tardio: 1980..2020
materia: >-
  AGUA~AGUA POTABLE; ARTE~ARTE ABSTRACTO; MÚSICA~MÚSICA BARROCA; PINTURA~PINTURA AL ÓLEO;
  DERECHO~DERECHO CIVIL; CINE~CINE CÓMICO; ENERGÍA~ENERGÍA ATÓMICA; CERÁMICA~CERÁMICA ÁRABE;
  POESÍA~POESÍA ÉPICA; DANZA~DANZA CLÁSICA; ESCULTURA~ESCULTURA BARROCA; MEDICINA~MEDICINA DEPORTIVA
subdivision: Enseñanza; Estadísticas; Exposiciones; Historia; Legislación; Manuales; Publicaciones periódicas; Tratados
inversion: Filosofía de; Historia de; Psicología de; Sociología de; Teoría de
siglo: S. V; S. VIII; S. IX; S. XII; S. XIV; S. XVI; S. XIX
periodo: >-
  Reyes Católicos, 1474-1517; Carlos I, 1516-1556; Felipe IV, 1621-1665; Carlos III, 1759-1788;
  Guerra de la Independencia, 1808-1814; Isabel II, 1833-1868; Restauración, 1875-1931;
  Segunda República, 1931-1939; Transición, 1975-1982
antes-de-cristo: S. III a.C.~S. I a.C.; S. V a.C.~S. II a.C.; S. VIII a.C.~S. IV a.C.
genero: Poesía; Teatro; Novelas; Prosa
lenguas: Alemán~Inglés; Catalán~Francés; Francés~Ruso; Inglés~Portugués; Danés~Italiano
biblia: >-
  A.T. Génesis~A.T. Éxodo; A.T. Levítico~A.T. Josué; A.T. Salmos~A.T. Isaías; A.T. Rut~A.T. Job;
  N.T. Mateo~N.T. Lucas; N.T. Marcos~N.T. Juan; N.T. Romanos~N.T. Apocalipsis; A.T. Jeremías~A.T. Daniel
clase: >-
  02; 17; 32; 33; 34; 37; 39; 51; 53; 54; 58; 59; 61; 62; 63; 69; 72; 73; 75; 78; 91; 94
larga-y-corta: >-
  159.9~17; 316.6~32; 331.5~34; 347.7~35; 502.1~51; 531.1~54; 581.9~59; 616.1~62; 621.3~63;
  711.4~72; 741.5~75; 791.2~8; 004.4~02; 271.2~3; 811.111~82
extension: >-
  616.1~616.1/.9~616.1/.4; 53~53/59~53/54; 73~73/77~73/75; 621.3~621.3/.9~621.3/.5;
  343.3~343.3/.7~343.3/.5; 592~592/599~592/595; 355~355/359~355/357; 546.1~546.1/.9~546.1/.3
lugar: (4); (44); (450); (460); (469); (72); (73); (82); (410); (430)
forma: (03); (035); (038); (05); (075); (091); (084.3)
tiempo: '"15"; "17"; "18"; "19"; "20"'
lengua: =111; =112.2; =133.1; =134.2; =131.1
pueblo: (=411); (=214); (=81); (=1.460)
especial: .01; .02; .03; .07; .09
comun: -051; -053.2; -055.2; -057.4
siglo-cdu: 14; 15; 16; 17; 18; 19
autor: ABA; BEN; CAR; DIA; FER; GAR; HER; LOP; MAR; NAV; PER; RUI; SAN; TOR; VEG
obra: art; bre; cur; dic; ele; fun; gui; his; int; man; obr; tra
letra: B; C; F; G; L; M; P; R; S; T
marca: 23; 34; 38; 45; 52; 57; 66; 74
deposito: A; D; DEP; F; FA; R; SL
