### Lesson 8: beat it. slides-demo.ftl says how a slide is written.

episodes-start =
    .says = Objetivo: { lesson-8.goal } Unos fans querían ver { WORDS($n) } episodios en todos los órdenes.
    .asks = Adivina: ¿cuántos episodios verían?
    .note =
        La serie es La melancolía de Haruhi Suzumiya. Cada episodio es un símbolo, así que necesitan una
        superpermutación.
episodes-bound =
    .says =
        En 2011, un fan anónimo contó letras perdidas y demostró que ninguna palabra baja de la última fila. La nuestra
        anda cerca.
    .note = Es la demostración de la lección 4, llevada más lejos: al menos n! + (n−1)! + (n−2)! + n − 3 letras.
episodes-orders = { $count } órdenes en total
episodes-caption = Episodios por ver
episodes-row =
    .plain = un orden tras otro
    .ours = con nuestra palabra
    .bound = según el fan, al menos
records-small =
    .says = Hasta cinco símbolos, la nuestra es la más corta. Con cinco, lo demostró una computadora.
    .asks = Con seis, ¿se puede bajar de { $length }?
    .note = Haz una votación. Benjamin Chaffin demostró en 2014 que 153 es el mínimo, probando todas las posibilidades.
records-beaten =
    .says = ¡Sí! En 2014, Robin Houston halló una palabra de { $shortest } letras. Busquemos otra igual de corta.
    .note = Su artículo es arXiv:1408.5108. Nuestra forma de buscar sigue a Greg Egan.

detour-trunk =
    .says =
        Con seis símbolos, conservamos el primer { TERM("2-anillo") }: { $trunkBeads } perlas en { $trunkLength }
        letras. Es el tronco.
detour-opened =
    .says = Abrimos una de sus perlas. Cada nueva ordenación añade una letra.
    .asks = ¿Hay que terminarla antes de pasar a otra perla?
    .note = Siempre lo hemos hecho así. La lección 4 solo demostró que volver tiene un precio.
detour-leaves =
    .says =
        No. Con { $added } entramos en otra perla por { $entry }, en un anillo que deja el { $last } al final.
        { CAPITAL(WORDS($restLength)) } letras más la terminan.
    .asks = ¿Y para la siguiente?
    .note =
        Cada círculo muestra por dónde entramos en su perla, no su nombre habitual. Cada flecha dice cuántas letras
        añade.
detour-second =
    .says = Lo mismo: { WORDS($stepLength) } letras para llegar y { WORDS($restLength) } para terminarla.
detour-last =
    .says = Ya son { WORDS($detourBeads) } perlas nuevas, en un anillo de cinco.
    .asks = ¿Adónde llevan las { WORDS($stepLength) } letras siguientes?
    .note = La quinta perla del anillo es la del tronco.
search-task =
    .says = ¡A la perla del tronco, en su siguiente ordenación! Es un desvío.
    .asks = En parejas: ¿cuánto añade? ¿Cuántos desvíos dan las otras { $otherBeads } perlas?
    .note = Habrá quien obtenga { $written }, por olvidar la letra a la que sustituye el desvío.
    .key = { search-sum.says }
search-sum =
    .says = { $written } letras en vez de una: añade { $cost }. Hacen falta { $detours } desvíos.
    .asks = ¿Caben todos sin repetir perla?
    .note = A mano nadie podría saberlo. La página lo busca cuando pulsas.
search-found =
    .says =
        Sí: un desvío puede colgar de otro. Esta página ha encontrado { $detours } y ha revisado las { $length } letras.
    .asks = ¿Habrá una palabra aún más corta?
    .note = «Buscar otra» repite la búsqueda. La pestaña «{ shell-tab.compare }» muestra dónde se ahorra la letra.
search-term = desvíos × letras por desvío

open-nobody =
    .says = No: se demostró por computadora que { $shortest } es el mínimo. Pero con siete símbolos, nadie lo sabe.
    .note =
        Las demostraciones hasta seis símbolos están en Lean, en github.com/jhalfar/superpermutations, en
        proofs/lean/small.
open-exit =
    .says = Con siete símbolos, nadie ha logrado bajar de { $shortest } letras.
    .asks = ¿Qué haría falta para saber que es el mínimo?
    .answer = Una demostración para toda palabra, como la de las letras perdidas. No basta con buscar sin éxito.
    .note = Se creía que 873 era el mínimo, hasta que alguien lo mejoró.
