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

map-title = Karte der Anordnungen
map-picture = Die Karte: jede Anordnung in ihrer Perle, mit dem Faden des Worts durch alle, die es enthält
map-keys = Die Karte. Die Pfeiltasten gehen von Anordnung zu Anordnung, und die Eingabetaste wählt eine.
map-pointed =
    { $count ->
        [0] { LETTERS($ordering) } ist nicht im Wort.
        [1] { LETTERS($ordering) } ist im Wort.
       *[other] { LETTERS($ordering) } ist { $count }-mal im Wort.
    }
map-adds = +{ number-of-letters }
map-missing = { $ordering } fehlt
map-repeat = wiederholt
map-return = zurück in die Perle
map-loose-waste = { $what }, dazu { $count } verschenkt
map-missing-list = Fehlende Anordnungen: { $count }
map-wastes =
    .this = Verschenkte Zeichen: { $count }
    .ours = In der Konstruktion: { $count }
map-stretches =
    { $stretches ->
        [1] 1 Schritt mit { $each }
       *[other] { $stretches } Schritte mit je { $each }
    }
map-stretches-briefly = { $stretches } × { $each }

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
draft-undo = Zurück
draft-clear = Leeren
draft-wasted = (verschenkt)
draft-too-long = Ein Wort darf hier bis zu { $most } Zeichen haben.
draft-status = { number-of-letters }, { $found } von { $total } Anordnungen, { $wasted } verschenkt.
draft-key = Jeder orange Punkt ist ein verschenktes Zeichen: Es vollendet keine neue Anordnung.
draft-stray = „{ LETTERS($stray) }“ ist hier kein Symbol. Nimm nur die Symbole { LETTERS($symbols) }.
draft-where-next = Wohin jetzt?
draft-start = Beginne mit irgendeiner Anordnung.
draft-end = Ende des Worts
draft-heard-end = Das Wort endet auf { $end }.
draft-offers = Die günstigsten neuen Anordnungen
draft-offer =
    { $wasted ->
        [0] { number-of-letters }
       *[other] { number-of-letters }, { $wasted } verschenkt
    }
draft-finish-bead = Perle vollenden
draft-finished =
    .longer = Du hast alle! Es geht auch mit { $shortest } Zeichen.
    .construction = Das ist genau das Wort der Konstruktion: jedes Mal das erste Angebot. Kein Wort ist kürzer!
    .renamed = Das ist das Wort der Konstruktion mit umbenannten Symbolen. Kein Wort ist kürzer!
    .another = Ein echter Fund: ein anderes, ebenso kurzes Wort! Ben Chaffin fand 2014 alle acht.
draft-yours = Dein Wort: { number-of-letters }
draft-ours = Die Konstruktion: { number-of-letters }
