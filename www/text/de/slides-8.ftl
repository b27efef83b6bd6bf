### Lesson 8: beat it. slides-demo.ftl says how a slide is written.

episodes-start =
    .says = Ziel: { lesson-8.goal } Fans wollten { WORDS($n) } Folgen einer Serie in jeder Reihenfolge sehen.
    .asks = Schätzt: Wie viele Folgen sind das?
    .note =
        Die Serie heißt „Die Melancholie der Haruhi Suzumiya“. Jede Folge ist ein Symbol, gesucht ist also eine
        Superpermutation.
episodes-bound =
    .says =
        2011 zählte ein anonymer Fan verschenkte Zeichen und bewies: Kein Wort unterbietet die letzte Zeile. Unseres
        liegt knapp darüber.
    .note = Es ist der Beweis aus Lektion 4, weitergeführt: mindestens n! + (n−1)! + (n−2)! + n − 3 Zeichen.
episodes-orders = { $count } Anordnungen
episodes-caption = So viele Folgen
episodes-row =
    .plain = jede Anordnung einzeln
    .ours = mit unserem Wort
    .bound = Fan-Beweis: mindestens
records-small =
    .says = Bis fünf Symbole ist unser Wort das kürzeste. Für fünf bewies das erst ein Computer.
    .asks = Geht es bei sechs unter { $length }?
    .note = Abstimmen lassen. Benjamin Chaffin bewies die 153 im Jahr 2014, indem er alle Möglichkeiten durchsuchte.
records-beaten =
    .says = Ja! 2014 fand Robin Houston ein Wort mit { $shortest } Zeichen. Suchen wir auch eins!
    .note = Sein Artikel ist arXiv:1408.5108. Unsere Suche folgt Greg Egan.

detour-trunk =
    .says =
        Bei sechs Symbolen behalten wir den ersten { TERM("2-Ring") } als Basis: { $trunkBeads } Perlen in
        { $trunkLength } Zeichen.
detour-opened =
    .says = Hier eine seiner Perlen, geöffnet. Jede weitere Anordnung kostet ein Zeichen.
    .asks = Müssen wir sie vollenden, bevor wir zu einer anderen gehen?
    .note = Bisher war es immer so. Lektion 4 hat nur gezeigt, dass die Rückkehr etwas kostet.
detour-leaves =
    .says =
        Nein. { $added } führt bei { $entry } in eine neue Perle, auf einem Ring mit { $last } hinten.
        { CAPITAL(WORDS($restLength)) } Zeichen vollenden sie.
    .asks = Wie viele braucht die nächste?
    .note =
        Im Kreis steht, wo wir in die Perle einsteigen, nicht ihr üblicher Name. Am Pfeil steht, wie viele Zeichen
        dazukommen.
detour-second =
    .says = Genauso viele: { WORDS($stepLength) } Zeichen für den Weg, { WORDS($restLength) } zum Vollenden.
detour-last =
    .says = Das sind { WORDS($detourBeads) } neue Perlen auf einem Ring aus fünf.
    .asks = Wohin führen die nächsten { WORDS($stepLength) } Zeichen?
    .note = Die fünfte Perle des Rings ist die der Basis.
search-task =
    .says = Zurück zur Basisperle, eine Anordnung weiter: ein Umweg!
    .asks = Zu zweit: Was kostet er? Wie viele brauchen wir für die übrigen { $otherBeads } Perlen?
    .note = Manche kommen auf { $written } und vergessen das eine Zeichen, das der Umweg ersetzt.
    .key = { search-sum.says }
search-sum =
    .says = { $written } Zeichen ersetzen eins, er kostet also { $cost }. Wir brauchen { $detours } Umwege.
    .asks = Geht das ohne doppelte Perle?
    .note = Von Hand kann das niemand entscheiden. Beim nächsten Klick sucht die Seite.
search-found =
    .says =
        Ja, denn Umwege können an Umwegen hängen. Die Seite hat { $detours } gefunden und alle { $length } Zeichen
        geprüft.
    .asks = Geht es noch kürzer?
    .note = „Neu suchen“ startet die Suche noch einmal. Der Bereich „Vergleich“ zeigt, wo das eine Zeichen gespart wird.
search-term = Umwege × Zeichen je Umweg

open-nobody =
    .says = Nein: Computer haben bewiesen, dass { $shortest } das Minimum ist. Für sieben Symbole kennt es niemand.
    .note =
        Lean-Beweise für bis zu sechs Symbole: github.com/jhalfar/superpermutations, in proofs/lean/small.
open-exit =
    .says = Für sieben Symbole hat niemand ein Wort unter { $shortest } Zeichen gefunden.
    .asks = Was bräuchten wir, um zu wissen, dass es keins gibt?
    .answer = Einen Beweis für alle Wörter, wie unser Zählen verschenkter Zeichen. Vergeblich suchen reicht nicht.
    .note = Auch 873 galt als das Minimum, bis es unterboten wurde.
