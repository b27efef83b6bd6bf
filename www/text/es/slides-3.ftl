### Lesson 3: stuck. slides-demo.ftl says how a slide is written.

move-start =
    .says = Objetivo: { lesson-3.goal } Estos son los nombres de dos con solape máximo.
    .asks = ¿Cómo se pasa de { $from } a { $to }?
    .note = «La primera letra salta por encima de dos». La última sigue al final.
move-shown =
    .says = La primera letra salta y cae justo antes de la última.
    .asks = ¿Qué da el mismo salto desde { $to }?
    .note = Que todos lo escriban.
move-again =
    .says = Cada círculo grande es una perla, y { $name } es nueva. Ya van { $found } de las { $total } ordenaciones.
    .asks = ¿Saldrán todas con este salto?
    .note = Haz una votación. Quizá alguien vea que tres letras no hacen más que turnarse al principio.
ring-closes =
    .says =
        No: ¡volvemos a { $name }! Las perlas forman un anillo. Se cierra con solo { $found } de { $total }
        ordenaciones.
    .note = Un anillo se cierra cuando todas sus perlas están escritas y el mismo salto solo volvería a empezarlo.
stuck-start =
    .says = La siguiente perla conserva letras del final de la nuestra. Su nombre debe acabar en { $last }.
    .asks = ¿Cuántas letras conservamos?
    .note = Cuantas más conservemos, más corta será la palabra. Prueba con los botones lo que diga la clase.
stuck-two =
    .says = Si conservamos { $kept }, solo falta añadir el { $added }. Sale { $name }: ya está escrita.
    .asks = ¿Qué más probamos?
    .note = «Conservar solo una».
stuck-one =
    .says = Conservamos solo el { $kept }. Falta añadir { $one } y { $other }.
    .asks = ¿En qué orden?
    .note =
        Habrá quien proponga { $tempting } o { $alsoTempting }. Las dos son ordenaciones nuevas, y las dos fallan un
        paso después: si seguimos como hasta ahora, llevan a una perla ya escrita.
stuck-in-order =
    .says = Con { $added }, en su orden, sale { $name }: ya está escrita.
    .asks = ¿Qué queda por probar?
    .note = Deja que sea la clase quien diga «cambiarlas de orden».
stuck-mirrored =
    .says = ¡{ $name } es nueva y abre otro anillo! Hubo que reflejar: de { $head } a { $mirrored }.
finish-task =
    .says = En la palabra, cada solape se escribe una vez.
    .asks = En parejas: terminar la palabra y marcar las { $total } ordenaciones. ¿Cuánto mide?
    .note =
        En la hoja la escriben desde la primera perla. Mover una letra funciona dos veces más. Un error típico es
        escribir dos veces un solape.
    .key = Tiene { $length } letras.
finish-done =
    .says = Las { $total } ordenaciones caben en { $length } letras; una tras otra, serían { $plain }.
    .asks = ¿Se acercó tu apuesta?
    .note = Retoma las apuestas de la lección 1.
finish-exit =
    .says = Otra pareja escribió { $first }, { $second } y { $from }, y su anillo se cerró.
    .asks = ¿Qué perla nueva se solapa con la última?
    .answer = Refleja { $head } y pon { $mirroredHead } justo antes de la última letra: { $to }.
    .note = Error típico: mover las dos letras sin reflejarlas.
