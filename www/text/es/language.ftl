### The language itself, and the choice of one. docs/translating.md says how to add another.
###
### The glossary. The reader is tú, and the class is nosotros.
###
###   symbol, letter, word      símbolo, letra, palabra
###   ordering, permutation     ordenación
###   superpermutation          superpermutación
###   bead, its name            perla, nombre
###   leading bead              perla inicial
###   ring, 1-ring              anillo, 1-anillo
###   closes                    se cierra
###   thread                    hilo
###   overlap                   solape; solaparse
###   move, shift               salto; a letter that moves: salta, se mueve
###   mirror-shift              salto en espejo
###   straight-shift            salto recto
###   unshift                   salto inverso
###   to mirror                 reflejar
###   to pick, to keep          tomar, conservar
###   step, phase               paso, fase
###   wheel, to turn, rotation  rueda, girar, rotación
###   frame                     marco
###   run                       tramo
###   wasted, to waste          perdida, perder
###   stuck                     sin salida
###   counter, starts again     contador, se reinicia
###   trunk, detour             tronco, desvío
###   lock, key, press, code    cerradura, tecla, toque, clave
###   to fold                   doblar
###   tile                      ficha
###   lesson, period, slide     lección, sesión, diapositiva
###   exit question             pregunta final
###   demonstration, proof      panorama, demostración
###   handout, key              hoja, soluciones
###   to check                  revisar
###
### WORDS() and ORDINAL() take form: "feminine" (una, 1.ª), and form: "masculine" before a noun (un, 1.er).

language-name = Español
language-locale = es
language-space = { " " }

language-title = Idioma
language-choose = Idioma: { language-name }
language-notice =
    Las traducciones son obra de un modelo de lenguaje y aún no las ha revisado ningún hablante nativo.
    Para corregir una, edita su carpeta en www/text/, en el código de Beadwork, y envíanos el cambio.
    El archivo docs/translating.md explica cómo.
