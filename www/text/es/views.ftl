### The pictures that the tabs share.

rings-region = Los anillos
rings-zoom-in = Acercar
rings-zoom-out = Alejar
rings-picture = Las perlas en un solo hilo, en anillos anidados; perla { $number } de { $total }
rings-end =
    .start = inicio
    .end = fin

rings-whole-word =
    palabra
    entera
rings-folded = Doblada
rings-folded-names =
    Al doblar,
    cada nombre cae
    sobre su reflejo,
    salvo su última letra
rings-key =
    .done = perla escrita
    .current = actual
    .todo = pendiente
    .closed = anillo cerrado
    .open = abierto
    .coming = sin abrir
    .heavier = línea gruesa: a otro anillo
    .wayBack = vuelta no tomada
    .wayRound = vuelta a la perla inicial
    .mirror = eje de simetría
rings-key-briefly =
    .done = escrita
    .current = actual
    .todo = falta
    .closed = anillo cerrado
    .open = abierto
    .coming = sin abrir
    .heavier = gruesa: a otro anillo
    .wayBack = no tomada
    .wayRound = vuelta
    .mirror = espejo
rings-overlap = solape
rings-pointed-ring = { $level }-anillo, número { $number } de { $total }

tape-region = La palabra
tape-whole = La palabra entera
tape-picture = El final de la palabra, que por ahora tiene { number-of-letters }
tape-letter = letra { $number }
tape-starts-at = desde la letra { $number }

map-title = Mapa de ordenaciones
map-picture = El mapa: cada ordenación en su perla, con el hilo de la palabra por las que contiene
map-keys = El mapa. Las flechas van de ordenación en ordenación, e Intro elige una.
map-pointed =
    { $count ->
        [0] { LETTERS($ordering) } no está en la palabra.
        [1] { LETTERS($ordering) } está en la palabra.
       *[other] { LETTERS($ordering) } está { $count } veces en la palabra.
    }
map-adds = +{ number-of-letters }
map-missing = falta { $ordering }
map-repeat = repetida
map-return = vuelve a la perla
map-loose-waste = { $what }, y pierde { $count }
map-missing-list = Ordenaciones que faltan: { $count }
map-wastes =
    .this = Letras perdidas: { $count }
    .ours = En la construcción: { $count }
map-stretches =
    { $stretches ->
        [1] 1 paso pierde { $each }
       *[other] { $stretches } pasos pierden { $each } cada uno
    }
map-stretches-briefly = { $stretches } × { $each }

algorithm-with-memory = El algoritmo y su memoria
algorithm-line =
    .start = escribe la perla 1 y repite:
    .pick = cuenta; k = reinicios
    .mirror = refleja las k+1 primeras letras
    .shift = ponlas justo antes de la última
    .overlap = omite las n−k−2 del solape
    .write = añade el resto de la perla
    .end = hasta llenar los contadores
algorithm-level = k = { $level }
algorithm-notation = ({ $notation } del artículo)
algorithm-memory =
    { $count ->
        [one] Memoria: { $count } número
       *[other] Memoria: { $count } números
    }
algorithm-bead = perla
algorithm-counters = contadores
algorithm-word = Palabra: { number-of-letters }

records-caption = Las más cortas conocidas, { DATETIME($date, dateStyle: "long") }
records-source = Fuente: github.com/jhalfar/superpermutations. { records-current }
records-current = La lista al día es el Superpermutation Almanac, en superpermutations.com.
records-column =
    .n = n
    .length = la nuestra
    .shortest = mejor conocida
    .proved = mínimo seguro
records-yes = sí
records-no = no

draft-region = Tu palabra
draft-empty = Aquí va tu palabra.
draft-add-letter = Añadir letra
draft-undo = Deshacer
draft-clear = Borrar
draft-wasted = (perdida)
draft-too-long = Aquí una palabra puede tener hasta { $most } letras.
draft-status =
    { number-of-letters }, { $found } de { $total } ordenaciones, { $wasted ->
        [one] { $wasted } letra perdida.
       *[other] { $wasted } letras perdidas.
    }
draft-key = Cada punto naranja es una letra perdida: no completa ninguna ordenación nueva.
draft-stray = «{ LETTERS($stray) }» no es un símbolo aquí. Usa solo los símbolos { LETTERS($symbols) }.
draft-where-next = ¿Y ahora adónde?
draft-start = Empieza por cualquier ordenación.
draft-end = final de la palabra
draft-heard-end = La palabra termina en { $end }.
draft-offers = Las ordenaciones nuevas más baratas
draft-offer =
    { $wasted ->
        [0] { number-of-letters }
        [one] { number-of-letters }, { $wasted } perdida
       *[other] { number-of-letters }, { $wasted } perdidas
    }
draft-finish-bead = Acabar la perla
draft-finished =
    .longer = ¡Las tienes todas! Se puede hacer con { $shortest } letras.
    .construction = Es justo la palabra de la construcción: siempre la primera opción. ¡Ninguna es más corta!
    .renamed = Es la palabra de la construcción con los símbolos cambiados. ¡Ninguna es más corta!
    .another = ¡Todo un hallazgo: otra palabra igual de corta! Ben Chaffin encontró las ocho en 2014.
draft-yours = Tu palabra: { number-of-letters }
draft-ours = La construcción: { number-of-letters }
