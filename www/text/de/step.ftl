### What is said of a step, of the start before the first one, and of the ending after the last.

step-region = Der Schritt
step-phases-label = Phasen des Schritts
step-phase =
    .pick = Wahl
    .mirror = Spiegel
    .shift = Zug
    .overlap = Überl.
    .write = Wort
step-title =
    { $level ->
        [0] Spiegelsprung zur nächsten Perle
       *[other] Spiegelsprung zum nächsten { $level }-Ring
    }

step-says =
    .pick =
        { $closing ->
            [0] Kein Ring schließt sich. Nimm das erste Zeichen: { $head }
            [1] Der { TERM("1-Ring") } schließt sich. Nimm die ersten { WORDS($picked) } Zeichen: { $head }
           *[other]
                { CAPITAL(WORDS($closing)) } Ringe schließen sich. Nimm die ersten { WORDS($picked) } Zeichen: { $head }
        }
    .mirror =
        { $picked ->
            [1] Bei einem Zeichen ändert Spiegeln nichts: { $head } bleibt { $head }.
           *[other] Spiegle sie: Umgedreht wird { $head } zu { $mirrored }.
        }
    .shift = Setze { $mirrored } direkt vor das letzte Zeichen, { $last }.
    .overlap = Die ganze alte Perle endet auf { $overlap }, die neue beginnt so: Einmal reicht.
    .write = Schreib die { WORDS($added) } neuen Zeichen. Das gibt { WORDS($n) } neue Anordnungen.
step-says-briefly =
    .pick =
        { $closing ->
            [0] Kein Ring schließt sich. Nimm das erste Zeichen.
            [1] Der { TERM("1-Ring") } schließt sich. Nimm die ersten { WORDS($picked) } Zeichen.
           *[other] { CAPITAL(WORDS($closing)) } Ringe schließen sich. Nimm die ersten { WORDS($picked) } Zeichen.
        }
    .mirror =
        { $picked ->
            [1] Bei einem Zeichen ändert Spiegeln nichts.
           *[other] Spiegle sie, dreh also ihre Reihenfolge um.
        }
    .shift =
        { $picked ->
            [1] Setze es direkt vor das letzte Zeichen.
           *[other] Setze sie direkt vor das letzte Zeichen.
        }
    .overlap =
        { $shared ->
            [one] Die alte Perle endet, wie die neue beginnt: Sie teilen sich ein Zeichen.
           *[other] Die alte Perle endet, wie die neue beginnt: Sie teilen sich { WORDS($shared) } Zeichen.
        }
    .write = { step-says.write }
step-summary =
    { $closing ->
        [0] Weiter im Ring.
        [1] Der { TERM("1-Ring") } schließt sich, der Faden läuft weiter.
       *[other] { CAPITAL(WORDS($closing)) } Ringe schließen sich, der Faden läuft weiter.
    }

step-overlap =
    { $count ->
        [0] keine Überlappung
        [one] Überlappung: ein Zeichen
       *[other] Überlappung: { WORDS($count) } Zeichen
    }
step-stays-last = bleibt
step-in-full = { $bead }, ganz
step-before = vorher
step-after = nachher
step-picture = { LETTERS($from) } wird zu { LETTERS($to) }

start-title = Alle Anordnungen, ein Wort
start-says =
    { $n ->
        [1] Ein Symbol hat nur eine Anordnung, also reicht ein Wort aus einem Zeichen.
        [2] Zwei Symbole haben zwei Anordnungen, und eine Perle enthält beide.
       *[other]
            { CAPITAL(WORDS($n)) } Symbole haben { $orderings } Anordnungen.
            Eine Superpermutation ist ein Wort, das alle enthält. Wie kurz kann es sein?
    }
start-holds =
    { $n ->
        [one] Perle 1 enthält eine Anordnung.
       *[other] Perle 1 enthält { WORDS($n) } Anordnungen.
    }
start-watch = Beim Bauen zusehen
start-more = Drei Symbole testen
start-demonstration = 10-Minuten-Vorführung

ending-title = Alle { $orderings } Anordnungen sind da
ending-says = Das Wort braucht dafür { $length } Zeichen. Einzeln geschrieben wären es { $writtenOut }.
ending-folded = Das Bild ist sein eigenes Spiegelbild, das Wort auch: Es liest sich rückwärts wie vorwärts.
ending-bar =
    .word = Das Wort
    .written-out = Einzeln
ending-bar-with-length =
    .word = Das Wort: { number-of-letters }
    .written-out = Einzeln: { number-of-letters }
ending-fold = Mittig falten
ending-unfold = Auffalten
ending-copy = Wort kopieren
ending-forwards = vorwärts
ending-backwards = rückwärts
ending-mirror-picture = Das Wort, von vorn und von hinten gelesen: Die Zeichen sind gleich

why-button = Warum?
why-title = Warum dieser Schritt?
why-within-a-ring =
    { $kept ->
        [one] Ein Zeichen
       *[other] { CAPITAL(WORDS($kept)) } Zeichen
    } zu behalten ergibt eine neue Perle. Eins mehr ergäbe wieder dieselbe.
why-across-rings =
    Behalten wir mehr als { $kept ->
        [one] ein Zeichen
       *[other] { WORDS($kept) } Zeichen
    }, ist die Perle schon da, egal wie der Rest folgt.
    Ebenso, wenn der Rest seine alte Reihenfolge behält.
why-others =
    Ab drei Zeichen sind auch andere Reihenfolgen neu.
    Die gespiegelte stünde im Wörterbuch zuerst.
attempts-label = Mögliche Fortsetzungen
attempts-from = unsere Perle
attempts-keep = { CAPITAL(WORDS($kept)) } behalten
attempts-how =
    .forced =
        { $kept ->
            [one] Ein Zeichen behalten
           *[other] { CAPITAL(WORDS($kept)) } Zeichen behalten
        }
    .same = { CAPITAL(WORDS($kept)) } behalten, Rest wie zuvor
    .mirrored = { CAPITAL(WORDS($kept)) } behalten, Rest spiegeln
attempts-verdict =
    .new = ✓ { $name } ist neu
    .written = ✗ { $name } ist schon da
attempts-verdict-briefly =
    .new = ✓ neu
    .written = ✗ schon da
attempts-flag =
    .new = neu
    .written = schon da
attempts-move = { ORDINAL($place) } Zug
