### Taking things away: a link, a picture, or the word as a file.

share-title = Diese Stelle teilen
share-link = Link
share-copy-link = Link kopieren
share-embed = Für eine Kursseite
share-copy-embed = Code kopieren
share-frame-title = Beadwork: So entsteht eine Superpermutation
share-local =
    Dieser Link funktioniert nur auf diesem Gerät. Für andere die Datei beadwork.html auf eine Website legen und
    { LETTERS($ending) } an ihre Adresse anhängen.
share-no-address =
    Beadwork ist hier Teil einer anderen Seite und hat keine eigene Adresse. Zum Teilen die Datei
    beadwork.html auf eine Website legen und { LETTERS($ending) } an ihre Adresse anhängen.
share-sending =
    In Moodle als Material „Datei“ zum Kurs hinzufügen. Die Datei zu verschicken hilft nur denen mit Computer:
    Die App „Dateien“ auf dem iPad führt keine Skripte aus und zeigt nur ein Standbild.
share-ending = Das Ende des Links
share-copy-ending = Kopieren
share-handed-over = { $file } wurde dem Browser zum Herunterladen übergeben.

framed-no-printing = Der Druck hat nicht begonnen: Vielleicht verbietet ihn die umgebende Seite.
framed-no-download = Falls keine Datei ankam, verbietet die umgebende Seite vielleicht Downloads.
framed-save-picture = Das Bild unten lässt sich trotzdem kopieren oder speichern: gedrückt halten oder rechts klicken.
framed-own-tab = Beadwork in eigenem Tab öffnen
framed-copy-address = Oder Adresse kopieren
framed-use-file = Abhilfe: die Datei beadwork.html direkt öffnen.

picture-title = Bild speichern
picture-of =
    .map = Die Karte
    .rings = Die Ringe
    .step = Der Schritt
    .run = Der ganze Ablauf
picture-save =
    .map = Die Karte als { $format }
    .rings = Die Ringe als { $format }
    .step = Der Schritt als { $format }
    .run = Der ganze Ablauf als { $format }
picture-gif-limit = Ein Endlos-GIF braucht 3 bis { $most } Symbole, eins vom Schritt zudem eine Perle nach der ersten.
picture-starting = Wird gezeichnet
picture-drawing = Bild { $done } von { $total } entsteht

save-title = Wort speichern
save-range =
    .from = Von Zeichen
    .to = Bis Zeichen
save-button = { $file } speichern
save-backwards = Das Ende darf nicht vor dem Anfang liegen.
save-scale = { $count } Zeichen: { $size } als Datei, { $time } zum Vorlesen bei zwei Zeichen pro Sekunde.
save-at-most = Die Symbole sind verschieden groß, { $size } ist also die Obergrenze.
save-blob-limit = Dieser Browser kann nicht direkt in Dateien schreiben und speichert daher höchstens { $size }.
save-refused = Dieser Browser lässt Seiten nicht direkt in Dateien schreiben, und für einen Download ist es zu viel.
save-too-big = Einen kürzeren Bereich wählen oder die Kommandozeile nutzen:
save-shell =
    .sh = Auf Mac oder Linux
    .cmd = In cmd unter Windows
save-copy-command = Befehl kopieren
save-warning =
    Bei der Frage nach dem Speicherort bitte einen neuen Namen wählen. Eine vorhandene Datei leert der Browser schon
    beim Auswählen. Auch nach „Abbrechen“ oder einem Fehler ist ihr Inhalt verloren.
save-writing = { $done } von { $total } Zeichen geschrieben
save-saved = { $count } Zeichen als { $file } gespeichert.
save-cancelled-by-user = Du hast abgebrochen.
save-left =
    .untouched = Keine Datei wurde geändert.
    .removed = Falls es die Datei { $file } schon gab, ist sie weg: Der Browser hat sie beim Auswählen geleert.
    .empty = Die Datei { $file } ist leer. Falls sie etwas enthielt, hat der Browser sie beim Auswählen geleert.
    .unknown = Falls es die Datei { $file } schon gab, hat der Browser sie beim Auswählen vielleicht geleert.
save-going-on = Speichern… { $percent } %
save-has-failed = Fehlgeschlagen…
