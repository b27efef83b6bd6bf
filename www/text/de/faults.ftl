### The faults that Rust finds, by their codes. The command line and the library have their own English for them.

fault =
    .symbols-none = „{ LETTERS($text) }“ enthält keine Symbole: Gib 1 bis { $most } an.
    .symbols-group = „{ LETTERS($text) }“ nennt { LETTERS($group) }: Jedes Symbol muss ein einzelnes Zeichen sein.
    .symbols-too-many = „{ LETTERS($text) }“ hat { $count } Symbole: Gib höchstens { $most } an.
    .symbols-twice = „{ LETTERS($text) }“ enthält { LETTERS($symbol) } zweimal: Alle Symbole müssen verschieden sein.
    .symbols-oversized = „{ LETTERS($text) }“ enthält ein Symbol mit über { $most } Byte: Ersetze es.
    .symbols-invisible = „{ LETTERS($text) }“ enthält ein unsichtbares Zeichen: Jedes Symbol muss sichtbar sein.
    .symbols-joining = In „{ LETTERS($text) }“ verschmilzt { LETTERS($symbol) } mit seinem Nachbarn: Ersetze es.
    .permutation-stray =
        „{ LETTERS($text) }“ enthält { LETTERS($character) }:
        Eine Anordnung enthält jedes der Symbole { LETTERS($symbols) } genau einmal.
    .permutation-twice =
        „{ LETTERS($text) }“ enthält { LETTERS($symbol) } zweimal:
        Eine Anordnung enthält jedes der Symbole { LETTERS($symbols) } genau einmal.
    .permutation-lacks =
        In „{ LETTERS($text) }“ fehlt { LETTERS($symbol) }:
        Eine Anordnung enthält jedes der Symbole { LETTERS($symbols) } genau einmal.
    .range =
        { $what ->
            [index] Index { $value } liegt außerhalb des Bereichs:
           *[other] { $value } liegt außerhalb des Bereichs:
        } Für n = { $n } reicht er von { $first } bis { $last }.
    .check-format =
        { $format ->
           *[xz] Das ist ein xz-Archiv.
            [zip] Das ist ein zip-Archiv.
            [bzip2] Das ist ein bzip2-Archiv.
            [zstd] Das ist ein zstd-Archiv.
            [seven-zip] Das ist ein 7z-Archiv.
            [tar] Das ist ein tar-Archiv.
            [nested-gzip] Das ist gzip in gzip.
            [pdf] Das ist ein PDF.
            [rich-text] Das ist formatierter Text.
            [utf32] Das ist UTF-32.
        } Entpacke es zuerst oder speichere das Wort als reinen Text oder gzip.
    .check-damaged = Die { $format }-Daten sind beschädigt oder abgeschnitten.
    .check-binary = Das sind Binärdaten, kein Text. Speichere das Wort als reinen Text oder gzip.
    .check-empty = Da steht kein Wort, der Text ist leer.
    .check-only-comments = Da steht kein Wort, nur Kommentare.
    .check-only-labels = Da steht kein Wort, nur Namen oder Fließtext, beginnend mit „{ $label }“.
    .check-stray =
        Zeile { $line }, Spalte { $column }: „{ LETTERS($character) }“ ist keins der Symbole { LETTERS($symbols) }.
    .check-encoding =
        Zeile { $line }, Spalte { $column }: Ein Zeichen ist kein gültiges UTF-8 oder UTF-16
        und damit keins der Symbole { LETTERS($symbols) }.
    .check-rounded =
        Zeile { $line }: Eine Tabellenkalkulation hat das Wort zur Zahl { $number } gerundet, die Zeichen sind verloren.
        Formatiere die Zelle als Text und gib das Wort neu ein.
    .check-padded =
        Zeile { $line }: Eine Tabellenkalkulation hat von { $number } nur { $kept } Ziffern behalten und den Rest durch
        Nullen ersetzt. Formatiere die Zelle als Text und gib das Wort neu ein.
    .check-no-attempt = In Zeile { $line } fehlt das Wort dort, wo die Nachbarzeilen eins haben: „{ $text }“.
    .check-too-much-text =
        Bis Zeile { $line } stehen über { $mebibytes } MiB Text ohne ein Wort.
        Gib nur die Zeilen mit den Wörtern an.
    .check-ambiguous-line = Zeile { $line } ist mehrdeutig. Sie kann ein Wort sein oder mehrere.
    .check-ambiguous-lines = Die Zeilen { $first } bis { $last } sind mehrdeutig. Sie können ein Wort sein oder mehrere.
    .check-too-large =
        Das Wort hat { $n } Symbole, hier gehen höchstens { $limit }.
        Die Prüfung braucht ein Bit Speicher für jede der n! Anordnungen.
    .check-mismatch = n ist { $n }, aber die Zahl der Symbole ist { $count }. Beides muss übereinstimmen.
    .check-memory = Der Speicher reicht nicht für die { $bytes } Byte, die die Prüfung braucht.
