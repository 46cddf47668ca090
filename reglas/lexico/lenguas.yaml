# Cada lengua, con sus otros nombres y sus códigos (el de dos letras, primero; luego los de MARC).
nombres:
  español: es, spa, castellano, spanish, espanol
  catalán: ca, cat, valenciano, balear, mallorquín, catalan, català
  gallego: gl, glg, gag, galego
  vasco: eu, baq, eus, vascuence, euskera, euskara, basque
  portugués: pt, por, portuguese
  asturiano: ast, bable
  aranés: ""
  occitano: oc, oci, provenzal, pro
  francés: fr, fre, fra, french
  italiano: it, ita, italian
  napolitano: nap
  rumano: ro, rum, ron
  latín: la, lat, latin
  inglés: en, eng, english
  escocés: sco
  alemán: de, ger, deu, german
  neerlandés: nl, dut, nld, holandés, flamenco, dutch
  frisón: fy, fry
  afrikaans: af, afr
  yiddish: yi, yid, yidis
  danés: da, dan, dinamarqués
  noruego: "no, nor, nob"
  sueco: sv, swe
  islandés: is, ice, isl
  finés: fi, fin, finlandés
  irlandés: ga, gle
  gaélico: gd, gla
  galés: cy, wel, cym
  húngaro: hu, hun
  polaco: pl, pol
  checo: cs, cze, ces
  eslovaco: sk, slo
  esloveno: sl, slv
  croata: hr, hrv
  serbio: sr, srp
  búlgaro: bg, bul
  ruso: ru, rus, russian
  ucraniano: uk, ukr
  albanés: sq, alb
  armenio: hy, arm
  turco: tr, tur
  griego: el, gre, grc, ell, griego clásico, griego moderno, greek
  árabe: ar, ara, arabic
  persa: fa, per
  urdu: ur, urd
  hebreo: he, heb
  maltés: mt, mlt
  sánscrito: sa, san
  hindi: hi, hin
  chino: zh, chi, zho
  japonés: ja, jpn
  coreano: ko, kor
  vietnamita: vi, vie
  tagalo: tl, tgl
  hawaiano: haw
  malgache: mg, mlg
  quechua: qu, que
  guaraní: gn, grn
  náhuatl: nah
  esperanto: eo, epo
# Cómo se lee «&».
conjuncion:
  español: y
  asturiano: y
  catalan: i
  polaco: i
  gallego: e
  portugues: e
  italiano: e
  occitano: e
  vasco: eta
  frances: et
  latin: et
  ingles: and
  aleman: und
  neerlandes: en
  danes: og
  noruego: og
  sueco: och
  rumano: si
  hungaro: es
