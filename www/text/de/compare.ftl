### The Compare tab. The search for a shorter word has its words in shorter.ftl.

compare-parts-label = Vergleiche
compare-part =
    .measure = Messen
    .recursive = Rekursion
    .graph = Überlappungsgraph
    .shorter = Kürzeres Wort
    .records = Rekorde
compare-records =
    Bis fünf Symbole ist kein Wort kürzer als das der Spiegelsprünge.
    Ab sechs hat man kürzere gefunden.
stepper-back = Zurück
stepper-next = Weiter
stepper-end = Zum Ende
stepper-scrubber = Fortschritt

method-name =
    .walk = Spiegelsprung
    .recursive = Rekursiv
    .heldKarp = Graph: Held–Karp
    .egan = Egans Wort
    .bulk = Spiegelsprung, blockweise
    .palindrome = Spiegelsprung, halbiert
    .bruteForce = Graph: Brute Force
    .greedy = Graph: gierig
method-line =
    .walk = Spiegelsprung
    .recursive = Rekursiv
    .heldKarp = Graph: Held–Karp
    .egan = ○ Egan
    .bulk = Blockweise
    .palindrome = Halbiert
    .bruteForce = Brute Force
    .greedy = Gierig
method-how =
    .walk = Formt eine Perle um, bei festem Speicher.
    .recursive = Baut auf dem ganzen Wort für n−1 auf.
    .heldKarp = Bewertet jeden Weg durch die Anordnungen.
    .egan = Folgt einer Regel, aber nur von Anfang an.
    .bulk = Schreibt ganze Ringe durch Umbenennen.
    .palindrome = Kopiert die erste Hälfte rückwärts.
    .bruteForce = Probiert alle Wege einzeln.
    .greedy = Geht zur nächstgelegenen neuen Anordnung.
method-best =
    .walk = Stärke: startet sofort, überall.
    .recursive = Stärke: leicht zu erklären.
    .heldKarp = Stärke: beweist das Minimum für winzige n.
    .egan = Stärke: ab n = 7 kürzer.
    .bulk = Stärke: Tempo.
    .palindrome = Stärke: spart Sprünge.
    .bruteForce = Stärke: offensichtlich richtig.
    .greedy = Stärke: braucht keinen Plan.

measure-conclusion =
    { $words ->
       *[same] Dasselbe Wort
        [different] Zwei verschiedene Wörter
    } für n = { $n }: Spiegelsprünge brauchen konstant { $walkSize } Speicher, die Rekursion { $more ->
       *[recursive] { $recursiveSize }
        [walk] { $recursiveSize }, Tendenz steigend
    }.
measure-waiting = Die Verfahren laufen auf diesem Gerät…
measure-nothing-yet = Starte die Verfahren und sieh, was jedes auf diesem Gerät braucht.
measure-size = Anzahl der Symbole
measure-variants = Varianten
measure-run-all = Alles bis n = { $n } messen
measure-run = Start
measure-run-one = { $method } für n = { $n } starten
measure-running = { $method } läuft für n = { $n }
measure-checking = { $method } wird für n = { $n } geprüft
measure-done = Auf diesem Gerät gemessen. Schätzungen sind kursiv.

plot-title =
    .memory = Speicherbedarf
    .time = Zeit
plot-picture =
    .memory = Speicherbedarf in Abhängigkeit von n, logarithmisch. Die Tabelle enthält dieselben Zahlen.
    .time = Zeit in Abhängigkeit von n, logarithmisch. Die Tabelle enthält dieselben Zahlen.
plot-solid-line = gemessen
plot-dashed-line =
    .memory = berechnet
    .time = hochgerechnet

measure-table = Die Verfahren für n = { $n }
measure-column =
    .method = Verfahren
    .how = So geht es
    .memory = Speicher
    .time = Zeit
    .letters = Zeichen
measure-fixed = konstant
measure-unknown = unbekannt
measure-valid = ✓ gültig
measure-incomplete = ✗ lückenhaft
measure-unchecked = zu groß zum Prüfen
measure-too-big = Zu groß: Es braucht { $size }.
measure-too-few = Die Regel braucht mindestens drei Symbole.
measure-too-slow = zu langsam
rough-size = etwa { $size }
rough-size-in-digits = eine Bytezahl mit { $digits } Stellen
rough-size-past-atoms = mehr Byte, als das bekannte All Atome hat
rough-time = etwa { $time }
rough-time-past-ages = viel länger, als es das Universum gibt

recursive-idea =
    Das klassische Verfahren geht vom ganzen Wort für { WORDS($fewer) } Symbole aus.
    Jede Anordnung darin wird verdoppelt, mit { $symbol } dazwischen.
recursive-beads = Das ist das Bild für { WORDS($n) } Symbole. Was steckt in einer Perle?
recursive-orderings = Jede Perle enthält Anordnungen. Der Faden läuft durch alle { $count }, wie sie im Wort stehen.
recursive-step =
    { $count ->
        [0] { $source } wird zur Perle { $piece }.
       *[other] { $source } wird zur Perle { $piece }. Sie teilt sich { number-of-letters } mit der vorigen.
    }
recursive-levels = Jede alte Perle ist nun ein 1-Ring, jeder Ring eine Stufe höher.
recursive-same = Dieses Wort und das der Spiegelsprünge sind gleich, Zeichen für Zeichen.
recursive-differ = Dieses Wort und das der Spiegelsprünge sind verschieden.

graph-idea =
    Zeichne jede Permutation. Ein Schritt von einer zur anderen kostet die Zeichen, die er anfügt.
    Eine Superpermutation ist ein Weg durch alle. Die günstigsten Schritte bilden kleine Kreise: die Perlen.
graph-start = Der Weg beginnt bei { $letters }, mit { number-of-letters }.
graph-step =
    { $cost ->
        [1] Für { $cost } Zeichen weiter zu { $letters }: eine Drehung in der Perle.
       *[other] Für { $cost } Zeichen weiter zu { $letters }: ein Spiegelsprung zur nächsten Perle.
    } Das Wort hat { $length } Zeichen.
