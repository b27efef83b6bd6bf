### The demonstration's slides.

demo-lock =
    .says = Im Geheimcode kommt jede Taste einmal vor. Code für Code sind es { $plain } Tastendrücke.
    .asks = Sagt Tasten an: Wie kurz geht es für alle Codes?
    .note = Die zugerufenen Tasten drücken. Die Klasse soll merken, dass ein Tastendruck einen neuen Code testen kann.
demo-nine =
    .says =
        { CAPITAL(WORDS($count)) } reichen. Jeder Tastendruck ist ein Zeichen. Dieses Wort enthält jede Anordnung: eine
        Superpermutation.
    .note = Jeder Code ist eine Anordnung der Tasten.
demo-bead =
    .says =
        Vier Tasten (Symbole) haben { $total } Anordnungen. Ein Rad packt { WORDS($n) } davon in
        { WORDS($count) } Zeichen: eine Perle.
    .note = Auf den Rahmen zeigen: Jedes neue Zeichen vollendet eine neue Anordnung.
demo-overlap =
    .says = Zwei Perlen können sich { WORDS($count) } Zeichen teilen. Eine beginnt mit { $from }, die nächste mit
        { $to }.
    .asks = Wie wird aus der einen die andere?
    .note = „Das erste Zeichen ist gesprungen.“ Das letzte bleibt, wo es ist.
demo-move =
    .says = Das erste Zeichen springt direkt vor das letzte. Jeder Kreis steht für eine ganze Perle.
demo-again =
    .says = Derselbe Zug ergibt { $name }, wieder eine neue Perle.
    .asks = Was ergibt er dann?
    .note = Selbst ausprobieren lassen und warten, bis jemand die erste Perle erkennt.
demo-stuck =
    .says = Wieder die erste Perle! Der Ring ist geschlossen, nach nur { $found } von { $total } Anordnungen.
    .asks = Welcher Zug könnte noch gehen?
    .note =
        „Zwei Zeichen versetzen.“ In der alten Reihenfolge ergeben sie eine Perle, die schon da ist. Also fragen, was
        noch ginge.
demo-mirror =
    .says =
        Springen zwei Zeichen, entsteht { $written }: schon da. Spiegeln wir aber { $head } zu { $mirroredHead },
        öffnet { $name } einen neuen Ring.
demo-word =
    .says = Noch zweimal springt ein Zeichen, dann enthalten { $length } Zeichen alle { $total } Anordnungen.
    .asks = Wie sieht das Bild wohl für fünf Symbole aus?
    .note = Jede Vermutung ist recht: mehr Perlen, größere Ringe, mehr Ringe.
demo-grown =
    .says =
        Jede Anordnung erhält eine { $symbol } und wird zur Perle. Im Ring springt ein Zeichen, zwischen Ringen zwei.
    .asks = Wie viele beim Zug über die Mitte?
    .note = Abstimmen lassen. „Alle vier umdrehen“ ergibt dieselbe Perle, doch es zählen die Zeichen, die springen.
demo-middle =
    .says =
        { CAPITAL(WORDS($count)) }, denn wir verlassen einen Ring und einen Ring aus Ringen. Nun enthalten { $length }
        Zeichen alle { $total } Anordnungen.
    .note = Diese eine Regel schreibt das Wort für beliebig viele Symbole. Dhruv Ajmera hat sie 2025 gefunden.
demo-flag = Mitte
demo-lengths =
    .says = Bis fünf Symbole ist kein Wort kürzer als unseres. Für sechs hat unseres { $length } Zeichen.
    .asks = Geht das kürzer?
    .note = Abstimmen lassen. Rund zwanzig Jahre lang hielt man das für unmöglich.
demo-open =
    .says = Ja, um ein Zeichen: { $shortest } reichen. Und für sieben Symbole kennt niemand das Minimum.
    .note = Hier aufhören. In den Lektionen 1 bis 3 findet eine Klasse das Wort für vier Symbole selbst.
