### The language itself, and the choice of one. docs/translating.md says how to add another.
###
### The French terms, one for each thing.
###
###   symbol                  symbole
###   letter                  lettre
###   word                    mot
###   ordering, permutation   permutation
###   bead, its name          perle, son nom
###   leading bead            perle de tête
###   ring, 1-ring            anneau, 1-anneau
###   to close                se fermer
###   level                   niveau
###   thread                  fil
###   overlap                 raccord
###   move, shift             saut
###   mirror-shift            saut miroir
###   to mirror               retourner
###   straight-shift          saut droit
###   unshift                 saut inverse
###   step, phase             étape, phase
###   written already         déjà écrite
###   wasted                  perdue
###   wheel                   roue
###   frame, window           cadre
###   counter                 compteur
###   to wrap, start again    repartir
###   trunk                   tronc
###   detour                  détour
###   to hang on              se greffer sur
###   run of rotations        série de rotations
###   lock, key, press        digicode, touche, appui
###   tile                    jeton
###   slide                   diapo
###   exit question           question bilan

language-name = Français
language-locale = fr
language-space = { " " }

language-title = Langue
language-choose = Langue : { language-name }
language-notice =
    Les traductions ont été faites par un modèle de langage, et aucun locuteur natif ne les a encore relues. Pour en
    corriger une, modifiez son dossier dans www/text/, dans les sources de Beadwork, et envoyez-nous la modification. Le
    fichier docs/translating.md explique comment faire.
