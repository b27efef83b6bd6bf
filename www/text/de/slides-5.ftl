### Lesson 5: one more symbol. slides-demo.ftl says how a slide is written.

grow-start =
    .says = Ziel: { lesson-5.goal } Hier unsere sechs Perlen für vier Symbole.
    .asks = Was steckt in jeder Perle?
    .note = „Vier Anordnungen: So oft lässt sich ihr Rad ablesen.“
grow-opened =
    .says = Vier Anordnungen. Die Pfeile besuchen alle { $total } je einmal.
    .asks = Hängt { $symbol } an eine an. Wie nennen wir eine Anordnung, die auf das höchste Symbol endet?
    .note = „Name einer Perle.“
grow-joined =
    .says = Name einer Perle, nun für fünf Symbole. Jede Anordnung wird also zur Perle.
    .asks = Was wird aus jeder alten Perle?
    .note = „Ein Ring.“ Auf einen zeigen, ohne ihn zu nummerieren.
grow-levelled =
    .says =
        Ein Ring aus Perlen, kurz { TERM("1-Ring") }.
        Jeder alte Ring wird zu einem Ring aus Ringen, einem { TERM("2-Ring") }.
grow-task =
    .says = Jede Anordnung von fünf Symbolen muss ins Wort.
    .asks = Zu zweit: Wählt eine, dreht ihr Rad, bis { $symbol } hinten steht. Ist die Perle dabei?
    .note = Wer findet eine, die fehlt? Danach fragen, warum es niemand geschafft hat.
    .key = { grow-found.says }
grow-found =
    .says =
        Immer. { $ordering } ergibt gedreht { $name }, und { $old } stand wie jede Anordnung im alten Wort.
        Also fehlt keine.
grow-flag = ihre Perle
grow-ordering = Eure Anordnung
grow-find = Perle finden

length-bead =
    .says =
        Im Wort wächst { $letters } zur ganzen Perle. Die letzten { WORDS($overlap) } Zeichen gehörten auch zu
        { $next }.
    .asks = Geht das jetzt noch?
    .note = Anfang und Ende von { $grown } ansehen.
length-overlaps =
    .says = Ja, vorn und hinten steht weiter { $letters }. Das alte Wort hatte { $before } Zeichen.
    .asks = Wie lang wird das neue, wenn jede Anordnung so wächst?
    .note = Fragen, wie viele Zeichen eine Anordnung dazubekommt und wie viele Anordnungen es gibt.
length-five =
    .says = Jede der { $permutations } Anordnungen wächst um { WORDS($gain) } Zeichen, macht { $after }.
    .asks = Wie lang ist das Wort für sechs Symbole?
    .note = Dazu braucht die Klasse die Zahl der Anordnungen von fünf Symbolen. Das Ergebnis ist { $next }.
length-six =
    .says = Jede der { $permutations } Anordnungen wächst um { WORDS($gain) } Zeichen, macht { $after }.
    .note = Die Länge ist also immer 1! + 2! + … + n!.
length-any =
    .says =
        Das Wort für { $n ->
            [one] ein Symbol
           *[other] { WORDS($n) } Symbole
        } hat { $length } Zeichen.
length-term =
    .before = alte Zeichen
    .gained = Anordnungen × neue Zeichen

fold-open =
    .says = Noch einmal unsere { $length } Zeichen für vier Symbole.
    .asks = Wir falten das Wort in der Mitte. Welche Zeichen treffen sich?
    .note = Die beiden Enden vergleichen lassen.
fold-folded =
    .says = Überall gleiche Zeichen. Das Wort liest sich rückwärts wie vorwärts: Es ist ein Palindrom.
    .note = Das bleibt beim Wachsen so, denn eine Anordnung und ihr Spiegelbild wachsen zu Spiegelbildern.
fold-exit =
    .says = Das Wort für sechs Symbole wächst genauso.
    .asks = Welche Perle enthält { $ordering }? Warum muss sie im Wort sein?
    .answer =
        Wir drehen das Rad, bis { $last } hinten steht: { $name }. Diese Perle wuchs aus { $old } im Wort für fünf
        Symbole.
    .note = Typischer Fehler: nur das letzte Symbol nach hinten setzen, ohne den Rest mitzudrehen.
