### Lesson 5: one more symbol. slides-demo.ftl says how a slide is written.

grow-start =
    .says = Objetivo: { lesson-5.goal } Con cuatro, teníamos seis perlas.
    .asks = ¿Qué hay dentro de cada una?
    .note = «Cuatro ordenaciones: las lecturas de su rueda».
grow-opened =
    .says = Cuatro ordenaciones. Las flechas visitan las { $total }, sin repetir.
    .asks = Añade un { $symbol } a una. ¿Qué es una ordenación que acaba en el último símbolo?
    .note = «El nombre de una perla».
grow-joined =
    .says = El nombre de una perla de cinco símbolos. Cada ordenación se vuelve perla.
    .asks = ¿Y cada perla antigua?
    .note = «Se vuelve un anillo». Señala uno, sin numerarlo.
grow-levelled =
    .says =
        Un anillo de perlas: un { TERM("1-anillo") }.
        Y cada anillo antiguo se vuelve un anillo de anillos: un { TERM("2-anillo") }.
grow-task =
    .says = No debe faltar ninguna ordenación de cinco símbolos.
    .asks = En parejas: elegir una y girarla hasta que acabe en { $symbol }. ¿Está esa perla?
    .note = Reta a la clase a encontrar una que no esté. Luego pregunta por qué nadie lo logra.
    .key = { grow-found.says }
grow-found =
    .says =
        Siempre. Al girar { $ordering } sale { $name }, y { $old } estaba en la palabra anterior, como todas.
        No falta ninguna.
grow-flag = su perla
grow-ordering = Tu ordenación
grow-find = Buscar su perla

length-bead =
    .says =
        En la palabra, { $letters } se vuelve una perla entera. Compartía sus { WORDS($overlap) } últimas letras con
        { $next }.
    .asks = ¿Aún puede compartirlas?
    .note = Mira cómo empieza y cómo acaba { $grown }.
length-overlaps =
    .says = Sí: aún empieza y acaba por { $letters }. La palabra anterior tenía { $before } letras.
    .asks = Si cada ordenación crece así, ¿cuánto mide la nueva?
    .note = Pregunta cuántas letras gana una ordenación y cuántas ordenaciones hay.
length-five =
    .says = Las { $permutations } ordenaciones ganan { WORDS($gain) } letras cada una. Total: { $after } letras.
    .asks = ¿Cuánto mide la palabra de seis símbolos?
    .note = Necesitan saber cuántas ordenaciones dan cinco símbolos. El resultado es { $next }.
length-six =
    .says = Las { $permutations } ordenaciones ganan { WORDS($gain) } letras cada una. Total: { $after } letras.
    .note = Así que la longitud siempre es 1! + 2! + … + n!.
length-any =
    .says = La palabra de { WORDS($n) } símbolos tiene { $length } letras.
length-term =
    .before = ya había
    .gained = ordenaciones × letras nuevas

fold-open =
    .says = Volvamos a las { $length } letras para cuatro símbolos.
    .asks = Si doblamos la palabra por la mitad, ¿qué letras se juntan?
    .note = Pide que comparen los dos extremos.
fold-folded =
    .says = Letras iguales, de punta a punta. La palabra se lee igual al revés: es un palíndromo.
    .note = Al crecer sigue siéndolo: una ordenación y su reflejo dan perlas que son reflejo una de otra.
fold-exit =
    .says = La palabra de seis símbolos crece igual.
    .asks = ¿Qué perla contiene { $ordering }? ¿Por qué tiene que estar en la palabra?
    .answer =
        Gira su rueda hasta que acabe en { $last }: { $name }. La palabra de cinco contenía { $old }, que dio esa
        perla.
    .note = Error típico: llevar al final solo el último símbolo, sin girar el resto.
