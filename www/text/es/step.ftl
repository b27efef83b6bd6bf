### What is said of a step, of the start before the first one, and of the ending after the last.

step-region = El paso
step-phases-label = Fases del paso
step-phase =
    .pick = Toma
    .mirror = Refleja
    .shift = Salta
    .overlap = Solapa
    .write = Añade
step-title =
    { $level ->
        [0] Salto en espejo a otra perla
       *[other] Salto en espejo a otro { $level }-anillo
    }

step-says =
    .pick =
        { $closing ->
            [0] Ningún anillo se cierra: toma la primera letra, { $head }
            [1] Se cierra el { TERM("1-anillo") }: toma las { WORDS($picked) } primeras letras, { $head }
           *[other]
                Se cierran { WORDS($closing) } anillos: toma las { WORDS($picked) } primeras letras, { $head }
        }
    .mirror =
        { $picked ->
            [1] Una sola letra es su propio reflejo: { $head } sigue siendo { $head }.
           *[other] Refléjalas: al revés, { $head } se vuelve { $mirrored }.
        }
    .shift = Pon { $mirrored } justo antes de la última letra, { $last }.
    .overlap = Una perla entera acaba en { $overlap } y la otra empieza igual: va una vez.
    .write = Añade las { WORDS($added) } letras nuevas. Dan { WORDS($n) } ordenaciones más.
step-says-briefly =
    .pick =
        { $closing ->
            [0] Ningún anillo se cierra: toma la primera letra.
            [1] Se cierra el { TERM("1-anillo") }: toma las { WORDS($picked) } primeras letras.
           *[other] Se cierran { WORDS($closing) } anillos: toma las { WORDS($picked) } primeras letras.
        }
    .mirror =
        { $picked ->
            [1] Una sola letra es su propio reflejo: queda igual.
           *[other] Refléjalas, para que queden al revés.
        }
    .shift =
        { $picked ->
            [1] Ponla justo antes de la última letra.
           *[other] Ponlas justo antes de la última letra.
        }
    .overlap =
        { $shared ->
            [one] La perla anterior acaba como empieza la nueva: comparten una letra.
           *[other] La perla anterior acaba como empieza la nueva: comparten { WORDS($shared) } letras.
        }
    .write = { step-says.write }
step-summary =
    { $closing ->
        [0] Seguimos en el anillo.
        [1] Se cierra el { TERM("1-anillo") } y el hilo pasa a otro.
       *[other] Se cierran { WORDS($closing) } anillos y el hilo pasa a otro.
    }

step-overlap =
    { $count ->
        [0] sin solape
        [one] solape: una letra
       *[other] solape: { WORDS($count, form: "feminine") } letras
    }
step-stays-last = no salta
step-in-full = { $bead }, entera
step-before = antes
step-after = después
step-picture = { LETTERS($from) } se vuelve { LETTERS($to) }

start-title = Todas en una sola palabra
start-says =
    { $n ->
        [1] Un símbolo tiene una sola ordenación: cabe en una palabra de una letra.
        [2] Dos símbolos tienen dos ordenaciones, y ambas caben en una perla.
       *[other]
            { CAPITAL(WORDS($n)) } símbolos dan { $orderings } ordenaciones.
            Una superpermutación es una palabra que las contiene todas. ¿Cuál es la más corta?
    }
start-holds =
    { $n ->
        [one] Es la perla 1. Contiene una ordenación.
       *[other] Es la perla 1. Contiene { WORDS($n) } ordenaciones.
    }
start-watch = Ver cómo se construye
start-more = Probar tres símbolos
start-demonstration = Panorama en 10 minutos

ending-title = ¡Las { $orderings } ordenaciones!
ending-says = Caben en una palabra de { $length } letras; escritas una a una, serían { $writtenOut }.
ending-folded = El dibujo es su propio reflejo, y la palabra también: se lee igual al revés.
ending-bar =
    .word = La palabra
    .written-out = Una a una
ending-bar-with-length =
    .word = La palabra: { number-of-letters }
    .written-out = Una a una: { number-of-letters }
ending-fold = Doblar en dos
ending-unfold = Desdoblar
ending-copy = Copiar palabra
ending-forwards = al derecho
ending-backwards = al revés
ending-mirror-picture = La palabra leída desde el inicio y desde el final: las letras coinciden

why-button = Razón
why-title = ¿Por qué este paso?
why-within-a-ring =
    { $kept ->
        [one] Conservar una letra
       *[other] Conservar { WORDS($kept) } letras
    } da una perla nueva. Con una más, se repetiría la misma.
why-across-rings =
    { $kept ->
        [one] Conservar más de una letra
       *[other] Conservar más de { WORDS($kept) } letras
    } da una perla ya escrita, vaya como vaya el resto.
    Lo mismo pasa si el resto se añade sin cambiar su orden.
why-others =
    Con tres letras o más, hay otros órdenes nuevos.
    El reflejado es el primero en orden de diccionario.
attempts-label = Formas de seguir
attempts-from = esta perla
attempts-keep = Conservar { WORDS($kept, form: "feminine") }
attempts-how =
    .forced =
        { $kept ->
            [one] Conserva una letra
           *[other] Conserva { WORDS($kept) } letras
        }
    .same = Conserva { WORDS($kept, form: "feminine") }, en orden
    .mirrored = Conserva { WORDS($kept, form: "feminine") } y refleja
attempts-verdict =
    .new = ✓ { $name } es nueva
    .written = ✗ { $name } ya está escrita
attempts-verdict-briefly =
    .new = ✓ nueva
    .written = ✗ ya escrita
attempts-flag =
    .new = nueva
    .written = ya escrita
attempts-move = { ORDINAL($place, form: "masculine") } salto
