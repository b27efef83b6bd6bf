### The Check tab.

check-title = Ein Wort prüfen
check-paste = Wort oder Liste der Klasse einfügen
check-check = Prüfen
check-choose = Datei wählen
check-drop = oder hier ablegen (Text, gzip). Sie bleibt auf diesem Gerät.
check-example = Beispiel testen
check-example-team =
    .red = Rot
    .blue = Blau
    .green = Grün
    .gold = Gold
check-examples =
    .ours = Unseres, 153 Zeichen
    .chaffin = Von Ben Chaffin, 153
    .egan = Von Greg Egan, 154
    .shorter = Sechs Symbole, 872
    .list = Liste einer Klasse
check-letters = Seine Zeichen
check-options = Optionen
check-option =
    .n = Anzahl der Symbole
    .symbols = Symbole
check-automatic = automatisch
check-reading = Wörter und Zeilen
check-reading-is =
    .auto = Automatisch
    .lines = Eins pro Zeile
    .wrapped = Nur ein Wort
check-waiting =
    Ist es eine Superpermutation? Gib ein Wort mit bis zu 12 Symbolen ein und sieh, was es enthält und wie es gebaut
    ist.
check-pasted = Der eingefügte Text
check-progress = { $source } wird geprüft: { $done } von { $size }

check-unreadable = Vielleicht ist es ein Ordner, oder die Datei wurde seit der Auswahl geändert.
check-advice =
    .chooseReading = Gib an, was gemeint ist, oder trenne die Wörter durch eine Zeile mit #.
    .splitLine = Wenn es mehrere sind, schreib jedes in eine eigene Zeile.
    .giveSymbols = Wenn ein Wort darin steht, gib seine Symbole an.
    .removeStray = Entferne es oder gib die Symbole an.
    .fillRow = Ergänze das Wort oder setze # an den Zeilenanfang, um die Zeile zu überspringen.
check-read-as-lines = Jede Zeile als Wort lesen
check-read-as-one-word = Als ein Wort lesen
check-give-symbols = Symbole angeben

check-summary =
    { $count ->
        [one] { $source } enthält { $count } Wort: { $kinds }.
       *[other] { $source } enthält { $count } Wörter: { $kinds }.
    }
check-words =
    .valid = { $count } gültig
    .incomplete = { $count } lückenhaft
    .unreadable = { $count } unlesbar
check-attempts = Versuche
check-line = Zeile { $line }
check-size = n = { $n }, { number-of-letters }
check-lacks = Fehlend:
check-is =
    .valid = ✓ Gültig
    .shortest = ★ Gültig, kürzestes
    .incomplete = ✗ Lückenhaft
    .unreadable = ! Unlesbar
check-and-more = und noch { $more }
check-listed-in-part = Nur { $count } Versuche sind aufgeführt. Die übrigen sind oben mitgezählt.
check-echo = Was als Zeichen gelesen wurde
check-echo-cut = Nur der Anfang des Texts ist zu sehen.

check-valid =
    { $n ->
        [one] ✓ Eine Superpermutation mit { $n } Symbol
       *[other] ✓ Eine Superpermutation mit { $n } Symbolen
    }
check-incomplete =
    { $missing ->
        [one] ✗ Lückenhaft: { $missing } Anordnung fehlt
       *[other] ✗ Lückenhaft: { $missing } Anordnungen fehlen
    }
check-symbols = Symbole
check-first-missing = Zuerst fehlen
check-length = Länge
check-palindrome = Palindrom
check-yes = ja
check-no = nein
check-wasted = Verschenkt
check-repeats = Wiederholt
check-against-ours = Gegenüber der Konstruktion
check-against-table = Gegenüber dem Rekord, Stand { DATETIME($date, dateStyle: "long") }
check-against =
    .same = ebenfalls { $other }
    .shorter = um { $by } kürzer als { $other }
    .longer = um { $by } länger als { $other }
check-against-but-incomplete =
    .same = ebenfalls { $other }, aber lückenhaft
    .shorter = um { $by } kürzer als { $other }, aber lückenhaft
    .longer = um { $by } länger als { $other }, aber lückenhaft
check-beats-table = um { $by } kürzer als die { $other } in unserer Tabelle von damals. { records-current }
check-read-as = Gelesen als
check-read-on-line = ein Wort in Zeile { $line }
check-read-wrapped = ein Wort über die Zeilen { $first } bis { $last }

check-opening = Nur die ersten { $count } Zeichen sind gezeichnet.
