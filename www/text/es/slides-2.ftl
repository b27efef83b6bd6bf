### Lesson 2: beads. slides-demo.ftl says how a slide is written.

bead-start =
    .says = Objetivo: { lesson-2.goal } Partimos de { $first }.
    .asks = ¿Qué letra añadimos para obtener otra?
    .note = «La que acaba de salir del marco». Cualquier otra estaría repetida.
bead-wheel =
    .says = Solo el { $added }: ahora en el marco está { $second }. Las letras giran como una rueda.
bead-next =
    .says = Una letra más, y en el marco está { $third }.
    .asks = ¿Cuántas ordenaciones da una rueda?
    .note = Una por cada letra de partida. Después se repiten.
bead-named =
    .says =
        { CAPITAL(WORDS($n)) }: tras { $fourth } volvería a empezar.
        A estas { WORDS($count) } letras las llamamos perla.
overlap-one =
    .says = Una perla acaba como empieza la otra: esa letra se escribe una sola vez. Es un solape.
    .asks = ¿Pueden compartir dos letras?
    .note = Pregunta cómo tendría que empezar la segunda perla.
overlap-two =
    .says = Sí, y la segunda perla sigue dando { WORDS($gained) } ordenaciones nuevas.
    .asks = ¿Y tres letras?
    .note = Haz una votación y pide a alguien que intente escribir la segunda perla.
overlap-three =
    .says = Solo si repetimos la misma perla: tras { $shared } solo puede ir el { $forced }. No aporta nada nuevo.
name-long =
    .says = Las perlas son largas y harán falta muchas.
    .asks = ¿Qué letras podemos quitar sin dejar de reconocer la perla?
    .note = «Las tres últimas solo repiten las tres primeras».
name-folded =
    .says =
        Las tres últimas se repiten. El resto es el nombre de la perla. Elegimos el inicio para que acabe en { $last }.
name-task =
    .says = Cada rueda tiene una lectura que acaba en { $last }: su nombre.
    .asks = En parejas: completar las otras ruedas. ¿Falta alguna ordenación?
    .note =
        «Toma una ordenación sin marcar y gírala hasta que acabe en { $last }». Las ruedas pueden salir en cualquier
        orden.
    .key = Ninguna falta y ninguna se repite.
name-sorted =
    .says =
        Ninguna falta y ninguna se repite. { CAPITAL(WORDS($beads)) } perlas de { WORDS($n) } contienen las { $total }.
name-exit =
    .says = Con cinco símbolos, los nombres acaban en { $last }.
    .asks = ¿Cómo se llama la perla que contiene { $ordering }?
    .answer = Pon { $ordering } en una rueda y léela de modo que acabe en { $last }. Sale { $name }.
    .note = Error típico: llevar al final solo el último símbolo, sin girar el resto.
