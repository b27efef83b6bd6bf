### Lesson 6: the mirror-shift. slides-demo.ftl says how a slide is written.

nesting-start =
    .says = Objetivo: { lesson-6.goal } Este { TERM("1-anillo") } se cierra en { $from }.
    .asks = Refleja las dos primeras letras. ¿Qué sigue?
    .note = { $to }. Van justo antes de la última letra, como en la lección 3.
nesting-second =
    .says = { $opened } abre otro { TERM("1-anillo") }. Lo recorremos hasta { $closing }.
    .asks = ¿Servirá otra vez reflejar dos?
    .note = Pide que lo calculen.
nesting-third =
    .says = Sí: { $opened } abre el tercero. Lo recorremos hasta { $closing }.
    .asks = ¿Y otra vez?
    .note = Espera a que alguien reconozca la perla.
nesting-stuck =
    .says =
        No: volvemos a { $name }. También se cierra el { TERM("2-anillo") }, con solo { $found } de { $total }
        ordenaciones.

moves-task =
    .says = En el dibujo completo sí hay salida, por C.
    .asks = En parejas: en A, B y C, ¿qué letras saltan y cómo?
    .note = Pregunta dónde caen las letras y en qué orden.
    .key =
        En A salta { $inside }; en B, { $between }; en C, { $across }. Caen reflejadas, justo antes de la última
        letra.
moves-inside =
    .says = En A, dentro de un anillo, solo salta el { $head }, y cae justo antes de la última letra.
moves-between =
    .says = En B, entre { TERM("1-anillos") }, saltan dos letras: { $head } cae como { $mirroredHead }.
    .asks = ¿Y en C?
    .note =
        «Invertirlas todas» sirve para C, pero oculta lo que tienen en común los tres saltos. Cuenta las letras que
        saltan.
moves-across =
    .says = En C, al cruzar el centro, saltan tres letras: { $head } cae como { $mirroredHead }.
moves-letters =
    .says = Una letra, luego dos, luego tres. Un anillo se cierra cuando una flecha cruza su borde para salir.
    .asks = ¿Cuántos se cierran en cada salto?
    .note = Sigue cada flecha con el dedo. Habrá quien cuente en C los tres 1-anillos, pero dos se cerraron antes.
moves-rings =
    .says = En A, ninguno. En B, un { TERM("1-anillo") }. En C, un { TERM("1-anillo") } y su { TERM("2-anillo") }.
    .asks = ¿Qué regla sirve para los tres saltos?
    .note = «Una letra más que anillos cerrados». Insiste en dónde van las letras y en qué orden.
moves-label =
    .a = A
    .b = B
    .c = C
moves-column =
    .place = salto
    .letters = letras
    .rings = anillos cerrados

rule-stated =
    .says = { rule } Es el salto en espejo.
    .note = Una letra sola es su propio reflejo, así que el salto de una letra ya era un salto en espejo.
rule-exit =
    .says = Ahora hay seis símbolos, y en { $from } se cierra un solo anillo.
    .asks = ¿Qué perla sigue?
    .answer = Se cierra un anillo: toma dos letras. { $head } cae como { $mirroredHead }, y sale { $to }.
    .note = Errores típicos: no reflejar, o mover la última letra.
