### What is round every tab: the header, the More menu, the choice of symbols, and Help.

shell-name = Beadwork
shell-window-title = { $tab } · { shell-name }
shell-tabs-label = Secciones
shell-tab =
    .watch = Mira
    .learn = Aprende
    .try = Juega
    .compare = Compara
    .check = Revisa
shell-share = Compartir
shell-present = Proyectar
shell-stop-presenting = Dejar de proyectar
shell-full-screen = Pantalla completa
shell-unblank = La pantalla está oculta. Pulsa cualquier tecla para volver.
shell-more = Más
shell-page = Esta página
shell-theme = Tema oscuro
shell-help = Ayuda
shell-close = Cerrar
shell-cancel = Cancelar
shell-copied = Copiado
shell-not-copied = Selecciona y copia a mano
shell-key-cap =
    .PageUp = RePág
    .PageDown = AvPág
    .Home = Inicio
    .End = Fin

symbols-label = Símbolos
symbols-size = n={ $n }
symbols-more = Más símbolos, o los tuyos
symbols-size-and-more = { symbols-size }: { symbols-more }
symbols-title = Elige los símbolos
symbols-count = Número de símbolos, n
symbols-count-hint = de 1 a { $most }
symbols-own = Tus símbolos
symbols-own-hint = como { LETTERS("ABCD") } o 🍎 🍐 🍋
symbols-use-count = Usar n
symbols-use-own = Usar símbolos
symbols-needs-either = Funciona con { $least } o { $most } símbolos.
symbols-needs-range = Admite de { $least } a { $most } símbolos.
symbols-use = Usar { $n } símbolos

help-title = Ayuda
help-terms-title = Vocabulario
help-term =
    .word = palabra
    .bead = perla
    .ring = anillo
    .shift = salto en espejo
    .overlap = solape
help-term-means =
    .word = La superpermutación: una cadena que contiene todas las ordenaciones de los símbolos.
    .bead =
        2n−1 letras con las n rotaciones de una ordenación. Las n primeras son su nombre.
        Todos los nombres acaban en el mismo símbolo, el de la ficha redonda.
    .ring =
        Un 1-anillo es un ciclo de perlas; un 2-anillo, un ciclo de 1-anillos, etc.
        Su borde es discontinuo antes de abrirse, grueso mientras está abierto y fino al cerrarse.
    .shift =
        El paso de una perla a la siguiente, dibujado como un trozo de hilo.
        Gana grosor por cada anillo del que sale. { rule }
    .overlap = Las letras que comparten dos perlas vecinas al escribirlas enteras. Van en amarillo.
help-keys-title = Teclas
help-key =
    .play = Espacio
    .bead = ← →
    .phase = RePág, AvPág
    .boundary = Mayús+← Mayús+→
    .ends = Inicio, Fin
    .speed = − +
    .present = f
    .blank = b .
    .help = ?
help-key-does =
    .play = animar o pausar
    .bead = una perla
    .phase = una fase, como un control remoto; al final, doblar
    .boundary = un cambio de anillo
    .ends = inicio y final
    .speed = más lento y más rápido
    .present = proyectar; en una lección, las flechas hacen de control remoto
    .blank = ocultar la pantalla, al proyectar
    .help = esta ayuda
help-shortcuts = Usar los atajos de un carácter (− + f b . ?)
help-credit =
    La construcción es de Dhruv Ajmera: «An O(n) Space Construction of Superpermutations», arXiv:2505.09628.
