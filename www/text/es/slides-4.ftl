### Lesson 4: nobody can do better. slides-demo.ftl says how a slide is written.

nine-start =
    .says = Objetivo: { lesson-4.goal } Aquí está, con tres símbolos.
    .asks = ¿Qué letras completan una ordenación nueva?
    .note = Recorre la palabra y que la clase diga sí o no en cada letra.
nine-wasted =
    .says =
        { CAPITAL(WORDS($total)) }. Tras las { WORDS($start) } primeras, la que no completa una ordenación nueva es
        una letra perdida.
    .asks = Tras { $name }, ¿puede un { $second } o un { $third } completar una?
    .note = Una letra que solo repite una ordenación también es una letra perdida.
nine-forced =
    .says =
        No. Tras una ordenación, solo su primera letra da otra, de la misma rueda. Al cambiar de perla se pierde una
        letra.
    .asks = ¿Caben las seis en una perla?
    .note =
        Aquí una perla son las ordenaciones de una rueda. Una palabra puede entrar en ella por cualquier punto, y no
        tiene por qué estar hecha a nuestra manera.
nine-proved =
    .says =
        No, hacen falta { WORDS($beads) }. Toda superpermutación cambia de perla y pierde una letra: no se puede bajar
        de { WORDS($least) }.
    .note = Esto vale para cualquier palabra, no solo para la nuestra. Dilo expresamente.

proof-task =
    .says = Ahora, las { $length } letras para cuatro símbolos.
    .asks = En parejas: marcar las letras perdidas. ¿Cuántas hay?
    .note = Desliza un marco de cuatro letras. Las tres primeras no se pierden: solo sirven para empezar.
    .key = { proof-marked.says }
proof-marked =
    .says = Se pierden { WORDS($wasted) }, todas al cambiar de perla.
    .asks = ¿Cuánto mediría una palabra sin letras perdidas?
    .note = Error típico: olvidar las letras del principio.
proof-unwasted =
    .says = { $unwasted } letras. Pero las ordenaciones están en { WORDS($beads) } perlas.
    .asks = ¿Cuántos cambios de perla necesita toda superpermutación?
    .note = «Uno menos que perlas». En cada uno se pierde una letra, por la misma razón que con tres símbolos.
proof-with-changes =
    .says = Al menos { WORDS($changes) }: ya son { $withChanges } letras. La nuestra pierde { WORDS($wasted) }.
    .asks = ¿Puede una superpermutación perder solo { WORDS($changes) }?
    .note = Haz una votación. Luego supón que existe una y sigue su recorrido.
proof-one-run =
    .says =
        Supongamos que sí y partamos de { $name }. Volver a una perla sería un sexto cambio: cada una va en un solo
        tramo.
    .note =
        Si se deja una perla a medias se puede llegar a otras, como hace { $leaving }. Pero entonces hay que volver
        para terminarla.
proof-one-letter =
    .says = Cada cambio solo puede perder una letra. Tras una perla, la segunda letra debe dar una ordenación nueva.
    .asks = ¿Qué ordenaciones encajan en el marco?
    .note = Ya hay dos letras, así que las otras dos solo pueden ir de dos maneras.
proof-endings =
    .says = Solo dos empiezan por { $kept }, y { $same } ya está escrita. El camino es obligado: { $next }.
    .asks = ¿Adónde lleva?
    .note = «Es nuestro salto de una letra». Pasa lo mismo después de cada perla.
proof-stuck =
    .says =
        { $last } también es obligada. Tras su perla solo cabe { $one } o { $other }, ya escritas: ¡sin salida!
    .asks = ¿Iría mejor con otro inicio?
    .note = Deja que una pareja pruebe uno.
proof-renamed =
    .says = No. Cualquier otro inicio es { $name } con los símbolos renombrados, y da la misma vuelta.
    .note = Lee por columnas: cada símbolo de arriba tiene siempre el mismo debajo.
proof-done =
    .says =
        Así que { WORDS($changes) } no bastan: toda superpermutación pierde { WORDS($wasted) } o más. Queda
        demostrado: nadie puede bajar de { $least }.
    .note =
        Una computadora que prueba todas las palabras lo confirma: con cinco letras perdidas se llega como mucho a 20
        ordenaciones.
proof-exit =
    .says =
        Alguien dice que { WORDS($fewer) } toques prueban las { WORDS($total) } claves de la cerradura de tres teclas.
    .asks = ¿Cómo demuestras que se equivoca?
    .answer =
        Dos toques para empezar y uno más por cada clave. Al cambiar de perla se pierde otro.
        Son { WORDS($least) }.
    .note =
        «No encontramos ninguna» no es una demostración. Deben explicar por qué el cambio es inevitable y por qué
        cuesta un toque.

proof-term =
    .start = de inicio
    .orderings = ordenaciones
    .wayOut = para salir
    .total = letras o más
proof-changes =
    { $count ->
        [one] cambio de perla
       *[other] cambios de perla
    }
proof-verdict =
    .none = ✗ no es ordenación
    .same = ✓ en la misma perla
    .written = ✗ ya escrita
    .new = ✓ perla nueva
proof-unreached = nunca se llega
proof-start =
    .ours = este inicio
    .other = otro
