### Lesson 2: beads. slides-demo.ftl says how a slide is written.

bead-start =
    .says = Ziel: { lesson-2.goal } Wir beginnen mit { $first }.
    .asks = Welches Zeichen ergibt sofort die nächste Anordnung?
    .note = „Das, was gerade aus dem Rahmen gefallen ist.“ Jedes andere stünde doppelt darin.
bead-wheel =
    .says = Nur { $added }: Im Rahmen steht jetzt { $second }. Die Zeichen drehen sich wie auf einem Rad.
bead-next =
    .says = Noch ein Zeichen, und im Rahmen steht { $third }.
    .asks = Wie viele Anordnungen liefert ein Rad?
    .note = Eine für jedes Anfangszeichen. Danach wiederholt es sich.
bead-named =
    .says =
        { CAPITAL(WORDS($n)) }: Nach { $fourth } ginge es von vorn los.
        Diese { WORDS($count) } Zeichen nennen wir eine Perle.
overlap-one =
    .says = Eine Perle endet, wie die nächste beginnt. Das Zeichen schreiben wir nur einmal: eine Überlappung.
    .asks = Geht das auch mit zwei Zeichen?
    .note = Fragen, womit die zweite Perle dann beginnen müsste.
overlap-two =
    .says = Ja, und die zweite Perle bringt trotzdem { WORDS($gained) } neue Anordnungen.
    .asks = Gehen auch drei?
    .note = Abstimmen lassen. Dann soll jemand versuchen, die zweite Perle aufzuschreiben.
overlap-three =
    .says = Dann entsteht dieselbe Perle noch einmal: Nach { $shared } kann nur { $forced } kommen. Das bringt nichts.
name-long =
    .says = Perlen sind lang, und wir brauchen viele.
    .asks = Welche Zeichen können weg, ohne dass Information verloren geht?
    .note = „Die letzten drei wiederholen nur die ersten drei.“
name-folded =
    .says =
        Die letzten drei sind doppelt. Der Rest ist der Name der Perle. Wir beginnen stets so, dass er auf { $last }
        endet.
name-task =
    .says = Lest jedes Rad so, dass { $last } hinten steht: Das ist sein Name.
    .asks = Zu zweit: Füllt die anderen Räder. Fehlt eine Anordnung?
    .note =
        „Eine Anordnung ohne Haken nehmen und drehen, bis { $last } hinten steht.“ Die Reihenfolge der Räder ist egal.
    .key = Keine fehlt, und keine ist doppelt.
name-sorted =
    .says =
        Keine fehlt, keine ist doppelt. { CAPITAL(WORDS($beads)) } Perlen mit je { WORDS($n) } enthalten alle
        { $total }.
name-exit =
    .says = Bei fünf Symbolen enden Namen auf { $last }.
    .asks = Wie heißt die Perle, die { $ordering } enthält?
    .answer = Schreibt { $ordering } auf ein Rad und lest so, dass { $last } hinten steht. Der Name ist { $name }.
    .note = Typischer Fehler: nur das letzte Symbol nach hinten setzen, ohne den Rest mitzudrehen.