# Para reconocer la lengua de un título: palabras corrientes, con sus acentos, y rasgos de grafía.
indicios:
  español:
    palabras: >-
      y, de, del, la, el, los, las, en, con, por, para, sin, sobre, un, una, que, qué, se, su, sus,
      mi, mis, tu, al, lo, no, es, más, o, a, todo, todos, nada, vida, casa, amor, historia, noche,
      tiempo, mundo, libro, hombre, mujer, años, guerra, muerte, fuego, sangre, hora, través, orillas
    grafia: ñ|[¿¡]|ón\b|ía\b|[áíóú]|dad\b|miento|\bll[aeou]|(?<![gq])ue[rnlv]|ie[mr]
  ingles:
    palabras: >-
      the, of, and, in, to, for, on, with, from, by, at, is, are, was, it, you, i, my, your, his, her,
      one, not, be, am, who, how, what, all, new, old, good, great, man, men, life, love, time, day,
      story, tale, guide, study, room, house, farm, garden, world, war, hard, like, game, brief,
      christmas, carol, portrait, modest, simple, perfect, passage, farewell, dream, doll, fine, mind,
      beautiful, little, woman, short, manual, handbook, novel, star, bridge, place
    grafia: >-
      's\b|th|sh|wh|ght|ck|oo|ee|ea[dklmt]|ou[rnst]|ow|ing\b|tion|ness\b|[^aeiouáéíóú]y\b|ed\b|[kw]|ph|[bcfgpt]\b
  portugues:
    palabras: >-
      e, o, os, as, da, do, das, dos, em, na, no, nas, nos, um, uma, com, não, ao, à, de, para, por,
      que, sem, após, seu, sua, meu, minha, casa, vida, amor, guerra, mundo, história, noite, livro,
      cidade, terra, morte, homem, mulher, tempo, rua, estrela, viagem, pedra, relíquia, ilha, arte
    grafia: "[ãõ]|ç[aoãõu]|[êô]|[ln]h[aeo]|eir[ao]s?\\b|dade\\b|agem\\b|ss[aeio]|ência|[áíóú]"
  gallego:
    palabras: >-
      e, o, os, as, da, do, das, dos, en, na, no, nas, nos, unha, non, ao, coa, polo, pola, de, para,
      que, casa, vida, noite, terra, morte, lingua, xente, galega, galego, esmorga, lus, lúa
    grafia: \bx[aeiou]|eir[ao]s?\b|dade\b|axe\b|iñ[ao]|[áíóú]
  catalan:
    palabras: i, els, les, dels, amb, per, als, de, del, la, el, en, que, és, una, vida, història
    grafia: l·l|ny\b|ny[aeo]|ció\b|tat\b|[àèò]\w|\b[dl]'|ix\b|tj|tg
  frances:
    palabras: >-
      et, le, la, les, des, du, de, au, aux, en, un, une, dans, sur, pour, par, avec, est, qui, que,
      à, ou, ce, je, vie, histoire, revue, monde, temps, recherche, amour, nuit, jeunes
    grafia: \b(?:[dljn]|qu)'|eau|eux\b|[èêëîôûœ]|ées?\b|ique|aire|oir|eur
  italiano:
    palabras: >-
      e, di, il, lo, la, gli, le, della, delle, dello, dei, degli, del, nel, nella, alla, al, da, per,
      con, che, chi, non, una, uno, è, sul, ti, storia, vita, suo, sua, stato
    grafia: zion[ei]|zz|cch|ggi|gli|tt[aeio]|(?:ell|all|ull)'|[àùì]\b|\w\w[^aeiou\W]i\b
  aleman:
    palabras: >-
      und, der, die, das, des, dem, den, ein, eine, von, vom, zu, zur, zum, im, in, mit, für, auf,
      aus, über, nach, ist, ich, als, geschichte, leben, welt, sohn, söhne
    grafia: "[äöß]|ü[^ei]|sch|ung(?:en)?\\b|heit|keit|tz|cht|lich|ei[nst]|[kw]"
  neerlandes:
    palabras: van, het, een, en, de, der, op, voor, met, naar, uit, over, te, nieuwe, wereld
    grafia: ij|aa|uu|oe[kdnr]|ieuw|sch|[kw]
  latin:
    palabras: et, de, in, ad, cum, ex, est, non, sive, seu, liber, libri, rerum, natura, vita
    grafia: orum\b|arum\b|ibus\b|ae\b|um\b|tis\b|us\b
  vasco:
    palabras: eta, edo, da, ez, bat, euskal, herria
    grafia: tx|tz[ae]|aren\b|ko\b|ak\b
  sueco:
    palabras: och, av, på, för, till, som, att, är, med
    grafia: "[åäö]"
  danes:
    palabras: og, af, på, til, som, med, lille, fra
    grafia: "[åø]|æ"
  noruego:
    palabras: og, av, på, til, som, med, fra
    grafia: "[åø]|æ"
  hungaro:
    palabras: és, egy, nem, hogy, magyar
    grafia: "[őű]|sz|gy[aeo]"
  rumano:
    palabras: și, şi, în, cu, din, lui, pe
    grafia: "[ășțşţ]|ului\\b"
