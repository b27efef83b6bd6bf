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
map-goal =
    { $count ->
        [1] Debe aparecer esta ordenación
       *[other] Deben aparecer estas { $count } ordenaciones
    }
map-picture = Todas las ordenaciones en orden de diccionario; las que ya están en la palabra, coloreadas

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
draft-add-bead = Añadir perla
draft-bead-hint = La perla se gira para solaparse al máximo con el final de tu palabra.
draft-undo = Deshacer
draft-clear = Borrar
draft-key = × marca una letra perdida: no completa ninguna ordenación nueva.
draft-wasted = (perdida)
draft-too-long = Aquí una palabra puede tener hasta { $most } letras.
draft-stray = Usa solo los símbolos { LETTERS($symbols) }.
draft-status =
    { number-of-letters }, { $found } de { $total } ordenaciones, { $wasted ->
        [one] { $wasted } letra perdida.
       *[other] { $wasted } letras perdidas.
    }
draft-finished = ¡Están todas! Se puede con menos letras.
draft-finished-shortest = ¡Están todas, y no hay palabra más corta!
draft-best-so-far =
    { $found ->
        [one] Con { number-of-letters }, la construcción lleva { $found } ordenación.
       *[other] Con { number-of-letters }, la construcción lleva { $found } ordenaciones.
    }
draft-show-best = Ver la de la construcción
draft-best =
    La construcción: { number-of-letters }, { $wasted ->
        [one] { $wasted } perdida
       *[other] { $wasted } perdidas
    }
