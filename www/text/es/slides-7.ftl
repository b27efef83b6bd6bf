### Lesson 7: almost no memory. slides-demo.ftl says how a slide is written.

memory-start =
    .says = Objetivo: { lesson-7.goal } El programa habitual parte de toda la palabra anterior.
    .asks = Adivina: ¿cuánto guarda para { WORDS($n) } símbolos?
    .note = Valen respuestas en letras o en bytes. Una letra ocupa un byte.
memory-usual =
    .says = Toda la palabra de { WORDS($fewer) } símbolos, que ocupa { $size } de memoria.
    .note = Para hacerla crecer no es imprescindible guardarla entera, pero el programa habitual lo hace.
memory-column =
    .symbols = para
    .usual = el habitual guarda
    .ours = el nuestro
memory-symbols = { $n } símbolos
memory-word = la palabra de { $fewer }: { number-of-letters }
memory-ours = { number-of-letters }, { $counters } contadores
forget-start =
    .says = Usamos el salto en espejo. Estamos en { $name } y se cierra un anillo.
    .asks = ¿Qué perlas escritas necesita el próximo salto?
    .note = Pide que hagan el salto y pregunta en qué se fijaron.
forget-done =
    .says = Solo la perla actual. Podemos olvidar todas las demás.
    .asks = Sin dibujo, ¿cómo sabemos cuándo se cierra un anillo?
    .note = «Contando las perlas». También se deduce del nombre, pero eso exige una búsqueda en cada paso.
count-start =
    .says = Contando. Volvemos a { $name }, con un contador por cada nivel de anillo.
    .asks = ¿Qué marcarán los contadores tras el próximo salto?
    .note = Es como cuando el segundo 59 da paso al minuto siguiente.
count-wrapped =
    .says = El contador de perlas se reinicia y el siguiente avanza. Cada contador que se reinicia cierra un anillo.
    .note = Como en un reloj, un contador solo avanza cuando se reinicia el de su derecha.
count-all =
    .says = Bastan un nombre y los contadores. Lo descubrió en 2025 Dhruv Ajmera, estudiante de secundaria.
    .note = Para { WORDS($n) } símbolos son { $memory } números pequeños.

run-asks =
    .says = Estamos en { $from }.
    .asks = ¿Cuántos anillos se cierran y qué letras saltan?
    .note =
        Cuenta los contadores llenos desde la derecha, hasta el primero que no lo esté: { WORDS($closing) }. Así que
        salta { $head }.
run-step =
    .says =
        { $closing ->
            [0] No se cierra ningún anillo: solo salta el { $head }.
            [1] Se cierra un anillo: { $head } salta y cae como { $mirroredHead }.
           *[other] Se cierran { WORDS($closing) } anillos: { $head } salta y cae como { $mirroredHead }.
        } Sigue la perla { $to }.
run-done =
    .says = Todos los contadores están llenos. Fin de la palabra: { $length } letras, con las { $total } ordenaciones.
quiz-ring =
    .says = Te toca. Estamos en { $from }.
    .asks = { predict-asks.ring }
    .note = Todos responden en papel y luego pulsas tú. ¿De qué anillos es esta la última perla?
    .key = { run-step.says }
quiz-bead =
    .says = Estamos en { $from }.
    .asks = { predict-asks.bead }
    .note = Errores típicos: no reflejar, o mover la última letra.
    .key = { run-step.says }
count-exit =
    .says =
        Con seis símbolos hay también { TERM("3-anillos") }: anillos de { TERM("2-anillos") }. El programa solo guarda
        esto.
    .asks = ¿Qué perla sigue?
    .answer =
        Se reinician { WORDS($closing) } contadores: se cierran { WORDS($closing) } anillos.
        { $head } cae como { $mirroredHead }, y sale { $to }.
    .note = Pide también los nuevos contadores.
