### The Try tab. Build your own has its words in views.ftl.

try-tasks-label = Actividades
try-task =
    .predict = Predice
    .shift = Salta a mano
    .build = Crea la tuya

predict-count = Pregunta { $number } de { $total }
predict-asks =
    .ring = ¿Cuál es el mayor anillo que se cierra ahora?
    .overlap = ¿Cuánto mide el próximo solape?
    .bead = ¿Qué perla sigue?

predict-given =
    Estamos en { $name }: la { ORDINAL($place1, form: "feminine") } de { WORDS($count1) } perlas en { $levels ->
        [0] toda la palabra.
        [1] su { TERM("1-anillo") }.
        [2]
            su { TERM("1-anillo") },
            que es el { ORDINAL($place2) } de { WORDS($count2) } en su { TERM("2-anillo") }.
       *[3]
            su { TERM("1-anillo") },
            que es el { ORDINAL($place2) } de { WORDS($count2) } en su { TERM("2-anillo") },
            que es el { ORDINAL($place3) } de { WORDS($count3) } en su { TERM("3-anillo") }.
    }

predict-given-number = Estamos en { $name }, la perla número { $number } de { $total }.

predict-choice-of-ring =
    { $level ->
        [0] Ninguno
       *[other] El { $level }-anillo
    }
predict-tiles = Fichas de la perla siguiente
predict-tiles-hint = Arrastra una ficha, pulsa en ella y en su destino, o muévela con ← y →.
predict-tile = { $symbol }, en el lugar { $place }
predict-type = O escríbela
predict-check = Revisar
predict-next = Otra pregunta
predict-see-score = Ver resultado
predict-finish = Terminar
predict-waiting = ¿Qué sigue?
predict-verdict =
    .right = ¡Correcto!
    .ringTooLow = No: se cierran todos los anillos que acaban en esta perla.
    .ringTooHigh = No: a ese anillo aún le faltan perlas.
    .ringForgotten = Demasiadas: las perlas comparten n−2 letras, menos una por cada anillo que se cierra.
    .overlapTooLong = Demasiadas: compartir n−1 letras daría otra vez la misma perla.
    .overlapTooShort = Pocas: las perlas comparten n−2 letras, y solo se resta una por cada anillo que se cierra.
    .unchanged = No: esa es la perla en la que estamos.
    .lastMoved = No: moviste la última letra, que siempre queda fija.
    .notMirrored = Casi: saltaste, pero sin reflejar.
    .notShifted = Casi: reflejaste, pero sin saltar.
    .cameRound = No: un salto recto solo vuelve a la perla inicial de este anillo.
    .headTooShort = No: tomaste letras de menos.
    .headTooLong = No: tomaste letras de más.
    .backwards = No: fuiste hacia atrás.
    .wrong = No es eso.

predict-how-many = Toma la primera, y una más por cada anillo que se cierra.
predict-which-way = Las letras saltan del principio a justo antes de la última.
predict-again = Prueba otra vez.
predict-answer =
    { $closing ->
        [0] No se cierra ningún anillo,
        [1] Se cierra el { TERM("1-anillo") },
        [2] Se cierran el { TERM("1-anillo") } y el { TERM("2-anillo") },
       *[3] Se cierran el { TERM("1-anillo") }, el { TERM("2-anillo") } y el { TERM("3-anillo") },
    } así que tomamos { $head }: sigue la perla { $name }, que comparte { $shared ->
        [one] una letra.
       *[other] { WORDS($shared) } letras.
    }

predict-score = Tu resultado: { $right } de { $total }
predict-no-score = Esa era la última pregunta.
predict-second-tries = Acertaste { WORDS($count, form: "feminine") } más al segundo intento (½).
predict-mark =
    .right = { $number } ✓
    .second = { $number } ½
    .wrong = { $number } ✗
    .unanswered = { $number } –
predict-same = Repetir las preguntas
predict-fresh = Otras preguntas
predict-print = Imprimir una hoja
predict-set = Serie { $seed }

sheet-title = Superpermutaciones: predice el siguiente paso
sheet-key = Soluciones
sheet-name = Nombre
sheet-set = Beadwork · { $n } símbolos · serie { $seed }
sheet-size = Un { $level }-anillo tiene { $count } perlas.
sheet-rules =
    Un anillo se cierra tras su última perla.
    { rule } Así sale el nombre de la perla siguiente.
    Las dos perlas comparten { number-of-letters }, menos una por cada anillo que se cierra.
sheet-rings = Extra: sigue el hilo desde el inicio y completa todas las perlas que puedas.

hand-kinds-label = Tipo de salto
hand-kind =
    .MS = En espejo
    .MU = En espejo, inversos
    .SS = Rectos
    .SU = Rectos, inversos
hand-move =
    .MS =
        { $count ->
            [1] Mover una letra
           *[other] Reflejar { WORDS($count) } letras
        }
    .MU =
        { $count ->
            [1] Devolver una
           *[other] Devolver { WORDS($count) } en espejo
        }
    .SS = La 1.ª pasa a { ORDINAL($place, form: "feminine") }
    .SU = La { ORDINAL($place, form: "feminine") } pasa a 1.ª
hand-about-notation = El artículo da un nombre corto a cada salto, como { $notation }.
hand-bead = Partir de
hand-use-bead = Ir
hand-target = meta
hand-undo = Deshacer
hand-again = Reiniciar
hand-next = Otra meta
hand-goal =
    { $fewest ->
        [one] Ve de { $start } a { $target } en un salto.
       *[other] Ve de { $start } a { $target } en { WORDS($fewest) } saltos.
    }
hand-reached = Llegaste en { $moves } saltos. ¿Puedes hacerlo en { WORDS($fewest) }?
hand-reached-in-fewest =
    { $moves ->
        [one] ✓ ¡Un salto, y no se puede con menos!
       *[other] ✓ ¡{ CAPITAL(WORDS($moves)) } saltos, y no se puede con menos!
    }
hand-result =
    { $shared ->
        [0] El salto { $number } lleva de { $from } a { $to }, sin solape.
        [1] El salto { $number } lleva de { $from } a { $to }, con una letra de solape.
       *[other] El salto { $number } lleva de { $from } a { $to }, con { WORDS($shared) } letras de solape.
    }
