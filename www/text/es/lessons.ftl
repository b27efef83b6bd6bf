### What is round the lessons' slides: their frame, their list, their titles, and what they print.

learn-region = El recorrido de la lección
learn-lessons = Lecciones
learn-number = Lección { $number }
learn-unnumbered =
    .demo = Panorama
    .aside = Un inciso
learn-progress = Diapositiva { $number } de { $total }
learn-topic-heard = Tema: { $topic }.
learn-minutes = { $count } min
learn-stop = Pregunta final: se puede parar aquí
learn-answer = Ver la respuesta

lesson-demo =
    .name = La idea completa
    .goal = ver cómo caben todas las ordenaciones en una palabra corta.
    .terms = superpermutación, perla, anillo, reflejar
lesson-1 =
    .name = La cerradura
    .goal = probar todas las claves en pocos toques.
    .terms = palabra, letra, superpermutación
lesson-2 =
    .name = Perlas
    .goal = compactar las ordenaciones de cuatro símbolos.
    .terms = perla, solape, nombre
lesson-3 =
    .name = Sin salida
    .goal = unir las perlas en una palabra corta.
    .terms = anillo, cerrarse, reflejar
lesson-4 =
    .name = Imposible mejorarla
    .goal = demostrar que nuestra palabra es mínima.
    .terms = letra perdida
lesson-5 =
    .name = Un símbolo más
    .goal = ampliar la palabra a cinco símbolos.
    .terms = 1-anillo, 2-anillo, palíndromo
lesson-6 =
    .name = El salto en espejo
    .goal = hallar una regla para todo salto.
    .terms = salto en espejo
lesson-7 =
    .name = Casi sin memoria
    .goal = escribir palabras enormes recordando poco.
    .terms = contador
lesson-8 =
    .name = A mejorarla
    .goal = intentar mejorar nuestra palabra.
    .terms = tronco, desvío
lesson-aside =
    .name = Por qué el espejo, en general
    .goal = ver por qué las letras caen reflejadas.
    .terms = perla inicial, salto recto

topic =
    .lock = La cerradura
    .four = Cuatro símbolos
    .more = Más símbolos
    .puzzle = El reto de la cerradura
    .bead = Una perla
    .overlap = El solape
    .name = El nombre de una perla
    .move = De perla en perla
    .ring = Un anillo: el 1-anillo
    .stuck = ¡Sin salida!
    .finish = Termina la palabra
    .nine = Tres símbolos
    .proof = Cuatro símbolos
    .grow = Un símbolo más
    .missing = ¿Falta alguna?
    .length = ¿Cuánto mide?
    .fold = Dobla la palabra
    .palindrome = Un palíndromo
    .nesting = Anillos de anillos
    .moves = Tres saltos
    .rule = El salto en espejo
    .leading = Perlas iniciales
    .twice = Se cierran dos anillos
    .long = El camino largo
    .memory = El programa habitual
    .forgotten = Las perlas olvidadas
    .algorithm = El algoritmo completo
    .watch = Míralo en marcha
    .predict = Predice
    .machine = Tú eres la máquina
    .episodes = Catorce episodios
    .shortest = ¿Es la más corta?
    .detour = Otro camino
    .search = Una palabra más corta
    .open = La más corta conocida

list-group =
    .demo = Un panorama
    .first = Primera sesión
    .second = Segunda sesión
    .third = Tercera sesión
    .further = Para ampliar
list-goal = { CAPITAL($goal) }
list-numbered = { $number }. { $name }
list-paper =
    .handout = Hoja
    .notes = Notas
list-resume = Volver a la lección
list-reckoning =
    Tiempo estimado: medio minuto por avance, uno por pregunta y, en cada tarea, lo indicado más uno.

paper-title =
    .handout = Hoja de trabajo: { $name }
    .key = Soluciones: { $name }
    .notes = Notas para docentes: { $name }
paper-source = { shell-name } · { $rank }
paper-print = Imprimir
paper-facts = Objetivo: { $goal } Unos { $count } minutos. Vocabulario nuevo: { $terms }.
paper-column =
    .minute = Minuto
    .slide = Qué dice y pregunta la diapositiva
    .listen = A qué prestar atención

picture-lock = Sin Enter: cuentan los { WORDS($n) } últimos toques.
picture-tally =
    .presses =
        { $count ->
            [one] { $count } toque
           *[other] { $count } toques
        } · { $found } de { $total } claves probadas
    .letters = { number-of-letters } · { $found } de { $total } ordenaciones
picture-wheel = Una rueda de letras
picture-wheels = { CAPITAL(WORDS($count, form: "feminine")) } perlas, cada una como una rueda de letras
picture-first-bead = 1.ª perla
picture-second-bead = 2.ª perla
picture-overlap = Dos perlas que comparten letras
picture-names = Dos perlas que se pliegan hasta quedar en sus nombres
picture-from-bead = en la perla { $number }
picture-fold = La palabra, doblada por la mitad
picture-symbols = símbolos
picture-ours = la nuestra
picture-records-source =
    Al { DATETIME($date, dateStyle: "long") }. Récords y pruebas: github.com/jhalfar/superpermutations
picture-counter = { $place } de { $limit }
picture-counts =
    { $level ->
        [0] perlas
       *[other] { $level }-anillos
    }
