### Lesson 1: the lock. slides-demo.ftl says how a slide is written.

lock-start =
    .says = Objetivo: { lesson-1.goal } La clave secreta usa cada tecla una vez.
    .asks = ¿Qué claves prueba { $letters }?
    .note = Habrá quien diga que una sola, y que sobra un toque. Escucha las respuestas antes de pulsar nada.
lock-example =
    .says = Dos claves: { $first } y { $second }. Tras cada toque, la cerradura mira los tres últimos.
lock-task =
    .says = Clave tras clave, son { $plain } toques.
    .asks = En parejas: ¿cuántos toques bastan para probar las { WORDS($total) }?
    .note = «El final de una clave puede ser el principio de otra». Pide que marquen cada clave.
    .key = { CAPITAL(WORDS($count)) }: { $shortest }, o la misma con las teclas renombradas.
lock-best =
    .says = Teclea tu mejor intento y la cerradura lo revisará.
    .asks = ¿Alguien lo logra con menos?
    .note = Teclea el más corto de la clase. Sirven las teclas de la cerradura y las del teclado.
lock-shortest =
    .says = Bastan { WORDS($count) } toques para probar todas las claves.
    .note = En la lección 4 se demuestra que ocho no bastan.
lock-named =
    .says =
        Las teclas son símbolos; los toques, letras; su fila, una palabra. Si contiene todas las ordenaciones, es una
        superpermutación.
    .note = Cada clave es una ordenación de los tres símbolos.
lock-guess =
    .says = Cuatro teclas dan { $total } claves. Una tras otra, son { $plain } toques.
    .asks = Haz tu apuesta: ¿cuántos bastan?
    .note = Anota las apuestas en la pizarra y guárdalas. La lección 3 termina con { $length }.
lock-exit =
    .says = Volvamos a tres símbolos.
    .asks = ¿Es { $letters } una superpermutación? ¿Por qué?
    .answer = No. Es tan larga como la nuestra, pero falta { $missing }.
    .note = Deben buscar las seis ordenaciones, y no juzgar por la longitud.
