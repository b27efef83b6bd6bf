### The pictures that the tabs share.

rings-region = Die Ringe
rings-zoom-in = Vergrößern
rings-zoom-out = Verkleinern
rings-picture = Die Perlen an einem Faden, in verschachtelten Ringen, bei Perle { $number } von { $total }
rings-end =
    .start = Start
    .end = Ende

rings-whole-word =
    ganzes
    Wort
rings-folded = Umgeklappt
rings-folded-names =
    Umgeklappt:
    Bis aufs letzte Zeichen
    trifft jeder Name
    sein Spiegelbild
rings-key =
    .done = Perle fertig
    .current = aktuell
    .todo = folgt
    .closed = Ring zu
    .open = Ring offen
    .coming = Ring nicht erreicht
    .heavier = dicker: zu einem anderen Ring
    .wayBack = Rückweg, ungenutzt
    .wayRound = Rückweg zur Startperle
    .mirror = Spiegelachse
rings-key-briefly =
    .done = fertig
    .current = aktuell
    .todo = folgt
    .closed = Ring zu
    .open = offen
    .coming = unerreicht
    .heavier = dicker: Ringwechsel
    .wayBack = ungenutzt
    .wayRound = Rückweg
    .mirror = Spiegelachse
rings-overlap = Überlappung
rings-pointed-ring = { $level }-Ring, Nummer { $number } von { $total }

tape-region = Das Wort
tape-whole = Das ganze Wort
tape-picture = Das Ende des bisherigen Worts, das { number-of-letters } hat
tape-letter = Zeichen { $number }
tape-starts-at = ab Zeichen { $number }

map-title = Alle Anordnungen
map-goal =
    { $count ->
        [1] Diese Anordnung muss ins Wort
       *[other] Diese { $count } Anordnungen müssen ins Wort
    }
map-picture = Alle Anordnungen, sortiert wie im Wörterbuch. Ausgefüllt sind die, die schon im Wort stehen

algorithm-with-memory = Algorithmus und Speicher
algorithm-line =
    .start = schreib Perle 1, wiederhole:
    .pick = zähl; k Zähler beginnen neu
    .mirror = spiegle die ersten k+1 Zeichen
    .shift = setze sie vor das letzte
    .overlap = lass n−k−2 gemeinsame aus
    .write = schreib den Rest der Perle
    .end = bis alle Zähler voll sind
algorithm-level = k = { $level }
algorithm-notation = (im Artikel { $notation })
algorithm-memory =
    { $count ->
        [one] Speicher: { $count } Zahl
       *[other] Speicher: { $count } Zahlen
    }
algorithm-bead = Perle
algorithm-counters = Zähler
algorithm-word = Wort: { number-of-letters }

records-caption = Kürzeste bekannte Wörter, { DATETIME($date, dateStyle: "long") }
records-source = Quelle: github.com/jhalfar/superpermutations. { records-current }
records-current = Die aktuelle Liste ist der Superpermutation Almanac auf superpermutations.com.
records-column =
    .n = n
    .length = dieses Wort
    .shortest = Rekord
    .proved = Minimum bewiesen
records-yes = ja
records-no = nein

draft-region = Dein Wort
draft-empty = Hier entsteht dein Wort.
draft-add-letter = Zeichen dazu
draft-add-bead = Perle dazu
draft-bead-hint = Die Perle wird so gedreht, dass sie das Ende deines Worts möglichst weit überlappt.
draft-undo = Zurück
draft-clear = Leeren
draft-key = × heißt verschenkt: Im Rahmen, der dort endet, steht keine neue Anordnung.
draft-wasted = (verschenkt)
draft-too-long = Ein Wort darf hier bis zu { $most } Zeichen haben.
draft-stray = Nutze nur die Symbole { LETTERS($symbols) }.
draft-status = { number-of-letters }, { $found } von { $total } Anordnungen, { $wasted } verschenkt.
draft-finished = Du hast alle! Es geht aber kürzer.
draft-finished-shortest = Du hast alle, und kein Wort ist kürzer!
draft-best-so-far =
    { $found ->
        [one] Die Konstruktion: { number-of-letters }, { $found } Anordnung.
       *[other] Die Konstruktion: { number-of-letters }, { $found } Anordnungen.
    }
draft-show-best = Wort der Konstruktion zeigen
draft-best = Die Konstruktion: { number-of-letters }, { $wasted } verschenkt
