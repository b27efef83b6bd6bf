### The language itself, and the choice of one. docs/translating.md says how to add another.
###
###   symbol = Symbol                       letter = Zeichen
###   word = Wort                           superpermutation = Superpermutation
###   ordering, permutation = Anordnung     rotation = Drehung
###   bead = Perle                          a bead's name = Name
###   ring, 1-ring = Ring, 1-Ring           closes = schließt sich
###   overlap = Überlappung                 to share letters = sich Zeichen teilen
###   mirror-shift = Spiegelsprung          to mirror = spiegeln
###   straight-shift = gerader Sprung       unshift = Rücksprung
###   move = Zug                            step = Schritt
###   thread = Faden                        wheel = Rad
###   frame, window = Rahmen                tile = Kärtchen
###   leading bead = Startperle             level = Stufe
###   wasted = verschenkt                   written already = schon da
###   change of bead = Perlenwechsel        run of rotations = Lauf
###   trunk = Basis                         detour = Umweg
###   counter = Zähler                      stuck = Sackgasse
###   lock = Schloss                        key, press = Taste, Tastendruck
###   lesson = Lektion                      exit question = Schlussfrage
###   slide = Folie                         the paper = der Artikel
###
### Slides say "wir" and "ihr". A pupil who works alone is "du", and so is the reader of the rule.
### Buttons and the teacher's notes use infinitives.

language-name = Deutsch
language-locale = de
language-space = { " " }

language-title = Sprache
language-choose = Sprache: { language-name }
language-notice =
    Die Übersetzungen stammen von einem Sprachmodell und sind noch nicht muttersprachlich geprüft.
    Für eine Korrektur bitte den Ordner der Sprache unter www/text/ im Quelltext von Beadwork bearbeiten
    und uns die Änderung schicken. Wie das geht, steht in docs/translating.md.
