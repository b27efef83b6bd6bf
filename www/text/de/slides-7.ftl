### Lesson 7: almost no memory. slides-demo.ftl says how a slide is written.

memory-start =
    .says = Ziel: { lesson-7.goal } Das übliche Programm baut jedes Wort aus dem ganzen vorigen.
    .asks = Schätzt: Wie viel speichert es für { WORDS($n) } Symbole?
    .note = In Zeichen oder in Byte schätzen lassen. Ein Zeichen braucht ein Byte.
memory-usual =
    .says = Das ganze Wort für { WORDS($fewer) } Symbole. Das braucht { $size } Speicher.
    .note = Zum Wachsen muss man nicht das ganze Wort speichern, aber das übliche Programm tut es.
memory-column =
    .symbols = Wort für
    .usual = üblicher Speicherbedarf
    .ours = unser Bedarf
memory-symbols = { $n } Symbole
memory-word = das Wort für { $fewer }: { number-of-letters }
memory-ours = { number-of-letters }, { $counters } Zähler
forget-start =
    .says = Wir nutzen den Spiegelsprung. Bei { $name } schließt sich gerade ein Ring.
    .asks = Welche bisherigen Perlen braucht der nächste Zug?
    .note = Den Zug ausführen lassen und fragen, worauf die Klasse dabei geschaut hat.
forget-done =
    .says = Nur die aktuelle. Alle anderen können wir vergessen.
    .asks = Wie merken wir ohne Bild, wann sich ein Ring schließt?
    .note = „Perlen zählen.“ Man kann es auch am Namen ablesen, muss dann aber bei jedem Schritt suchen.
count-start =
    .says = Wir zählen. Wieder sind wir bei { $name }, nun mit einem Zähler pro Ringstufe.
    .asks = Was zeigen die Zähler nach dem nächsten Zug?
    .note = Es ist wie bei der Uhr, wenn nach 59 Sekunden die nächste Minute beginnt.
count-wrapped =
    .says = Der Perlenzähler beginnt von vorn, der nächste zählt weiter. Jeder Zähler, der neu beginnt, schließt einen
        Ring.
    .note = Wie bei der Uhr zählt ein Zähler nur weiter, wenn sein rechter Nachbar von vorn beginnt.
count-all =
    .says = Ein Name und die Zähler, mehr braucht es nicht. Das hat 2025 der Schüler Dhruv Ajmera entdeckt.
    .note = Für { WORDS($n) } Symbole sind das { $memory } kleine Zahlen.

run-asks =
    .says = Wir sind bei { $from }.
    .asks = Wie viele Ringe schließen sich? Welche Zeichen springen?
    .note =
        Von rechts die vollen Zähler zählen, bis einer nicht voll ist: { WORDS($closing) }. Also springt { $head }.
run-step =
    .says =
        { $closing ->
            [0] Kein Ring schließt sich, also springt nur { $head }.
            [1] Ein Ring schließt sich: { $head } springt und landet als { $mirroredHead }.
           *[other]
                { CAPITAL(WORDS($closing)) } Ringe schließen sich: { $head } springt und landet als { $mirroredHead }.
        } Es folgt die Perle { $to }.
run-done =
    .says = Alle Zähler sind voll, das Wort ist fertig: { $length } Zeichen mit allen { $total } Anordnungen.
quiz-ring =
    .says = Jetzt ihr! Wir sind bei { $from }.
    .asks = { predict-asks.ring }
    .note = Alle antworten auf Papier, erst dann weiterklicken. Von welchen Ringen ist dies die letzte Perle?
    .key = { run-step.says }
quiz-bead =
    .says = Wir sind bei { $from }.
    .asks = { predict-asks.bead }
    .note = Typische Fehler: nicht spiegeln oder das letzte Zeichen versetzen.
    .key = { run-step.says }
count-exit =
    .says =
        Bei sechs Symbolen gibt es auch { TERM("3-Ringe") }, also Ringe aus { TERM("2-Ringen") }. Mehr als das hier
        speichert das Programm nicht.
    .asks = Welche Perle folgt?
    .answer =
        { CAPITAL(WORDS($closing)) } Zähler beginnen neu, also schließen sich { WORDS($closing) } Ringe.
        { $head } landet als { $mirroredHead }, macht { $to }.
    .note = Auch nach den neuen Zählerständen fragen.
