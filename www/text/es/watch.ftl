### The Watch tab: its menu, its player, and the way to any bead.

watch-show = Mostrar
watch-keep = Buscar y guardar
watch-close = Cerrar: { $panel }
watch-go-to = Ir a…
watch-save = Guardar palabra…
watch-save-picture = Guardar imagen…
watch-panel =
    .algorithm = Algoritmo
    .word = { tape-region }

player-region = Reproductor
player-play = Animar
player-pause = Pausa
player-start = Inicio de la palabra
player-previous-boundary = Cambio de anillo anterior
player-previous-bead = Perla anterior
player-previous-phase = Fase anterior
player-next-phase = Fase siguiente
player-next-bead = Perla siguiente
player-next-boundary = Cambio de anillo siguiente
player-end = Final de la palabra
player-loop = Bucle
player-scrubber = Perla
player-slower = Más lento
player-faster = Más rápido
player-speed =
    { $speed ->
        [0.25] ¼×
        [0.5] ½×
       *[other] { $speed }×
    }
player-speed-label = Velocidad: { player-speed }
player-at = Perla { $number } de { $total }
player-at-briefly = Perla { $number }
player-found =
    { $total ->
        [one] { $count } de { $total } ordenación
       *[other] { $count } de { $total } ordenaciones
    }
player-found-briefly =
    { $count ->
        [one] { $count } ordenación
       *[other] { $count } ordenaciones
    }

heard-playing = Reproduciendo.
heard-phase = { $phase }.
heard-first-bead = { player-at }.
heard-step = { player-at }. { $title }, { step-picture }.
heard-ending = { ending-title }

go-title = Ir a
go-bead = Perla
go-letter = Número de letra
go-permutation = Ordenación
go-range = de 1 a { $most }
go-example = como { LETTERS($example) }
go-to-bead = Ir a la perla
go-to-letter = Ir a la letra
go-find = Buscar
go-whole = La palabra entera tiene { save-scale }
