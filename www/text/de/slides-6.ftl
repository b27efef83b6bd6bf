### Lesson 6: the mirror-shift. slides-demo.ftl says how a slide is written.

nesting-start =
    .says = Ziel: { lesson-6.goal } Dieser { TERM("1-Ring") } schließt sich bei { $from }.
    .asks = Spiegelt die ersten zwei Zeichen. Was folgt?
    .note = { $to }. Sie kommen direkt vor das letzte Zeichen, wie in Lektion 3.
nesting-second =
    .says = { $opened } öffnet einen zweiten { TERM("1-Ring") }. Wir folgen ihm bis { $closing }.
    .asks = Hilft es wieder, zwei zu spiegeln?
    .note = Selbst ausprobieren lassen.
nesting-third =
    .says = Ja: { $opened } öffnet einen dritten. Wir folgen ihm bis { $closing }.
    .asks = Und noch mal?
    .note = Warten, bis jemand die Perle wiedererkennt.
nesting-stuck =
    .says =
        Nein, wieder { $name }. Auch der { TERM("2-Ring") } schließt sich, nach nur { $found } von { $total }
        Anordnungen.

moves-task =
    .says = Unser Bild zeigt einen Ausweg, bei C.
    .asks = Zu zweit: Welche Zeichen springen bei A, B und C, und wie?
    .note = Fragen, wo die Zeichen landen und in welcher Reihenfolge.
    .key =
        Bei A springt { $inside }, bei B { $between }, bei C { $across }. Sie landen gespiegelt direkt vor dem letzten
        Zeichen.
moves-inside =
    .says = Bei A, innerhalb eines Rings, springt nur { $head } direkt vor das letzte Zeichen.
moves-between =
    .says = Bei B, zwischen { TERM("1-Ringen") }, springen zwei Zeichen: { $head } landet als { $mirroredHead }.
    .asks = Und bei C?
    .note =
        „Alles umdrehen“ passt bei C, verdeckt aber, was die drei Züge gemeinsam haben. Die springenden Zeichen zählen.
moves-across =
    .says = Bei C, über die Mitte, springen drei Zeichen: { $head } landet als { $mirroredHead }.
moves-letters =
    .says = Erst ein Zeichen, dann zwei, dann drei. Ein Ring schließt sich, wenn ein Pfeil ihn verlässt.
    .asks = Wie viele Ringe schließen sich je Zug?
    .note =
        Jeden Pfeil mit dem Finger nachfahren. Manche zählen bei C alle drei 1-Ringe, doch zwei davon waren schon zu.
moves-rings =
    .says = Bei A keiner. Bei B ein { TERM("1-Ring") }. Bei C ein { TERM("1-Ring") } und sein { TERM("2-Ring") }.
    .asks = Findet ihr eine Regel für alle drei Züge?
    .note = „Ein Zeichen mehr, als sich Ringe schließen.“ Nachhaken: Wohin kommen die Zeichen, in welcher Reihenfolge?
moves-label =
    .a = A
    .b = B
    .c = C
moves-column =
    .place = Zug
    .letters = Zeichen
    .rings = Ringe zu

rule-stated =
    .says = { rule } Das ist der Spiegelsprung.
    .note = Ein Zeichen ist sein eigenes Spiegelbild. Auch der Zug mit einem Zeichen war also ein Spiegelsprung.
rule-exit =
    .says = Nun sechs Symbole: Bei { $from } schließt sich genau ein Ring.
    .asks = Welche Perle folgt?
    .answer = Ein Ring schließt sich, also springen zwei Zeichen. { $head } landet als { $mirroredHead }, macht { $to }.
    .note = Typische Fehler: nicht spiegeln oder das letzte Zeichen versetzen.
