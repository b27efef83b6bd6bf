### The aside: why the mirror, in general. slides-demo.ftl says how a slide is written.

leading-start =
    .says = Ziel: { lesson-aside.goal } Die erste Perle eines Rings heißt Startperle.
    .asks = Wie kommen wir von { $from } zu { $to }?
    .note = Es ist der Zug mit einem Zeichen, nur springt es nicht so weit.
leading-shift =
    .says = { $head } springt allein: Das ist ein gerader Sprung. Er endet aber einen Platz früher als sonst.
    .asks = Wohin führen zwei weitere davon?
    .note = Drei Zeichen wechseln sich vorn ab.
leading-round =
    .says =
        Einmal um den { TERM("2-Ring") }. Jede Stufe hat ihren eigenen geraden Sprung, je einen Platz kürzer.
leading-flag = Startperle
twice-start =
    .says =
        Ab { $name } machen wir den geraden Sprung jeder Stufe. Zuerst der { TERM("1-Ring") }: { $head } springt.
    .asks = Wo landen wir?
    .note = Von der letzten Perle eines Rings ist es noch ein Sprung bis zu seiner Startperle.
twice-first =
    .says = Bei { $name }, der Startperle des { TERM("1-Rings") }. Nun landet { $next } vor { $placed }.
    .asks = Wohin führt das?
    .note = Dasselbe noch einmal, eine Stufe höher.
twice-second =
    .says = Zu { $name }, der Startperle des { TERM("2-Rings") }. Nun landet { $next } vor { $placed }.
    .asks = Wohin führt das?
    .note = Der Ring dieser Stufe hat sich noch nicht geschlossen.
twice-third =
    .says = Zu { $name }: Die ist neu und öffnet den nächsten { TERM("2-Ring") }!
    .asks = Was wurde aus { $head }, und warum?
    .note = „Jedes Zeichen ist vor dem vorigen gelandet.“
twice-mirrored =
    .says =
        Ein Sprung pro Ring, der sich schließt, und einer mehr. Jedes Zeichen landet vor dem vorigen.
        So wird { $head } zu { $mirroredHead }.
twice-now = jetzt
long-start =
    .says = Ohne Spiegeln könnten wir von { $from } zur Startperle zurücklaufen und von dort weiterspringen.
    .asks = Wie viele Züge wären das?
    .note = Die Schritte zurück durch den Ring zählen, dann einen dazu.
long-done =
    .says = { CAPITAL(WORDS($count)) } Züge bis { $to }. Der Spiegelsprung schafft es in einem.
    .note = Das ist Satz 6 in Ajmeras Artikel.
