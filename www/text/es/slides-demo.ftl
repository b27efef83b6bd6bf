### The demonstration's slides.

demo-lock =
    .says = La clave secreta usa cada tecla una vez. Clave tras clave, son { $plain } toques.
    .asks = Dicta teclas: ¿cuántos toques bastan para todas las claves?
    .note = Pulsa las teclas que dicten. Deja que noten que un solo toque puede probar una clave nueva.
demo-nine =
    .says =
        Bastan { WORDS($count) }. Cada toque es una letra. Esta palabra contiene todas las ordenaciones: es una
        superpermutación.
    .note = Cada clave es una ordenación de las teclas.
demo-bead =
    .says =
        Cuatro teclas, o símbolos, dan { $total } ordenaciones. Al girar una rueda, caben { WORDS($n) } en
        { WORDS($count) } letras: una perla.
    .note = Señala el marco: cada letra nueva completa una ordenación nueva.
demo-overlap =
    .says = Dos perlas pueden compartir { WORDS($count) } letras. Una empieza por { $from }; la otra, por { $to }.
    .asks = ¿Cómo se pasa de una a otra?
    .note = «La primera letra ha saltado». La última se queda donde está.
demo-move =
    .says = La primera letra salta y cae justo antes de la última. Cada círculo es una perla entera.
demo-again =
    .says = El mismo salto da { $name }, otra perla nueva.
    .asks = ¿Qué dará después?
    .note = Deja que lo calculen y espera a que alguien vea que es la primera perla.
demo-stuck =
    .says = ¡Otra vez la primera perla! Hemos recorrido un anillo, con solo { $found } de las { $total } ordenaciones.
    .asks = ¿Qué otro salto probamos?
    .note = «Mover dos letras». En el mismo orden dan una perla ya escrita: pregunta qué más se puede hacer.
demo-mirror =
    .says =
        Mover dos letras da { $written }, que ya está escrita. Pero si reflejamos { $head }, queda { $mirroredHead },
        y { $name } abre otro anillo.
demo-word =
    .says = Otros dos saltos de una letra: las { $total } ordenaciones caben en { $length } letras.
    .asks = ¿Cómo será el dibujo con cinco símbolos?
    .note = Vale cualquier idea: más perlas, anillos más grandes, más anillos.
demo-grown =
    .says =
        Cada ordenación gana un { $symbol } y se vuelve perla. Dentro de un anillo salta una letra; entre anillos, dos.
    .asks = ¿Cuántas saltan al cruzar el centro?
    .note = Haz una votación. «Invertir las cuatro» da la misma perla, pero cuenta las letras que saltan.
demo-middle =
    .says =
        { CAPITAL(WORDS($count)) }: salimos de un anillo y de un anillo de anillos. Las { $total } ordenaciones caben
        en { $length } letras.
    .note = Esa única regla escribe la palabra para cualquier número de símbolos. La descubrió Dhruv Ajmera en 2025.
demo-flag = centro
demo-lengths =
    .says = Hasta cinco símbolos, no hay palabra más corta que la nuestra. Con seis, tiene { $length } letras.
    .asks = ¿Se puede mejorar?
    .note = Haz una votación. Durante unos veinte años se creyó que no.
demo-open =
    .says = Sí, por una letra: bastan { $shortest }. Y con siete símbolos, nadie sabe cuál es la más corta.
    .note = Termina aquí. En las lecciones 1 a 3, la clase descubre por sí misma la palabra de cuatro símbolos.
