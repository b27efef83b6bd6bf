### What is round every tab: the header, the More menu, the choice of symbols, and Help.

shell-name = Beadwork
shell-window-title = { $tab } · { shell-name }
shell-tabs-label = Bereiche
shell-tab =
    .watch = Sehen
    .learn = Lernen
    .try = Üben
    .compare = Vergleich
    .check = Prüfen
shell-share = Teilen
shell-present = Vorführen
shell-stop-presenting = Vorführen beenden
shell-full-screen = Vollbild
shell-unblank = Das Bild ist ausgeblendet. Jede Taste holt es zurück.
shell-more = Mehr
shell-page = Diese Seite
shell-theme = Dunkelmodus
shell-help = Hilfe
shell-close = Schließen
shell-cancel = Abbrechen
shell-copied = Kopiert
shell-not-copied = Bitte markieren und kopieren
shell-key-cap =
    .PageUp = Bild↑
    .PageDown = Bild↓
    .Home = Pos1
    .End = Ende

symbols-label = Symbole
symbols-size = n={ $n }
symbols-more = Mehr oder eigene Symbole
symbols-size-and-more = { symbols-size }: { symbols-more }
symbols-title = Symbole wählen
symbols-count = Anzahl n der Symbole
symbols-count-hint = von 1 bis { $most }
symbols-own = Eigene Symbole
symbols-own-hint = etwa { LETTERS("ABCD") } oder 🍎 🍐 🍋
symbols-use-count = n nutzen
symbols-use-own = Symbole nutzen
symbols-needs-either = Das geht mit { $least } oder { $most } Symbolen.
symbols-needs-range = Das geht mit { $least } bis { $most } Symbolen.
symbols-use = { $n } Symbole nutzen

help-title = Hilfe
help-terms-title = Begriffe
help-term =
    .word = Wort
    .bead = Perle
    .ring = Ring
    .shift = Spiegelsprung
    .overlap = Überlappung
help-term-means =
    .word = Die Superpermutation: eine Zeichenkette, die jede Anordnung der Symbole enthält.
    .bead =
        2n−1 Zeichen mit den n Drehungen einer Anordnung. Die ersten n sind ihr Name.
        Ein Symbol steht in jedem Namen hinten. Sein Kärtchen ist rund.
    .ring =
        Ein 1-Ring ist ein Kreis aus Perlen, ein 2-Ring ein Kreis aus 1-Ringen und so weiter.
        Sein Rand ist erst gestrichelt, dann dick (offen) und zuletzt dünn (geschlossen).
    .shift =
        Der Zug von einer Perle zur nächsten, im Bild ein Stück Faden.
        Je mehr Ringe er verlässt, desto dicker ist er. { rule }
    .overlap = Die Zeichen, die sich zwei ausgeschriebene Nachbarperlen teilen, im Bild gelb.
help-keys-title = Tasten
help-key =
    .play = Leertaste
    .bead = ← →
    .phase = Bild↑, Bild↓
    .boundary = Umschalt+← Umschalt+→
    .ends = Pos1, Ende
    .speed = − +
    .present = f
    .blank = b .
    .help = ?
help-key-does =
    .play = abspielen oder anhalten
    .bead = eine Perle
    .phase = eine Phase, wie beim Presenter; am Ende falten
    .boundary = eine Ringgrenze
    .ends = Anfang und Ende
    .speed = langsamer und schneller
    .present = vorführen; in Lektionen blättern dann die Pfeiltasten
    .blank = beim Vorführen das Bild ausblenden
    .help = diese Hilfe
help-shortcuts = Einzeltasten nutzen (− + f b . ?)
help-credit =
    Die Konstruktion stammt von Dhruv Ajmera: „An O(n) Space Construction of Superpermutations“, arXiv:2505.09628.
