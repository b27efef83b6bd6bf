### The search for a word of 872 letters, in the last lesson and in Compare. The "old word" is the construction's.

shorter-idea =
    Im alten Wort bleibt { $last } in allen { TERM("1-Ringen") } hinten.
    Bleibt ein anderes Symbol hinten, öffnen sich neue Wege.
shorter-credit = Robin Houston unterbot das alte Wort 2014 als Erster. Unsere Suche folgt Greg Egan.
shorter-another = Neu suchen
shorter-from-start = Erklären

shorter-trunk-says =
    Das alte Wort für sechs Symbole hat { $oldLength } Zeichen. Sein erster { TERM("2-Ring") } ist unsere Basis:
    { $trunkBeads } Perlen in { $trunkLength } Zeichen. Muss der Faden eine Perle vollenden, bevor er weiterläuft?
shorter-detour-says =
    Nein. Ein Umweg verlässt eine Perle mittendrin, besucht { WORDS($detourBeads) } neue und kehrt zurück.
    Das kostet { $cost } Zeichen. Wie viele Umwege und Zeichen ergeben { $otherBeads } weitere Perlen?
shorter-sum = { $trunkLength } + { $detours } × { $cost } = { $length }
shorter-tree-says =
    Umwege können an Umwegen hängen. Die Suche fand { $detours }, die jede Perle einmal bringen:
    { shorter-sum } Zeichen statt { $oldLength }. Wo wird das eine Zeichen gespart?
shorter-why-says =
    { CAPITAL(WORDS($stageDetours)) } Umwege kosten { $stageCost } Zeichen, wie ein { TERM("2-Ring") }:
    { $wayIn } für den Einstieg, { $within } darin.
    Doch der mittlere Schritt im alten Wort kostet { $middle }, und das neue macht ihn nie.

shorter-trunk = Basis
shorter-tree-title =
    { $count ->
        [0] Die Basis
        [one] Die Basis und { $count } Umweg
       *[other] Die Basis und { $count } Umwege
    }
shorter-tree-key = Ein Punkt ist eine Perle. Jeder Umweg bringt vier.
shorter-tree =
    { $count ->
        [one] Ein Baum mit { $count } Umweg, der an der Basis hängt
       *[other] Ein Baum mit { $count } Umwegen, die an der Basis und aneinander hängen
    }
shorter-old-title = Das alte Wort, halb fertig
shorter-valid = ✓ Gültig: { number-of-letters }
shorter-incomplete = ✗ Lückenhaft: { number-of-letters }
shorter-word = Das gefundene Wort
shorter-copy = Kopieren
shorter-check = Zum Prüfen

detour-picture =
    Der Faden verlässt eine Perle der Basis, besucht vier neue Perlen und kehrt zurück, um sie zu vollenden
detour-host = eine Basisperle
detour-adds = +{ $count }
detour-inside = +{ $count } innen
detour-sum =
    { $steps } × { $stepLength } + { $rests } × { $restLength }
    = { $written } Zeichen
    statt { $replaced }, also { $cost } mehr

ledger-old-word = altes Wort
ledger-new-word = neues Wort
ledger-total = Zeichen
ledger-product = { $count } × { $each } =
ledger-sum = { $one } + { $other } =
ledger-steps = Schritte zwischen Anordnungen
ledger-step = Schritt
ledger-start = Start
ledger-stages = Zeichen für je { $beads } Perlen
ledger-beads = Perlen
ledger-trunk = die Basis
