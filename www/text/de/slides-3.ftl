### Lesson 3: stuck. slides-demo.ftl says how a slide is written.

move-start =
    .says = Ziel: { lesson-3.goal } Hier die Namen zweier Perlen mit größter Überlappung.
    .asks = Wie kommen wir von { $from } zu { $to }?
    .note = „Das erste Zeichen springt über zwei andere.“ Das letzte bleibt hinten.
move-shown =
    .says = Das erste Zeichen springt direkt vor das letzte.
    .asks = Was macht derselbe Zug aus { $to }?
    .note = Alle schreiben ihre Antwort auf.
move-again =
    .says = Jeder große Kreis ist eine Perle, und { $name } ist neu. Macht { $found } von { $total } Anordnungen.
    .asks = Findet dieser Zug alle?
    .note = Abstimmen lassen. Vielleicht sieht jemand, dass sich vorn nur drei Zeichen abwechseln.
ring-closes =
    .says =
        Nein, wir sind wieder bei { $name }! Die Perlen bilden einen Ring. Er schließt sich nach nur { $found } von
        { $total } Anordnungen.
    .note =
        Ein Ring schließt sich, wenn alle seine Perlen geschrieben sind. Derselbe Zug finge ihn nur von vorn an.
stuck-start =
    .says = Die nächste Perle behält Zeichen vom Ende unserer Perle. Auch ihr Name muss auf { $last } enden.
    .asks = Wie viele Zeichen behalten wir?
    .note = Je mehr wir behalten, desto kürzer wird das Wort. Mit den Schaltflächen die Vorschläge ausprobieren.
stuck-two =
    .says = Behalten wir { $kept }, fehlt nur noch { $added }. Das ergibt { $name }: schon da.
    .asks = Was können wir noch versuchen?
    .note = „Nur eins behalten.“
stuck-one =
    .says = Wir behalten nur { $kept }. Es fehlen { $one } und { $other }.
    .asks = In welcher Reihenfolge?
    .note =
        Manche schlagen { $tempting } oder { $alsoTempting } vor. Beide Anordnungen sind neu, scheitern aber einen
        Schritt später: Wer von dort wie bisher weitermacht, trifft auf eine Perle, die schon da ist.
stuck-in-order =
    .says = { $added } in der alten Reihenfolge ergibt { $name }: schon da.
    .asks = Was bleibt noch?
    .note = Das „Vertauschen!“ soll aus der Klasse kommen.
stuck-mirrored =
    .says = { $name } ist neu und öffnet einen zweiten Ring! Wir mussten { $head } zu { $mirrored } spiegeln.
finish-task =
    .says = Im Wort steht jede Überlappung nur einmal.
    .asks = Zu zweit: Vollendet das Wort, hakt alle { $total } Anordnungen ab. Wie lang ist es?
    .note =
        Auf dem Handout wird es von der ersten Perle an geschrieben. Der Zug mit einem Zeichen klappt noch zweimal.
        Typischer Fehler: eine Überlappung doppelt schreiben.
    .key = Es hat { $length } Zeichen.
finish-done =
    .says = { $length } Zeichen enthalten alle { $total } Anordnungen. Einzeln wären es { $plain }.
    .asks = Wie gut habt ihr geschätzt?
    .note = Auf die Schätzungen aus Lektion 1 zurückkommen.
finish-exit =
    .says = Ein anderes Team schrieb { $first }, { $second } und { $from }. Dann schloss sich der Ring.
    .asks = Welche neue Perle überlappt die letzte?
    .answer = Wir spiegeln { $head } zu { $mirroredHead } und setzen das direkt vor das letzte Zeichen: { $to }.
    .note = Typischer Fehler: die beiden Zeichen versetzen, ohne sie zu spiegeln.
