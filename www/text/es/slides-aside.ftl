### The aside: why the mirror, in general. slides-demo.ftl says how a slide is written.

leading-start =
    .says = Objetivo: { lesson-aside.goal } La primera perla de un anillo es su perla inicial.
    .asks = ¿Cómo se pasa de { $from } a { $to }?
    .note = Es el salto de una letra, pero la letra no llega tan lejos.
leading-shift =
    .says = Solo salta el { $head }: es un salto recto. Pero se detiene un lugar antes de lo habitual.
    .asks = ¿Adónde llevan dos saltos más así?
    .note = Tres letras se turnan al principio.
leading-round =
    .says = Dan la vuelta al { TERM("2-anillo") }. Cada nivel tiene su salto recto, que se detiene un lugar antes.
leading-flag = inicial
twice-start =
    .says =
        Desde { $name }, un salto recto por nivel. El del { TERM("1-anillo") } va primero y mueve el { $head }.
    .asks = ¿Adónde llegamos?
    .note = La última perla de un anillo está a un salto de su perla inicial.
twice-first =
    .says = A { $name }, inicial del { TERM("1-anillo") }. Ahora el { $next } cae delante del { $placed }.
    .asks = ¿Adónde llegamos?
    .note = Lo mismo, un nivel más arriba.
twice-second =
    .says = A { $name }, inicial del { TERM("2-anillo") }. Ahora el { $next } cae delante del { $placed }.
    .asks = ¿Adónde llegamos?
    .note = El anillo de este nivel no se ha cerrado.
twice-third =
    .says = ¡A { $name }, que es nueva! Abre el siguiente { TERM("2-anillo") }.
    .asks = ¿Qué le pasó a { $head }, y por qué?
    .note = «Cada letra cayó delante de la anterior».
twice-mirrored =
    .says =
        Un salto por cada anillo que se cierra, y uno más. Cada letra queda delante de la anterior:
        { $head } cae como { $mirroredHead }.
twice-now = ahora
long-start =
    .says = Sin el espejo, podríamos retroceder desde { $from } hasta la perla inicial y saltar desde allí.
    .asks = ¿Cuántos saltos serían?
    .note = Cuenta los pasos de vuelta por el anillo, y uno más.
long-done =
    .says = { CAPITAL(WORDS($count)) } saltos hasta { $to }. El salto en espejo llega en uno.
    .note = Es el teorema 6 del artículo de Ajmera.
