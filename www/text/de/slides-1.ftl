### Lesson 1: the lock. slides-demo.ftl says how a slide is written.

lock-start =
    .says = Ziel: { lesson-1.goal } Im Geheimcode kommt jede Taste einmal vor.
    .asks = Welche Codes testet { $letters }?
    .note = Manche werden sagen: ein Code und ein Tastendruck zu viel. Erst Antworten sammeln, dann drücken.
lock-example =
    .says = Zwei Codes: { $first } und { $second }. Das Schloss prüft nach jeder Taste die letzten drei.
lock-task =
    .says = Code für Code sind es { $plain } Tastendrücke.
    .asks = Zu zweit: Wie kurz geht es für alle { WORDS($total) } Codes?
    .note = „Das Ende eines Codes kann der Anfang des nächsten sein.“ Jeden Code abhaken lassen.
    .key = { CAPITAL(WORDS($count)) }: { $shortest } oder dasselbe mit umbenannten Tasten.
lock-best =
    .says = Tippt euren besten Versuch ein, das Schloss prüft ihn.
    .asks = Schafft es jemand kürzer?
    .note = Den kürzesten Versuch der Klasse eintippen, mit den Tasten des Schlosses oder der Tastatur.
lock-shortest =
    .says = { CAPITAL(WORDS($count)) } Tastendrücke reichen für alle Codes.
    .note = Lektion 4 beweist, dass acht nicht reichen.
lock-named =
    .says =
        Tasten heißen nun Symbole, Tastendrücke Zeichen. Sie bilden ein Wort. Enthält es jede Anordnung, ist es eine
        Superpermutation.
    .note = Jeder Code ist eine Anordnung der drei Symbole.
lock-guess =
    .says = Vier Tasten ergeben { $total } Codes. Einzeln sind das { $plain } Tastendrücke.
    .asks = Schätzt: Wie kurz geht es?
    .note = Die Schätzungen an die Tafel schreiben und aufheben. Lektion 3 endet mit { $length }.
lock-exit =
    .says = Hier ein anderes Wort mit drei Symbolen.
    .asks = Ist { $letters } eine Superpermutation? Begründet!
    .answer = Nein. Es ist so lang wie unseres, aber { $missing } fehlt.
    .note = Die Klasse soll alle sechs Anordnungen prüfen und nicht nach der Länge urteilen.
