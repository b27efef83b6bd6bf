### The Watch tab: its menu, its player, and the way to any bead.

watch-show = Zeigen
watch-keep = Finden und speichern
watch-close = Schließen: { $panel }
watch-go-to = Gehe zu…
watch-save = Wort speichern…
watch-save-picture = Bild speichern…
watch-panel =
    .algorithm = Algorithmus
    .word = { tape-region }

player-region = Wiedergabe
player-play = Start
player-pause = Pause
player-start = Anfang des Worts
player-previous-boundary = Vorige Ringgrenze
player-previous-bead = Vorige Perle
player-previous-phase = Vorige Phase
player-next-phase = Nächste Phase
player-next-bead = Nächste Perle
player-next-boundary = Nächste Ringgrenze
player-end = Ende des Worts
player-loop = Endlos
player-scrubber = Perle
player-slower = Langsamer
player-faster = Schneller
player-speed =
    { $speed ->
        [0.25] ¼×
        [0.5] ½×
       *[other] { $speed }×
    }
player-speed-label = Tempo: { player-speed }
player-at = Perle { $number } von { $total }
player-at-briefly = Perle { $number }
player-found =
    { $total ->
        [one] { $count } von { $total } Anordnung
       *[other] { $count } von { $total } Anordnungen
    }
player-found-briefly =
    { $count ->
        [one] { $count } Anordnung
       *[other] { $count } Anordnungen
    }

heard-playing = Wiedergabe läuft.
heard-phase = { $phase }.
heard-first-bead = { player-at }.
heard-step = { player-at }. { $title }, { step-picture }.
heard-ending = { ending-title }.

go-title = Gehe zu
go-bead = Perle
go-letter = Stelle im Wort
go-permutation = Anordnung
go-range = von 1 bis { $most }
go-example = etwa { LETTERS($example) }
go-to-bead = Zur Perle
go-to-letter = Zum Zeichen
go-find = Finden
go-whole = Das ganze Wort hat { save-scale }
