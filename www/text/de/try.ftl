### The Try tab. Build your own has its words in views.ftl.

try-tasks-label = Übungen
try-task =
    .predict = Vorhersagen
    .shift = Selbst springen
    .build = Selbst bauen

predict-count = Frage { $number } von { $total }
predict-asks =
    .ring = Was ist der größte Ring, der sich jetzt schließt?
    .overlap = Wie lang ist die nächste Überlappung?
    .bead = Welche Perle folgt?

predict-given =
    Wir sind bei { $name }, der { ORDINAL($place1) } von { WORDS($count1) } Perlen im { $levels ->
        [0] ganzen Wort.
        [1] { TERM("1-Ring") }.
        [2]
            { TERM("1-Ring") }.
            Er ist der { ORDINAL($place2) } von { WORDS($count2) } im { TERM("2-Ring") }.
       *[3]
            { TERM("1-Ring") }.
            Er ist der { ORDINAL($place2) } von { WORDS($count2) } im { TERM("2-Ring") },
            und dieser der { ORDINAL($place3) } von { WORDS($count3) } im { TERM("3-Ring") }.
    }

predict-given-number = Wir sind bei { $name }, Perle Nummer { $number } von { $total }.

predict-choice-of-ring =
    { $level ->
        [0] Keiner
       *[other] Der { $level }-Ring
    }
predict-tiles = Kärtchen der nächsten Perle
predict-tiles-hint = Zieh ein Kärtchen, oder wähle es und dann den Platz, oder nutze ← und →.
predict-tile = { $symbol }, auf Platz { $place }
predict-type = Oder eintippen
predict-check = Prüfen
predict-next = Nächste Frage
predict-see-score = Zum Ergebnis
predict-finish = Beenden
predict-waiting = Was kommt jetzt?
predict-verdict =
    .right = Richtig!
    .ringTooLow = Nicht ganz: Jeder Ring, dessen letzte Perle das ist, schließt sich jetzt.
    .ringTooHigh = Nicht ganz: In diesem Ring kommen noch Perlen.
    .ringForgotten = Zu viele: Es sind n−2 Zeichen, eins weniger für jeden Ring, der sich schließt.
    .overlapTooLong = Zu viele: Mit n−1 Zeichen käme wieder dieselbe Perle.
    .overlapTooShort = Zu wenige: Es sind n−2 Zeichen, nur eins weniger für jeden Ring, der sich schließt.
    .unchanged = Nicht ganz: Bei dieser Perle sind wir gerade.
    .lastMoved = Nicht ganz: Du hast das letzte Zeichen versetzt. Es bleibt immer hinten.
    .notMirrored = Fast: versetzt, aber nicht gespiegelt.
    .notShifted = Fast: gespiegelt, aber nicht versetzt.
    .cameRound = Nicht ganz: Ein gerader Sprung führt nur zur Startperle dieses Rings zurück.
    .headTooShort = Nicht ganz: Du hast zu wenige Zeichen genommen.
    .headTooLong = Nicht ganz: Du hast zu viele Zeichen genommen.
    .backwards = Nicht ganz: Das war rückwärts.
    .wrong = Nicht ganz.

predict-how-many = Nimm das erste und eins mehr pro Ring, der sich schließt.
predict-which-way = Die Zeichen springen von vorn direkt vor das letzte.
predict-again = Versuch es noch mal.
predict-answer =
    { $closing ->
        [0] Kein Ring schließt sich,
        [1] Der { TERM("1-Ring") } schließt sich,
        [2] { TERM("1-Ring") } und { TERM("2-Ring") } schließen sich,
       *[3] { TERM("1-Ring") }, { TERM("2-Ring") } und { TERM("3-Ring") } schließen sich,
    } also springt { $head }: Es folgt die Perle { $name }, mit { $shared ->
        [one] einem Zeichen Überlappung.
       *[other] { WORDS($shared) } Zeichen Überlappung.
    }

predict-score = Dein Ergebnis: { $right } von { $total }
predict-no-score = Das war die letzte Frage.
predict-second-tries =
    Dazu { $count ->
        [one] eine
       *[other] { WORDS($count) }
    } im zweiten Versuch (½).
predict-mark =
    .right = { $number } ✓
    .second = { $number } ½
    .wrong = { $number } ✗
    .unanswered = { $number } –
predict-same = Dieselben Fragen
predict-fresh = Neue Fragen
predict-print = Arbeitsblatt drucken
predict-set = Fragensatz { $seed }

sheet-title = Superpermutationen: Was kommt als Nächstes?
sheet-key = Lösungen
sheet-name = Name
sheet-set = Beadwork · { $n } Symbole · Fragensatz { $seed }
sheet-size = Ein { $level }-Ring hat { $count } Perlen.
sheet-rules =
    Ein Ring schließt sich nach seiner letzten Perle.
    { rule } Das ergibt den Namen der nächsten Perle.
    Beide teilen sich { number-of-letters }, eins weniger für jeden Ring, der sich schließt.
sheet-rings = Zusatz: Folge dem Faden vom Start an und trag so viele Perlen ein, wie du kannst.

hand-kinds-label = Art des Zugs
hand-kind =
    .MS = Spiegelsprünge
    .MU = Spiegel-Rücksprünge
    .SS = Gerade Sprünge
    .SU = Gerade Rücksprünge
hand-move =
    .MS =
        { $count ->
            [1] Eins versetzen
           *[other] { CAPITAL(WORDS($count)) } spiegeln
        }
    .MU =
        { $count ->
            [1] Eins zurück
           *[other] { CAPITAL(WORDS($count)) } zurückspiegeln
        }
    .SS = Erstes an { ORDINAL($place) } Stelle
    .SU = { ORDINAL($place) } Zeichen nach vorn
hand-about-notation = Im Artikel hat jeder Zug ein Kürzel, etwa { $notation }.
hand-bead = Start bei
hand-use-bead = Los
hand-target = Ziel
hand-undo = Zurück
hand-again = Von vorn
hand-next = Neues Ziel
hand-goal =
    { $fewest ->
        [one] Komm in einem Zug von { $start } zu { $target }.
       *[other] Komm in { WORDS($fewest) } Zügen von { $start } zu { $target }.
    }
hand-reached =
    Geschafft, in { $moves } Zügen. Geht es auch in { $fewest ->
        [one] einem
       *[other] { WORDS($fewest) }
    }?
hand-reached-in-fewest =
    { $moves ->
        [one] ✓ Ein Zug, und kürzer geht es nicht!
       *[other] ✓ { CAPITAL(WORDS($moves)) } Züge, und kürzer geht es nicht!
    }
hand-result =
    { $shared ->
        [0] Zug { $number } führt von { $from } zu { $to }, ohne Überlappung.
        [one] Zug { $number } führt von { $from } zu { $to }, ein Zeichen überlappt.
       *[other] Zug { $number } führt von { $from } zu { $to }, { WORDS($shared) } Zeichen überlappen.
    }
