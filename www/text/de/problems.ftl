### What goes wrong in a link, a field or a long task. A $cause is another message of this file or of faults.ftl.

problem-dismiss = Schließen
problem-foreign = { $cause }.
problem-out-of-memory =
    Dem Browser ging der Speicher aus. Der Hintergrundprozess wurde beendet und sein Speicher freigegeben.
problem-worker = Der Hintergrundprozess konnte nicht laufen.
problem-worker-forbidden =
    Die Sicherheitsrichtlinie dieser Website verbietet den Hintergrundprozess. { still-elsewhere }
problem-worker-because = Der Hintergrundprozess konnte nicht laufen: { $cause }
problem-no-canvas = Dieser Browser wollte es nicht zeichnen.

problem-link = Dieser Link lässt sich nicht öffnen: { $cause }
problem-escape = „{ $text }“ hat einen fehlerhaften %-Code, wurde also vielleicht abgeschnitten.
problem-unknown = Die Einstellung „{ $text }“ gibt es nicht.
problem-twice = Er nennt { $name } zweimal.
problem-count = { $name } muss eine ganze Zahl von 1 bis { $most } sein, nicht „{ $text }“.
problem-choice = { $name } muss einer der Werte { $choices } sein, nicht „{ $text }“.
problem-mismatch = Er nennt n={ $n }, aber die Zahl der Symbole ist { $count }.

task-cancelled =
    .check = Abgebrochen.
    .measure = Abgebrochen. Die bisherigen Messungen bleiben.
    .picture = Abgebrochen: Nichts wurde gespeichert.
    .save = Abgebrochen: Nichts wurde gespeichert.
task-failed =
    .check = Prüfen nicht möglich: { $cause }
    .measure = { $cause }
    .picture = Das Bild ließ sich nicht erstellen: { $cause }
    .save = Das Wort wurde nicht gespeichert: { $cause }
