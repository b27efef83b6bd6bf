### The search for a word of 872 letters, in the last lesson and in Compare. The "old word" is the construction's.

shorter-idea =
    En la palabra original, los { TERM("1-anillos") } dejan el { $last } al final.
    Con otro símbolo al final hay nuevos caminos entre perlas.
shorter-credit = Robin Houston fue el primero en mejorarla, en 2014. Nuestra búsqueda se inspira en Greg Egan.
shorter-another = Buscar otra
shorter-from-start = Ver cómo

shorter-trunk-says =
    La palabra original de seis símbolos tiene { $oldLength } letras. Su primer { TERM("2-anillo") } es el tronco:
    { $trunkBeads } perlas en { $trunkLength } letras. ¿Debe el hilo terminar una perla antes de pasar a otra?
shorter-detour-says =
    No. Un desvío deja una perla a medias, recorre { WORDS($detourBeads) } perlas nuevas y vuelve.
    Suma { $cost } letras. ¿Cuántos desvíos y letras exigen { $otherBeads } perlas más?
shorter-sum = { $trunkLength } + { $detours } × { $cost } = { $length }
shorter-tree-says =
    Un desvío puede colgar de otro. La búsqueda halló { $detours } que dan cada perla una vez:
    { shorter-sum } letras, y no { $oldLength }. ¿Dónde se ahorra esa letra?
shorter-why-says =
    { CAPITAL(WORDS($stageDetours)) } desvíos cuestan { $stageCost } letras, como un { TERM("2-anillo") }:
    { $wayIn } para entrar y { $within } dentro.
    Pero el paso central de la original cuesta { $middle }, y la nueva nunca lo da.

shorter-trunk = tronco
shorter-tree-title =
    { $count ->
        [0] El tronco
        [one] El tronco y { $count } desvío
       *[other] El tronco y { $count } desvíos
    }
shorter-tree-key = Un punto es una perla. Cada desvío da cuatro más.
shorter-tree =
    { $count ->
        [one] Un árbol con { $count } desvío que cuelga del tronco
       *[other] Un árbol con { $count } desvíos que cuelgan del tronco y unos de otros
    }
shorter-old-title = La original, a medio escribir
shorter-valid = ✓ Válida: { number-of-letters }
shorter-incomplete = ✗ Incompleta: { number-of-letters }
shorter-word = La palabra encontrada
shorter-copy = Copiar
shorter-check = Abrir en «{ shell-tab.check }»

detour-picture = El hilo sale de una perla del tronco, recorre cuatro perlas nuevas y vuelve para terminarla
detour-host = perla del tronco
detour-adds = +{ $count }
detour-inside = +{ $count } dentro
detour-sum =
    { $steps } × { $stepLength } + { $rests } × { $restLength }
    = { $written } letras
    en vez de { $replaced }: { $cost } más

ledger-old-word = original
ledger-new-word = nueva
ledger-total = letras
ledger-product = { $count } × { $each } =
ledger-sum = { $one } + { $other } =
ledger-steps = Pasos de una ordenación a otra
ledger-step = paso
ledger-start = inicio
ledger-stages = Letras por cada { $beads } perlas
ledger-beads = perlas
ledger-trunk = el tronco
