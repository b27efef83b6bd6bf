### The Compare tab. The search for a shorter word has its words in shorter.ftl.

compare-parts-label = Formas de comparar
compare-part =
    .measure = Medir
    .recursive = Método recursivo
    .graph = Grafo de solapes
    .shorter = Una más corta
    .records = Récords
compare-records =
    Hasta cinco símbolos, no hay palabra más corta que la de los saltos en espejo.
    A partir de seis, se han encontrado otras más cortas.
stepper-back = Atrás
stepper-next = Seguir
stepper-end = Al final
stepper-scrubber = Avance

method-name =
    .walk = Salto en espejo
    .recursive = Recursivo
    .heldKarp = Grafo: Held–Karp
    .egan = Palabra de Egan
    .bulk = En espejo, por bloques
    .palindrome = En espejo, por mitades
    .bruteForce = Grafo: fuerza bruta
    .greedy = Grafo: voraz
method-line =
    .walk = En espejo
    .recursive = Recursivo
    .heldKarp = Grafo: Held–Karp
    .egan = ○ Egan
    .bulk = Bloques
    .palindrome = Mitades
    .bruteForce = Fuerza bruta
    .greedy = Voraz
method-how =
    .walk = Transforma una perla, con memoria fija.
    .recursive = Parte de toda la palabra para n−1.
    .heldKarp = Evalúa cada camino por las ordenaciones.
    .egan = Sigue una regla, pero solo desde el inicio.
    .bulk = Escribe anillos enteros renombrando uno.
    .palindrome = Guarda la mitad y la copia al revés.
    .bruteForce = Prueba los caminos uno a uno.
    .greedy = Va siempre a la ordenación nueva más cercana.
method-best =
    .walk = Empieza donde sea, al instante.
    .recursive = El más fácil de explicar.
    .heldKarp = Demuestra el mínimo, si n es muy bajo.
    .egan = Más corta a partir de n = 7.
    .bulk = El más rápido.
    .palindrome = El que más saltos ahorra.
    .bruteForce = El más claramente correcto.
    .greedy = No necesita ningún plan.

measure-conclusion =
    { $words ->
       *[same] La misma palabra
        [different] Dos palabras distintas
    } para n = { $n }: memoria fija de { $walkSize } con saltos en espejo, frente a { $more ->
       *[recursive] { $recursiveSize }
        [walk] { $recursiveSize }, y creciendo,
    } con recursión.
measure-waiting = Ejecutando los métodos en este equipo…
measure-nothing-yet = Ejecuta los métodos y mira qué necesita cada uno en este equipo.
measure-size = Número de símbolos
measure-variants = Variantes
measure-run-all = Ejecutar todo hasta n = { $n }
measure-run = Medir
measure-run-one = Medir «{ $method }» para n = { $n }
measure-running = Ejecutando «{ $method }» para n = { $n }
measure-checking = Revisando «{ $method }» para n = { $n }
measure-done = Medido en este equipo. Lo estimado va en cursiva.

plot-title =
    .memory = Memoria usada
    .time = Tiempo
plot-picture =
    .memory = Memoria usada en función de n, en escala logarítmica. La tabla tiene los mismos datos.
    .time = Tiempo en función de n, en escala logarítmica. La tabla tiene los mismos datos.
plot-solid-line = medido
plot-dashed-line =
    .memory = calculado
    .time = extrapolado

measure-table = Los métodos para n = { $n }
measure-column =
    .method = método
    .how = cómo funciona
    .memory = memoria
    .time = tiempo
    .letters = letras
measure-fixed = tamaño fijo
measure-unknown = nadie lo sabe
measure-valid = ✓ válida
measure-incomplete = ✗ incompleta
measure-unchecked = enorme, sin revisar
measure-too-big = No cabe: necesita { $size }.
measure-too-few = Su regla necesita al menos tres símbolos.
measure-too-slow = demasiado lento
rough-size = unos { $size }
rough-size-in-digits = un número de bytes de { $digits } cifras
rough-size-past-atoms = más bytes que átomos tiene el universo conocido
rough-time = aprox. { $time }
rough-time-past-ages = mucho más que la edad del universo

recursive-idea =
    El método clásico parte de toda la palabra de { $fewer ->
        [1] un símbolo.
       *[other] { WORDS($fewer) } símbolos.
    } Cada ordenación se escribe dos veces, con { $symbol } en medio.
recursive-beads = Este es el dibujo para { WORDS($n) } símbolos. ¿Qué hay dentro de una perla?
recursive-orderings = Cada perla contiene ordenaciones. El hilo pasa por las { $count }, en el orden de la palabra.
recursive-step =
    { $count ->
        [0] { $source } se vuelve { $piece }, que es una perla.
       *[other] { $source } se vuelve { $piece }, una perla que comparte { number-of-letters } con la anterior.
    }
recursive-levels = Cada perla antigua es ahora un 1-anillo, y cada anillo sube un nivel.
recursive-same = Esta palabra y la de los saltos en espejo son iguales, letra por letra.
recursive-differ = Esta palabra y la de los saltos en espejo son distintas.

graph-idea =
    Dibuja cada permutación. Un paso de una a otra cuesta las letras que añade.
    Una superpermutación es un camino por todas. Los pasos más baratos forman ciclos pequeños: las perlas.
graph-start = El camino empieza en { $letters }, con { number-of-letters }.
graph-step =
    { $cost ->
        [1] A { $letters } por { $cost } letra: una rotación dentro de la perla.
       *[other] A { $letters } por { $cost } letras: un salto en espejo a la perla siguiente.
    } La palabra tiene { $length } letras.
